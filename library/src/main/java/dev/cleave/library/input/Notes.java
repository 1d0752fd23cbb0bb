package dev.cleave.library.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the user should know about how a file was read. Reading a file twice does not repeat a note. */
public final class Notes {

    private final Set<String> texts = new LinkedHashSet<>();

    public void add(String text) {
        texts.add(text);
    }

    public void addAll(Notes others) {
        texts.addAll(others.texts);
    }

    /** The notes so far, each after the prefix. */
    public List<String> list(String prefix) {
        List<String> all = new ArrayList<>();
        for (String text : texts) {
            all.add(prefix + text);
        }
        return List.copyOf(all);
    }
}
