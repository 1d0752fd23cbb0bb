package dev.cleave.engine.rows;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.MissingRows;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.request.Scaling;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A series made ready for penalties: the rows that can be used, sorted if that was asked for. A series that needs none of
 * this is read once and not copied.
 *
 * @param plain the rows in use, in the caller's units; NaN only where rows count for some of their columns
 */
public record Rows(Series plain, RowMap map, List<String> notes, RowChunks chunks) {

    /** Prepares a series. Rows with some cells missing are kept if the treatment says so. */
    public static Rows prepare(Series series, RequestSettings settings, MissingRows treatment, RowChunks chunks) {
        Screening screening = new Screening(series, treatment, chunks);
        int[] sources = null;
        if (settings.sort()) {
            sources = RowSort.byValue(series, screening.keptRows(), chunks);
        } else if (!screening.keepsAll()) {
            sources = screening.keptRows();
        }
        RowMap map = new RowMap(series.size(), sources, settings.sort());
        requireEnough(settings, map);
        Series plain = sources == null ? series : select(series, sources, settings.sort(), chunks);
        if (settings.scale() == Scaling.LOG) {
            requirePositive(plain, map);
        }
        return new Rows(plain, map, screening.notes(), chunks);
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

    /** Whether the times fall from first to last, and never rise. */
    public boolean isNewestFirst() {
        return plain.time(plain.size() - 1) < plain.time(0)
                && IntStream.range(1, plain.size()).allMatch(row -> plain.time(row) <= plain.time(row - 1));
    }

    /** The rows from last to first. The map stays that of their old order. */
    public Rows reversed() {
        int[] rows = IntStream.range(0, plain.size())
                .map(row -> plain.size() - 1 - row)
                .toArray();
        return new Rows(select(plain, rows, false, chunks), map, notes, chunks);
    }

    /** Returns the values that a penalty scores. */
    public Series scored(Adjustment adjustment, Scaling scale) {
        Series adjusted = adjustment.apply(plain);
        return divided(adjusted, divisors(adjusted, scale));
    }

    /** Returns what a scale divides each column of some values for these rows by. */
    public double[] divisors(Series values, Scaling scale) {
        boolean divides = scale == Scaling.SD || scale == Scaling.NOISE;
        return SeriesCopy.gather(values.columnCount(), column -> {
            if (!divides || !values.symbols(column).isEmpty()) {
                return 1;
            }
            PresentCells cells = new PresentCells(values, column);
            return cells.size() == values.size()
                    ? ColumnScale.of(values, column, scale, chunks)
                    : ColumnScale.of(cells.alone(), 0, scale, chunks);
        });
    }

    /** Divides each column by a number. */
    public Series divided(Series values, double[] divisors) {
        return Arrays.stream(divisors).allMatch(divisor -> divisor == 1)
                ? values
                : SeriesCopy.withValues(
                        values,
                        column -> chunks.gather(values.size(), row -> values.value(row, column) / divisors[column]));
    }

    private static Series select(Series series, int[] rows, boolean sorted, RowChunks chunks) {
        int[] columns = IntStream.range(0, series.columnCount()).toArray();
        // Without times, the old row numbers become the times, so that a trend runs straight across a gap.
        return SeriesCopy.of(
                series,
                columns,
                rows.length,
                i -> rows[i],
                !sorted,
                column -> chunks.gather(rows.length, i -> series.value(rows[i], column)));
    }

    private static void requirePositive(Series series, RowMap map) {
        for (int column = 0; column < series.columnCount(); column++) {
            String name = "column '" + series.columnName(column) + "'";
            if (!series.symbols(column).isEmpty()) {
                throw new InvalidDataException(name + " holds text, which has no logarithm; choose another scale");
            }
            for (int row = 0; row < series.size(); row++) {
                if (series.value(row, column) <= 0) {
                    throw new InvalidDataException(
                            map.source(row),
                            name + " is " + series.value(row, column)
                                    + ", but the log scale needs values above 0; add a constant, or choose another scale");
                }
            }
        }
    }
}
