package dev.cleave.engine.rows;

import dev.cleave.api.Series;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of one column that hold a value, in order. Only where rows count for some of their columns are any missing. */
public final class PresentCells {

    private final Series series;
    private final int column;
    private final int @Nullable [] rows;

    /** Finds the cells. */
    public PresentCells(Series series, int column) {
        this(series, column, lacksAny(series, column) ? rowsWith(series, column, value -> !Double.isNaN(value)) : null);
    }

    private PresentCells(Series series, int column, int @Nullable [] rows) {
        this.series = series;
        this.column = column;
        this.rows = rows;
    }

    /** Only the cells that hold more than a value. */
    public PresentCells above(double limit) {
        return new PresentCells(series, column, rowsWith(series, column, value -> value > limit));
    }

    private static int[] rowsWith(Series series, int column, DoublePredicate test) {
        return IntStream.range(0, series.size())
                .filter(row -> test.test(series.value(row, column)))
                .toArray();
    }

    /** Whether a series has a missing cell. */
    public static boolean anyMissing(Series series) {
        return IntStream.range(0, series.columnCount()).anyMatch(column -> lacksAny(series, column));
    }

    /** A lone column lacks nothing, since a row with no value is skipped. */
    private static boolean lacksAny(Series series, int column) {
        for (int row = 0; series.columnCount() > 1 && row < series.size(); row++) {
            if (Double.isNaN(series.value(row, column))) {
                return true;
            }
        }
        return false;
    }

    public int size() {
        return rows == null ? series.size() : rows.length;
    }

    /** Returns the row of a cell. */
    public int row(int cell) {
        return rows == null ? cell : rows[cell];
    }

    public double value(int cell) {
        return series.value(row(cell), column);
    }

    /** Counts the cells in the rows before one. */
    public int before(int row) {
        int found = rows == null ? row : Arrays.binarySearch(rows, row);
        return found < 0 ? -found - 1 : found;
    }

    /** Copies the values. */
    public double[] values() {
        double[] values = new double[size()];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = value(cell);
        }
        return values;
    }

    /** Returns the cells as a series of their own, with their times and weights. */
    public Series alone() {
        return SeriesCopy.of(series, new int[] {column}, size(), this::row, true, ignored -> values());
    }
}
