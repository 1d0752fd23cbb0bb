package dev.cleave.library.input.column;

import dev.cleave.library.input.Wording;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The first bad cell of each group. One is enough to fail the group, and the others are still read. */
final class BadCells {

    private final Map<Integer, String> byGroup = new HashMap<>();

    static String where(String place, String column) {
        return place + ", column " + Wording.quote(column) + ": ";
    }

    boolean has(int group) {
        return byGroup.containsKey(group);
    }

    void add(int group, String message) {
        byGroup.putIfAbsent(group, message);
    }

    @Nullable
    String of(int group) {
        return byGroup.get(group);
    }
}
