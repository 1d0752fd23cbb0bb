package dev.cleave.engine.shift;

import dev.cleave.api.Series;
import dev.cleave.engine.rows.Medians;
import dev.cleave.engine.rows.RowMap;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Measures the levels on either side of a change.
 *
 * @param series the rows in use, in the caller's units
 * @param spikes those rows that have no say in a level
 */
public record LevelMeter(Series series, SegmentModel model, BitSet spikes) {

    /** For spikes that are given by the caller's rows. */
    public static LevelMeter of(Series series, Set<String> described, List<Integer> spikes, RowMap map) {
        BitSet rows = new BitSet();
        spikes.forEach(row -> rows.set(map.rowAt(row)));
        return new LevelMeter(series, SegmentModel.describedBy(described), rows);
    }

    /** The levels of one column around a change. */
    public record Levels(double before, double after) {}

    /** Measures the change at a row, between the changes or ends on either side. */
    public Levels around(int column, int from, int at, int to) {
        Line old = fit(column, from, at);
        Line now = fit(column, at, to);
        if (!model.lines()) {
            return new Levels(old.level(), now.level());
        }
        double start = series.time(at);
        double end = series.time(to - 1);
        double jump = now.at(start) - old.at(start);
        double meanDrift = (now.slope() - old.slope()) * (end - start) / 2;
        return new Levels(old.at(start), now.at(Math.abs(jump) >= Math.abs(meanDrift) ? start : end));
    }

    Line fit(int column, int from, int to) {
        if (model.medians() && !model.lines()) {
            return new Line(
                    0,
                    Medians.of(IntStream.range(from, to)
                            .mapToDouble(row -> series.value(row, column))
                            .filter(Double::isFinite)
                            .toArray()),
                    0);
        }
        return Line.fit(
                series::time,
                row -> series.value(row, column),
                row -> spikes.get(row) || Double.isNaN(series.value(row, column)) ? 0 : series.weight(row),
                from,
                to,
                model.lines());
    }
}
