package dev.cleave.engine.evidence;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.measure.Line;
import dev.cleave.engine.rows.Medians;
import dev.cleave.engine.text.MinChange;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Measures the levels of segments in the caller's units.
 *
 * @param series the rows in use, without their seasons
 * @param spikes those rows that have no say
 * @param occurred the rows as they were given, among whose values a level must lie; null where the request is pinned
 */
public record LevelMeter(
        Series series,
        boolean lines,
        boolean medians,
        BitSet spikes,
        @Nullable Series occurred) {
    /** The levels of one column around a change. */
    public record Levels(double before, double after) {}

    /** Reads what a level is from how a cost describes a segment. */
    public static LevelMeter of(
            SegmentCost cost, int[] boundaries, Series series, BitSet spikes, @Nullable Series occurred) {
        Set<String> names = new HashSet<>();
        for (int column = 0; column < series.columnCount(); column++) {
            names.addAll(cost.describe(0, boundaries[1], column).keySet());
        }
        return new LevelMeter(series, names.contains("slope"), names.contains("median"), spikes, occurred);
    }

    /** Measures the change at a row. Lines are compared where they meet or, at more of a bend than a jump, where each ends. */
    public Levels around(int column, int from, int at, int to) {
        Line old = fit(column, from, at);
        Line now = fit(column, at, to);
        double start = series.time(at);
        double end = series.time(to - 1);
        double meanDrift = (now.slope() - old.slope()) * (end - start) / 2;
        double later = Math.abs(now.at(start) - old.at(start)) >= Math.abs(meanDrift) ? start : end;
        return new Levels(among(old.at(start), column, from, at), among(now.at(later), column, at, to));
    }

    /** Whether a change moves some numeric column by enough, or there is none. */
    public boolean matters(MinChange least, int from, int at, int to) {
        List<Levels> levels = IntStream.range(0, series.columnCount())
                .filter(column -> series.symbols(column).isEmpty())
                .mapToObj(column -> around(column, from, at, to))
                .toList();
        return levels.isEmpty() || levels.stream().anyMatch(level -> least.admits(level.before, level.after));
    }

    boolean isChosen() {
        return occurred != null;
    }

    /** Both lines at the time of the change. */
    Levels atTheChange(int column, int from, int at, int to) {
        return new Levels(
                among(fit(column, from, at).at(series.time(at)), column, from, at),
                among(fit(column, at, to).at(series.time(at)), column, at, to));
    }

    Line fit(int column, int from, int to) {
        if (medians && !lines) {
            double[] values = IntStream.range(from, to)
                    .mapToDouble(row -> series.value(row, column))
                    .filter(Double::isFinite)
                    .toArray();
            return new Line(0, Medians.of(values), 0, 0);
        }
        Line line = Line.fit(series, column, from, to, lines, spikes);
        return Double.isNaN(line.level()) ? Line.fit(series, column, from, to, lines, new BitSet()) : line;
    }

    /** The standard deviation about a line. */
    double spread(Line line, int column, int from, int to) {
        double squares = 0;
        double weights = 0;
        for (int row = from; row < to; row++) {
            double residual = series.value(row, column) - line.at(series.time(row));
            if (!spikes.get(row) && !Double.isNaN(residual)) {
                squares += series.weight(row) * residual * residual;
                weights += series.weight(row);
            }
        }
        return weights > 0 ? Math.sqrt(squares / weights) : 0;
    }

    /** The nearest level to one that lies between the least and the largest value of a segment. */
    double among(double level, int column, int from, int to) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int row = from; occurred != null && row < to && !(least <= level && level <= most); row++) {
            double value = occurred.value(row, column);
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        return least <= most ? Math.max(least, Math.min(most, level)) : level;
    }
}
