package dev.cleave.engine.describe;

import dev.cleave.api.Objective;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.joined.JoinedLine;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.RowMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a result works out from the rows and the bound cost when it is asked. */
public final class Measures {

    private final Description description;
    private final SegmentCost cost;
    private final @Nullable Series series;

    /**
     * Keeps what the measures need.
     *
     * @param cost the one in which the answer is stated
     * @param series the rows in use, in the caller's units; null if the caller brought a cost
     *
     */
    public Measures(Description description, SegmentCost cost, @Nullable Series series) {

        this.description = description;
        this.cost = cost;
        this.series = series;
    }

    /** The objective's value for other change points, in the result's numbering. */
    public double costOf(int[] changePoints) {
        RowMap map = description.map();
        Goal goal = description.settled().goal();
        boolean sum = description.answer().objective() == Objective.SUM;
        double value = goal.kind() == Goal.Kind.CHANGE_COST ? goal.amount() * changePoints.length : 0;
        int start = 0;
        for (int i = 0; i <= changePoints.length; i++) {
            int end = i < changePoints.length ? changePoints[i] : map.positions();
            if (i < changePoints.length && (end <= start || end >= map.positions())) {
                throw new IllegalArgumentException("change points must rise from 1 to at most " + (map.positions() - 1)
                        + ", found " + end + (i > 0 ? " after " + start : ""));
            }
            int from = map.usedBefore(start);
            int to = map.usedBefore(end);
            double segment = from < to ? cost.accurateCost(from, to) : 0;
            value = sum ? value + segment : Math.max(value, segment);
            start = end;
        }
        return description.settled().isJoined() ? value + joining(changePoints) : value;
    }

    /** The segments that other change points make, which are in the result's numbering. */
    public List<SegmentFacts> segmentsAt(int[] changePoints) {
        RowMap map = description.map();
        int[] boundaries = new int[changePoints.length + 2];
        for (int i = 0; i < changePoints.length; i++) {
            int point = changePoints[i];
            boundaries[i + 1] = point > 0 && point < map.positions() ? map.usedBefore(point) : 0;
            if (boundaries[i + 1] <= boundaries[i] || boundaries[i + 1] == map.used()) {
                throw new IllegalArgumentException("change points must rise from 1 to at most " + (map.positions() - 1)
                        + " and leave each segment a row that is not skipped, found " + point);
            }
        }
        boundaries[changePoints.length + 1] = map.used();
        return description.otherSegments().apply(boundaries);
    }

    /** What it adds to the segments' own costs that their lines must meet. */
    private double joining(int[] changePoints) {
        RowMap map = description.map();
        int[] boundaries = IntStream.concat(
                        IntStream.of(0, map.used()), Arrays.stream(changePoints).map(map::usedBefore))
                .sorted()
                .distinct()
                .toArray();
        JoinedLine line = JoinedLine.of(cost, boundaries);
        return IntStream.range(0, line.segmentCount()).mapToDouble(line::excess).sum();
    }

    /** By the caller's row; NaN where there is no fit. */
    public double[] fitted(int column) {
        RowMap map = description.map();
        double[] fitted = new double[map.total()];
        Arrays.fill(fitted, Double.NaN);
        int[] boundaries = description.answer().segmentation().boundaries();
        for (int segment = 0; segment < boundaries.length - 1; segment++) {
            Optional<IntToDoubleFunction> fit =
                    description.segments().get(segment).fits().apply(column);
            for (int row = boundaries[segment]; fit.isPresent() && row < boundaries[segment + 1]; row++) {
                fitted[map.source(row)] =
                        withSeasons(fit.get().applyAsDouble(map.isSorted() ? row : map.source(row)), row, column);
            }
        }
        return fitted;
    }

    private double withSeasons(double level, int row, int column) {
        Adjustment adjustment = description.adjustment();
        return adjustment.seasons() == null ? level : adjustment.shift(level, adjustment.effect(row, column));
    }

    /** By the caller's row; NaN where there is no fit or no value. */
    public double[] residuals(int column) {
        RowMap map = description.map();
        double[] residuals = fitted(column);
        for (int row = 0; row < map.used(); row++) {
            residuals[map.source(row)] =
                    series == null ? Double.NaN : series.value(row, column) - residuals[map.source(row)];
        }
        return residuals;
    }

    /** Whether changes have levels: not if the rows are sorted, or known only by their cost. */
    public boolean hasLevels() {
        return series != null && !description.map().isSorted();
    }
}
