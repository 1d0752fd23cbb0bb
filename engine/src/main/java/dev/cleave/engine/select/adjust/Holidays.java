package dev.cleave.engine.select.adjust;

import dev.cleave.api.Series;
import dev.cleave.engine.noise.Spikes;
import dev.cleave.engine.rows.Medians;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.SeriesCopy;
import dev.cleave.engine.rows.StepNoise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sets aside the brief dips and peaks of daily values that come back on the same dates of another year. */
public final class Holidays {
    /** The most days in a row that can be holidays. */
    private static final int LONGEST = 16;

    /** Leap years, and holidays that move to a weekday, shift a date by this much. */
    private static final int SLACK = 2;

    private static final double DAY = 86_400;
    private static final double YEAR = 365.2425;

    private Holidays() {}

    /** Replaces them by the median around them. Without any, the series itself comes back. */
    public static Spikes.Cleaned remove(Series raw) {
        int rows = raw.size();
        double days = raw.hasTimes() ? (raw.time(rows - 1) - raw.time(0)) / DAY : 0;
        if (!(days > YEAR && days >= rows - 2 && days < 2 * rows) || PresentCells.anyMissing(raw)) {
            return new Spikes.Cleaned(raw, new BitSet(), 0);
        }
        BitSet replaced = new BitSet();
        double length = 0;
        List<double[]> columns = new ArrayList<>();
        for (int column = 0; column < raw.columnCount(); column++) {
            PresentCells cells = new PresentCells(raw, column);
            double[] values = cells.values();
            double[] medians = SeriesCopy.gather(
                    rows,
                    row -> Medians.of(
                            Arrays.copyOfRange(values, Math.max(0, row - LONGEST), Math.min(rows, row + LONGEST + 1))));
            double noise = Math.max(StepNoise.overall(cells), StepNoise.resolution(cells) / 2);

            double[] distances = SeriesCopy.gather(rows, row -> (values[row] - medians[row]) / noise);
            for (int row : recurring(raw, distances).stream().toArray()) {
                length += 2 * (2 + Math.log(Math.abs(distances[row])));
                values[row] = medians[row];
                replaced.set(row);
            }
            columns.add(values);
        }
        return new Spikes.Cleaned(
                replaced.isEmpty() ? raw : SeriesCopy.withValues(raw, columns::get), replaced, length);
    }

    /** The runs of rows far to one side, of which at least half have such a row a year before or after. */
    private static BitSet recurring(Series series, double[] distances) {
        int rows = distances.length;
        double far = Spikes.deviations(rows);
        int[] sides = Arrays.stream(distances)
                .mapToInt(distance -> distance > far ? 1 : distance < -far ? -1 : 0)
                .toArray();
        int[] unusual = IntStream.range(0, rows).filter(row -> sides[row] != 0).toArray();
        IntPredicate recurs = row -> Arrays.stream(unusual)
                .anyMatch(other -> sides[other] == sides[row]
                        && Math.abs(Math.abs(series.time(other) - series.time(row)) / DAY - YEAR) <= SLACK);
        BitSet holidays = new BitSet();
        for (int from = 0, to = 1; from < rows; from = to++) {
            while (to < rows && sides[to] == sides[from]) {
                to++;
            }
            if (sides[from] != 0 && 2 * IntStream.range(from, to).filter(recurs).count() >= to - from) {
                holidays.set(from, to);
            }
        }
        return holidays;
    }
}
