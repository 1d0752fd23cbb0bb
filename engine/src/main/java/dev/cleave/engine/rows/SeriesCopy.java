package dev.cleave.engine.rows;

import dev.cleave.api.Series;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Makes a series like another, with other values or fewer rows. */
public final class SeriesCopy {

    private SeriesCopy() {}

    /** Returns the same rows with new values for each column. */
    public static Series withValues(Series series, IntFunction<double[]> values) {
        return of(
                series,
                IntStream.range(0, series.columnCount()).toArray(),
                series.size(),
                row -> row,
                series.hasTimes(),
                values);
    }

    /** Takes some columns and rows. If it is timed, a series without times gets its old row numbers for them. */
    static Series of(
            Series series,
            int[] columns,
            int size,
            IntUnaryOperator source,
            boolean timed,
            IntFunction<double[]> values) {
        Series.Builder builder = Series.builder();
        for (int column : columns) {
            if (series.symbols(column).isEmpty()) {
                builder.column(series.columnName(column), values.apply(column));
            } else {
                builder.textColumn(series.columnName(column), values.apply(column), series.symbols(column));
            }
        }
        if (timed) {
            builder.times(gather(size, row -> series.time(source.applyAsInt(row))));
        }
        if (series.hasWeights()) {
            builder.weights(gather(size, row -> series.weight(source.applyAsInt(row))));
        }
        return builder.build();
    }

    /** Fills an array. */
    public static double[] gather(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return values;
    }
}
