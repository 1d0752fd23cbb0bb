package dev.cleave.penalties.column;

import dev.cleave.api.Series;
import dev.cleave.penalties.threads.Lazy;
import dev.cleave.penalties.threads.Threads;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** One column of values, the weights of its rows, and what one pass finds out about them. */
public final class Column {

    /** The median of so many lies within a tenth of a standard deviation of the true one, which is near enough. */
    private static final int SAMPLES = 255;

    /** Ranges up to this long are quicker to read than to look up. */
    private static final int SHORT = 16;

    /** A value this many typical distances from the centre takes 40 of the 50 bits of a sum of squares. */
    private static final double FILL_DISTANCE = 0x1p20;

    private final Series values;
    private final int index;
    private final Series weights;
    private final Threads threads;
    private final double centre;
    private final double typicalDistance;
    private final double fillBeyond;
    private final Totals lower = new Totals();
    private final Totals upper = new Totals();
    private final double reach;
    private final Lazy<RowSet> changes = new Lazy<>(this::findChanges);

    private Column(Series values, int index, Series weights, Threads threads) {
        this.values = values;
        this.index = index;
        this.weights = weights;
        this.threads = threads;
        double[] sample = new double[Math.min(size(), SAMPLES)];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = value((int) ((2L * i + 1) * size() / (2L * sample.length)));
        }
        Arrays.sort(sample);
        this.centre = sample[sample.length / 2];
        this.typicalDistance = typicalDistance(sample, centre);
        this.fillBeyond = FILL_DISTANCE * typicalDistance;
        threads.overRows(size(), lower, upper);
        this.reach = Math.max(lower.reach, upper.reach);
    }

    public static List<Column> of(Series series, Threads threads) {
        return threads.map(series.columnCount(), series.size(), index -> new Column(series, index, series, threads));
    }

    /** Makes something for each column, on several threads if the bind may. */
    public static <T> List<T> map(List<Column> columns, IntFunction<T> ofColumn) {
        return columns.get(0).threads.map(columns.size(), columns.get(0).size(), ofColumn);
    }

    /** The threads of the bind. Whatever is built later, during a call, must not use them. */
    public Threads threads() {
        return threads;
    }

    /** Makes a column of other values for the same rows, from a function that two threads may call. */
    public Column with(IntToDoubleFunction valueOfRow) {
        double[] others = new double[size()];
        threads.overRows(size(), (from, to) -> {
            for (int row = from; row < to; row++) {
                others[row] = valueOfRow.applyAsDouble(row);
            }
        });
        return new Column(Series.of(others), 0, weights, threads);
    }

    public int size() {
        return values.size();
    }

    public double value(int row) {
        return values.value(row, index);
    }

    public boolean isWeighted() {
        return weights.hasWeights();
    }

    public double weight(int row) {
        return weights.weight(row);
    }

    public double totalWeight() {
        return lower.weight + upper.weight;
    }

    /** The median of a sample of the values. */
    public double centre() {
        return centre;
    }

    /** The median of the sample's distances from the centre that are not 0; infinite if there are none. */
    public double typicalDistance() {
        return typicalDistance;
    }

    /** The largest distance from the centre. */
    public double reach() {
        return reach;
    }

    /** The weighted sum of the distances from the centre. */
    public double distances() {
        return lower.distances + upper.distances;
    }

    /** The weighted sum of their squares, or a little if it is less: bounds made from it then cover underflow. */
    public double squares() {
        return Math.max(lower.squares + upper.squares, 1e-280);
    }

    /** The larger of the distances of the two halves of the rows. */
    public double halfDistances() {
        return Math.max(lower.distances, upper.distances);
    }

    /** The same for the squares. */
    public double halfSquares() {
        return Math.max(lower.squares, upper.squares);
    }

    public boolean hasFillValues() {
        return reach() > fillBeyond;
    }

    /** Whether a row is as far out as a fill value. */
    public boolean isFillValue(int row) {
        return Math.abs(value(row) - centre) > fillBeyond;
    }

    /** Whether a range has at most one value, in O(1). */
    public boolean isConstant(int from, int to) {
        for (int row = from + 1; row < to; row++) {
            if (value(row) != value(from)) {
                return false;
            }
            if (row - from == SHORT) {
                return !changes.get().hasAny(row, to);
            }
        }
        return true;
    }

    public static boolean areConstant(List<Column> columns, int from, int to) {
        for (int j = 0; j < columns.size(); j++) {
            if (!columns.get(j).isConstant(from, to)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the values never fall, or never rise. */
    public boolean isSorted() {
        boolean rising = true;
        boolean falling = true;
        for (int row = 1; row < size() && (rising || falling); row++) {
            rising &= value(row - 1) <= value(row);
            falling &= value(row - 1) >= value(row);
        }
        return rising || falling;
    }

    private RowSet findChanges() {
        return RowSet.of(size(), row -> row > 0 && value(row) != value(row - 1));
    }

    /** The median of the distances that are not 0, by merging the two sides of the sorted sample. */
    private static double typicalDistance(double[] sample, double centre) {
        int below = sample.length / 2;
        int above = below;
        while (below >= 0 && sample[below] == centre) {
            below--;
        }
        while (above < sample.length && sample[above] == centre) {
            above++;
        }
        double distance = Double.POSITIVE_INFINITY;
        for (int left = (below + 2 + sample.length - above) / 2; left > 0; left--) {
            boolean down = above == sample.length || (below >= 0 && centre - sample[below] < sample[above] - centre);
            distance = down ? centre - sample[below--] : sample[above++] - centre;
        }
        return distance;
    }

    private final class Totals implements Threads.Rows {
        double reach;
        double weight;
        double distances;
        double squares;

        @Override
        public void run(int from, int to) {
            boolean weighted = isWeighted();
            double farthest = reach;
            double weightSum = 0;
            double distanceSum = 0;
            double squareSum = 0;
            for (int row = from; row < to; row++) {
                double distance = Math.abs(value(row) - centre);
                if (distance > farthest) {
                    farthest = distance;
                }
                double rowWeight = weighted ? weight(row) : 1;
                weightSum += rowWeight;
                distanceSum += rowWeight * distance;
                squareSum += rowWeight * distance * distance;
            }
            reach = farthest;
            weight += weightSum;
            distances += distanceSum;
            squares += squareSum;
        }
    }
}
