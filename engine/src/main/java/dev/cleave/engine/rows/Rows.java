package dev.cleave.engine.rows;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.MissingRows;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.request.Scaling;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * A series made ready for penalties: finite values, positive weights, sorted and scaled as asked. A series that needs
 * none of this is read once and not copied.
 *
 * @param plain the rows in use, in the caller's units
 * @param scaled what is scored; the same object if nothing is scaled
 */
public record Rows(Series plain, Series scaled, RowMap map, List<String> notes, RowChunks chunks) {

    public static Rows prepare(Series series, RequestSettings settings, RowChunks chunks) {
        Screening screening =
                new Screening(series, Objects.requireNonNullElse(settings.missing(), MissingRows.SKIP), chunks);
        int[] sources = null;
        if (settings.sort()) {
            sources = RowSort.byValue(series, screening.keptRows(), chunks);
        } else if (!screening.keepsAll()) {
            sources = screening.keptRows();
        }
        Series plain = sources == null ? series : select(series, sources, settings.sort(), chunks);
        RowMap map = new RowMap(series.size(), sources, settings.sort());
        requireEnough(settings, map);
        return new Rows(plain, plain, map, screening.notes(), chunks).with(plain, settings.scaleOrDefault());
    }

    /** Refuses a series with fewer usable rows than the settings need. */
    public static void requireEnough(RequestSettings settings, RowMap map) {
        if (settings.rowsNeeded() <= map.used()) {
            return;
        }
        boolean given = settings.goal().kind() == Goal.Kind.SEGMENTS;
        boolean longer = settings.minLengthOrDefault() > 1;
        String k = given ? "k = " + (int) settings.goal().amount() + (longer ? " with " : "") : "";
        throw new InvalidDataException(k + (longer ? "min-length = " + settings.minLengthOrDefault() : "")
                + " needs at least " + settings.rowsNeeded() + " rows, but the series has " + map.used()
                + (map.used() < map.total() ? " that are not skipped" : "") + "; lower "
                + (given ? "k" : "") + (given && longer ? " or " : "") + (longer ? "min-length" : ""));
    }

    /** The same rows with other values, or on another scale. */
    public Rows with(Series values, Scaling scale) {
        return new Rows(values, scale == Scaling.NONE ? values : scale(values, scale), map, notes, chunks);
    }

    private static Series select(Series series, int[] rows, boolean sorted, RowChunks chunks) {
        IntFunction<double[]> values = column -> chunks.gather(rows.length, i -> series.value(rows[i], column));
        // Without times, the old row numbers become the times, so that a trend runs straight across a gap.
        return copy(series, values, rows.length, i -> rows[i], !sorted, chunks);
    }

    private Series scale(Series series, Scaling scale) {
        IntFunction<double[]> values = column -> {
            double divisor = series.symbols(column).isEmpty() ? ColumnScale.of(series, column, scale, chunks) : 1;
            return chunks.gather(series.size(), row -> series.value(row, column) / divisor);
        };
        return copy(series, values, series.size(), row -> row, series.hasTimes(), chunks);
    }

    private static Series copy(
            Series series,
            IntFunction<double[]> values,
            int size,
            IntUnaryOperator source,
            boolean times,
            RowChunks chunks) {
        Series.Builder builder = Series.builder();
        for (int column = 0; column < series.columnCount(); column++) {
            if (series.symbols(column).isEmpty()) {
                builder.column(series.columnName(column), values.apply(column));
            } else {
                builder.textColumn(series.columnName(column), values.apply(column), series.symbols(column));
            }
        }
        if (times) {
            builder.times(chunks.gather(size, row -> series.time(source.applyAsInt(row))));
        }
        if (series.hasWeights()) {
            builder.weights(chunks.gather(size, row -> series.weight(source.applyAsInt(row))));
        }
        return builder.build();
    }
}
