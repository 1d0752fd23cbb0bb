package dev.cleave.library.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the user should know about how a file was read. Reading a file twice does not repeat a note. */
public final class Notes {

    private final Map<String, Boolean> isWarning = new LinkedHashMap<>();

    public void add(String text) {
        isWarning.putIfAbsent(text, false);
    }

    /** Adds a note that the data may be incomplete or unsound, which a gate's verdict should repeat. */
    public void warn(String text) {
        isWarning.put(text, true);
    }

    public boolean hasWarnings() {
        return isWarning.containsValue(true);
    }

    public void addAll(Notes others) {
        isWarning.putAll(others.isWarning);
    }

    /** The notes so far, warnings included, each after the prefix. */
    public List<String> list(String prefix) {
        return isWarning.keySet().stream().map(prefix::concat).toList();
    }

    /** The warnings alone, each after the prefix. */
    public List<String> warnings(String prefix) {
        return isWarning.keySet().stream()
                .filter(isWarning::get)
                .map(prefix::concat)
                .toList();
    }
}
