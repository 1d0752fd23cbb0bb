package dev.cleave.library.input.store;

import dev.cleave.library.input.Places;
import java.util.Arrays;

/** Where each data row is in the file. Only the rows that do not directly follow the one before are stored. */
public final class RowPlaces implements Places {

    private final String unit;
    private int[] rows = new int[4];
    private long[] lines = new long[4];
    private int jumps;
    private int size;
    private long expected = -1;

    /** The unit is what the format counts, such as "line" or "row". */
    public RowPlaces(String unit) {
        this.unit = unit;
    }

    /** Adds one or more rows on lines that follow each other. */
    public void add(long line, int count) {
        if (line != expected) {
            if (jumps == rows.length) {
                rows = Arrays.copyOf(rows, 2 * jumps);
                lines = Arrays.copyOf(lines, 2 * jumps);
            }
            rows[jumps] = size;
            lines[jumps++] = line;
        }
        expected = line + count;
        size += count;
    }

    public int size() {
        return size;
    }

    @Override
    public String apply(int row) {
        return unit + " " + number(row);
    }

    @Override
    public long number(int row) {
        int found = Arrays.binarySearch(rows, 0, jumps, row);
        int jump = found >= 0 ? found : -found - 2;
        return lines[jump] + row - rows[jump];
    }
}
