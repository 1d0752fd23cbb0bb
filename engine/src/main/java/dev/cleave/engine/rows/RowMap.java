package dev.cleave.engine.rows;

import dev.cleave.api.InvalidDataException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Relates the rows that a penalty sees to the caller's. A result counts <em>positions</em>: the caller's rows, skipped
 * ones included, or under sort the places in sorted order.
 */
public final class RowMap {

    private final int total;
    private final int @Nullable [] sources;
    private final boolean sorted;

    /** Maps each used row to the caller's row; null if all are used as they are. */
    public RowMap(int total, int @Nullable [] sources, boolean sorted) {
        this.total = total;
        this.sources = sources;
        this.sorted = sorted;
    }

    public int total() {
        return total;
    }

    public int used() {
        return sources == null ? total : sources.length;
    }

    public int positions() {
        return sorted ? used() : total;
    }

    public boolean isSorted() {
        return sorted;
    }

    /** Returns the caller's row for a used one. */
    public int source(int row) {
        return sources == null ? row : sources[row];
    }

    /** Returns the position of a boundary between used rows. Skipped rows go to the segment before them. */
    public int position(int boundary) {
        if (sources == null || sorted || boundary == 0) {
            return boundary;
        }
        return boundary == sources.length ? total : sources[boundary];
    }

    /** Returns the used row at a position, or if it was skipped, -1 less the number of used rows before it. */
    public int rowAt(int position) {
        return sources == null || sorted ? position : Arrays.binarySearch(sources, position);
    }

    /** Restates a fault of a used row for the caller's row. */
    public InvalidDataException inCallersRows(InvalidDataException fault) {
        int row = fault.row().orElse(-1);
        return row < 0 || row >= used() || source(row) == row
                ? fault
                : new InvalidDataException(source(row), fault.reason());
    }

    public int usedBefore(int position) {
        int row = rowAt(position);
        return row < 0 ? -row - 1 : row;
    }
}
