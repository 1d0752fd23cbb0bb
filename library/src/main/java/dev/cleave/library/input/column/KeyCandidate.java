package dev.cleave.library.input.column;

import dev.cleave.library.input.store.Symbols;
import dev.cleave.library.input.table.Row;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A column that may name the series, with a code for its text in each row. */
final class KeyCandidate {

    private final int column;
    private final boolean numeric;
    private final Symbols texts = new Symbols(Integer.MAX_VALUE, "keys");
    private int[] codes = new int[16];
    private int rows;

    KeyCandidate(int column, boolean numeric) {
        this.column = column;
        this.numeric = numeric;
    }

    /** For each of the first rows, a number from 0 that stands for its texts in all of the key's columns. */
    static int[] groups(List<KeyCandidate> key, int rows) {
        int[] groups = Arrays.copyOf(key.get(0).codes, rows);
        for (KeyCandidate next : key.subList(1, key.size())) {
            Map<Long, Integer> pairs = new HashMap<>();
            for (int row = 0; row < rows; row++) {
                long pair = (long) groups[row] * next.distinct() + next.codes[row];
                Integer known = pairs.putIfAbsent(pair, pairs.size());
                groups[row] = known != null ? known : pairs.size() - 1;
            }
        }
        return groups;
    }

    void add(Row row) {
        codes = rows < codes.length ? codes : Arrays.copyOf(codes, rows + rows / 2);
        codes[rows++] = texts.code(row.get(column));
    }

    int column() {
        return column;
    }

    boolean isNumeric() {
        return numeric;
    }

    int distinct() {
        return texts.size();
    }
}
