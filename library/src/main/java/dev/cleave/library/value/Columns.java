package dev.cleave.library.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table in memory. Its time, groups, labels and measurements are worked out as those of a file are. Immutable, but it
 * reads your arrays in place.
 */
public final class Columns {

    /** The table to which columns are added. */
    public static final Columns NONE = new Columns(List.of(), 0);

    private record Column(
            String name,
            double @Nullable [] numbers,
            @Nullable IntFunction<@Nullable String> texts) {}

    private final List<Column> columns;
    private final int rows;

    private Columns(List<Column> columns, int rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /**
     * Adds a column of numbers.
     *
     * @param name its heading
     * @param values one for each row; NaN if it is missing
     * @return a table with one more column
     */
    public Columns with(String name, double[] values) {
        return with(new Column(name, values, null), values.length);
    }

    /**
     * Adds a column whose cells are read as those of a CSV file are: as times, numbers or words.
     *
     * @param name its heading
     * @param cells one for each row; null if it is missing
     * @return a table with one more column
     */
    public Columns with(String name, @Nullable String[] cells) {
        return with(name, cells.length, row -> cells[row]);
    }

    /**
     * Adds a column whose cells are written out only as they are read, which spares a long one a string for each row.
     *
     * @param name its heading
     * @param length the number of rows
     * @param cells gives a row's text, the same each time; null if it is missing
     * @return a table with one more column
     */
    public Columns with(String name, int length, IntFunction<@Nullable String> cells) {
        if (length < 0) {
            throw new IllegalArgumentException("column '" + name + "' has " + length + " rows, but needs 0 or more");
        }
        return with(new Column(name, null, cells), length);
    }

    /** {@return the headings, in order} */
    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    /** {@return the number of rows} */
    public int rows() {
        return rows;
    }

    /**
     * Reads a cell.
     *
     * @param row from 0
     * @param column from 0
     * @return a {@code Double}, a {@code String}, or null if it is missing
     */
    public @Nullable Object cell(int row, int column) {
        Column found = columns.get(column);
        if (found.numbers != null) {
            return Double.isNaN(found.numbers[row]) ? null : found.numbers[row];
        }
        return found.texts == null ? null : found.texts.apply(row);
    }

    private Columns with(Column column, int length) {
        if (!columns.isEmpty() && length != rows) {
            throw new IllegalArgumentException(
                    "column '" + column.name + "' has " + length + " rows, but those before it have " + rows);
        }
        List<Column> more = new ArrayList<>(columns);
        more.add(column);
        return new Columns(List.copyOf(more), length);
    }
}
