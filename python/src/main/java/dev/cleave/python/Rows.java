package dev.cleave.python;

import dev.cleave.api.Series;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.value.Columns;
import dev.cleave.library.value.LabelledSeries;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives something of every row of a series at once. */
public final class Rows {

    private Rows() {}

    public static double[] values(Series series, int column) {
        double[] values = new double[series.size()];
        Arrays.setAll(values, row -> series.value(row, column));
        return values;
    }

    public static long[] sources(LabelledSeries series) {
        return rows(series).mapToLong(series::source).toArray();
    }

    /** The times as they were written, with a NUL between them. */
    public static String times(LabelledSeries series) {
        return rows(series).mapToObj(row -> series.time(row).replace('\0', ' ')).collect(Collectors.joining("\0"));
    }

    /** The column of a table that holds a series' times, or -1 if they were put together from parts or from headings. */
    public static int timeColumn(LabelledSeries series, Columns table) {
        int column = table.names().stream().map(String::strip).toList().indexOf(series.timeColumn());
        if (column < 0) {
            return -1;
        }
        for (int row = 0; row < series.series().size(); row++) {
            Object value = table.cell((int) series.source(row), column);
            if (value != null) {
                Cell cell = Cell.of(value instanceof String text ? text : "");
                if (value instanceof Double number) {
                    cell.markNumber(number);
                }
                return cell.hasText(series.time(row)) ? column : -1;
            }
        }
        return -1;
    }

    private static IntStream rows(LabelledSeries series) {
        return IntStream.range(0, series.series().size());
    }
}
