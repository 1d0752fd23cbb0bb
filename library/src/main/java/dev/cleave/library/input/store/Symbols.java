package dev.cleave.library.input.store;

import dev.cleave.common.text.NameFolding;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.cell.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct texts in order of first appearance. Composed and decomposed accents are the same text. */
public final class Symbols {
    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private final int limit;
    private final String what;

    /** For each code, the one that came after it last time: groups nearly always come in runs or in turn. */
    private int[] followers = new int[16];

    private int last;

    /** The plural {@code what} names the texts when there are more than the limit. */
    public Symbols(int limit, String what) {
        this.limit = limit;
        this.what = what;
    }

    public int code(Cell cell) {
        if (texts.isEmpty() || !cell.hasText(texts.get(followers[last]))) {
            int found = find(cell.toString());
            followers[last] = found;
        }
        last = followers[last];
        return last;
    }

    public String text(int code) {
        return texts.get(code);
    }

    public int size() {
        return texts.size();
    }

    private int find(String spelling) {
        Integer known = codes.get(spelling);
        if (known != null) {
            return known;
        }
        String text = NameFolding.composed(spelling);
        known = codes.putIfAbsent(text, texts.size());
        int code = known == null ? texts.size() : known;
        if (known == null) {
            texts.add(text);
            Limits.require(texts.size(), limit, what);
            followers = code < followers.length ? followers : Arrays.copyOf(followers, 2 * code);
        }
        codes.put(spelling, code);
        return code;
    }
}
