package dev.cleave.penalties.joined;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.LineError;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.internal.heap.Heap;
import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.threads.Lazy;
import dev.cleave.penalties.threads.PerThread;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The {@link LineError} of any segment. The chord between the rows at its two knots is taken out of the sums in
 * extended precision, which leaves numbers as small as residuals, whatever the offset and the slope. Prefix sums give
 * them in O(1); where those cannot be trusted, a {@link SumTree} does.
 */
final class LineErrors {

    /** What each row of a range, and each of a few later steps, adds to an error, as a share of the series' sum. */
    private static final double ROW_ERROR = 0x1p-100;

    private static final int STEPS = 16;

    /** A result of this many times its error bound is nearly as good as its rounding to a double. */
    private static final double TRUST = 0x1p44;

    /** A best line this near the chord, as a share of the values, may be off it by their rounding alone. */
    private static final double NEAR = 0x1p-36;

    private record Space(LineSums sums, LineSums spare, DoubleDouble span, DoubleDouble slope, DoubleDouble term) {}

    private final Series series;
    private final SegmentCost lines;
    private final IntUnaryOperator firstAtTime;
    private final int middle;
    private final double[] prefixes;
    private final double totalWeight;
    private final double timeReach;
    private final double[] valueReach;
    private final Lazy<SumTree> tree;
    private final PerThread<Space> spaces;

    LineErrors(Series series, SegmentCost lines) {
        int rows = series.size();
        this.series = series;
        this.lines = lines;
        this.firstAtTime = KnotRows.firstAtTime(series);
        this.middle = rows / 2;
        this.prefixes = table(series);
        this.valueReach = new double[series.columnCount()];
        LineSums running = new LineSums(series);
        running.clear(middle);
        for (int row = 0; row < rows; row++) {
            running.addRow(row);
            running.store(prefixes, row + 1);
            for (int column = 0; column < valueReach.length; column++) {
                double distance = Math.abs(series.value(row, column) - series.value(middle, column));
                valueReach[column] = Math.max(valueReach[column], 2 * distance);
            }
        }
        this.totalWeight = running.weight().value();
        this.timeReach = Math.abs(series.time(rows - 1) - series.time(0));
        this.tree = new Lazy<>(() -> new SumTree(series));
        this.spaces = new PerThread<>(() -> new Space(
                new LineSums(series),
                new LineSums(series),
                new DoubleDouble(),
                new DoubleDouble(),
                new DoubleDouble()));
    }

    LineError of(int from, int to) {
        Space space = spaces.get();
        LineSums sums = space.sums;
        int origin = firstAtTime.applyAsInt(from);
        if (to - from > 2) {
            sums.load(prefixes, to, middle);
            sums.subtract(prefixes, from);
            sums.moveTo(origin);
            LineError quick = fromSums(from, to, space, TRUST * ROW_ERROR * (to - from + STEPS) * totalWeight);
            if (quick != null) {
                return quick;
            }
        }
        sums.clear(origin);
        if (to - from > 2 * SumTree.BLOCK) {
            tree.get().add(from, to, sums, space.spare);
        } else {
            for (int row = from; row < to; row++) {
                sums.addRow(row);
            }
        }
        LineError accurate = fromSums(from, to, space, 0);
        if (accurate == null) {
            throw new InvalidDataException(
                    from, "the times from here on are too close for a line, beside the gap after them: round them");
        }
        return accurate;
    }

    /** Null unless the sums are clear of {@code doubt}, a weight that scales to the error of each by the reaches. */
    private @Nullable LineError fromSums(int from, int to, Space space, double doubt) {
        LineSums sums = space.sums;
        int end = firstAtTime.applyAsInt(Math.min(to, series.size() - 1));
        double span = space.span.setSum(series.time(end), -series.time(from)).value();
        double weight = sums.weight().value();
        if (series.time(to - 1) == series.time(from)) {
            return doubt > 0 ? null : atOneTime(sums, span == 0);
        }
        DoubleDouble meanTime = space.slope.set(sums.times()).divide(sums.weight());
        double scatter = space.term
                .set(sums.squaredTimes())
                .subtractProduct(meanTime, sums.times())
                .value();
        // From here on, time runs from 0 at the first knot to 1 at the second.
        double centre = meanTime.value() / span;
        double spread = scatter / span / span;
        if (!(scatter > doubt * timeReach * timeReach && spread > 0)) {
            return null;
        }
        int origin = firstAtTime.applyAsInt(from);
        boolean nearChord = true;
        double[] bestEnds = new double[2 * valueReach.length];
        for (int column = 0; column < valueReach.length; column++) {
            double first = series.value(origin, column);
            double last = series.value(end, column);
            DoubleDouble chord = space.slope.setSum(last, -first).divide(space.span);
            double level =
                    sums.values(column).subtractProduct(chord, sums.times()).value();
            double moment = sums.products(column)
                    .subtractProduct(chord, sums.squaredTimes())
                    .value();
            double tilt = moment / span - centre * level;
            double error = doubt * (valueReach[column] + Math.abs(chord.value()) * timeReach);
            if (Math.abs(tilt) + Math.abs(level) * Math.sqrt(spread / weight) < error * timeReach / Math.abs(span)) {
                return null;
            }
            bestEnds[2 * column] = level / weight - tilt / spread * centre;
            bestEnds[2 * column + 1] = level / weight + tilt / spread * (1 - centre);
            nearChord &= Math.abs(level) <= NEAR * weight * (Math.abs(first) + Math.abs(last));
        }
        // Rows that are straight but for rounding cost exactly 0 on their own, and so they must when joined.
        if (nearChord && lines.cost(origin, Math.min(to + 1, series.size())) == 0) {
            Arrays.fill(bestEnds, 0);
        }
        double startWeight = weight * (1 - centre) * (1 - centre) + spread;
        double coupling = (weight * centre * (1 - centre) - spread) / startWeight;
        return new LineError(startWeight, coupling, weight / startWeight * spread, bestEnds);
    }

    /** Rows of one time see only the start value, and the end value too if it is at that time. */
    private LineError atOneTime(LineSums sums, boolean endsThere) {
        double weight = sums.weight().value();
        double[] bestEnds = new double[2 * valueReach.length];
        for (int column = 0; column < valueReach.length; column++) {
            bestEnds[2 * column] = sums.values(column).value() / weight;
            bestEnds[2 * column + 1] = endsThere ? bestEnds[2 * column] : 0;
        }
        return endsThere
                ? new LineError(Double.POSITIVE_INFINITY, -1, weight, bestEnds)
                : new LineError(weight, 0, 0, bestEnds);
    }

    private static double[] table(Series series) {
        double length = (series.size() + 1.0) * LineSums.width(series);
        String table = "the table of joined lines for " + series.size() + " rows";
        // The tree adds an eighth.
        Heap.require(1.125 * Double.BYTES * length, table, "use fewer rows or columns");
        if (length > Integer.MAX_VALUE - 8) {
            throw new InvalidDataException(table + " is too long for an array: use fewer rows or columns");
        }
        return new double[(int) length];
    }
}
