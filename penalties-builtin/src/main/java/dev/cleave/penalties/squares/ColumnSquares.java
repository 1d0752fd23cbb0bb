package dev.cleave.penalties.squares;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.sums.SquareSums;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * The cost of one unweighted column: {@code sum(y^2) - sum(y)^2 / m} over the m rows, where y is a value less the
 * column's centre. Both sums are differences of {@link SquareSums}.
 *
 * <p>The rest of the class decides whether that subtraction has left enough digits. An empty range gives NaN, which
 * fails every such test.
 */
final class ColumnSquares extends Squares {

    /** An error e in the sum moves {@code sum^2 / m} by {@code 2 mean e}; the hundredth covers {@code e^2 / m}. */
    private static final double SUM_ERROR_FACTOR = 2.01;

    /**
     * The formula rounds at most five times, each by a unit of something no larger than the column's squares; the
     * hundredth covers the products of those errors.
     */
    private static final double ROUNDINGS = 5.01;

    /** Each end of a range has a low part that is cut to a whole unit; the hundredth covers its scaling. */
    private static final double LOW_UNITS_LOST = 2.01;

    private final Column column;
    private final double centre;
    private final double[] high;
    private final int[] low;
    private final double sumGrid;
    private final double sumUnit;
    private final double squaresUnit;

    /** What the formula loses if both sums are off by their grids. No mean is beyond the reach. */
    private final double gridError;

    private final double trustedFrom;

    // The same for both parts of the sums, which has a share for each row.
    private final double refinedFrom;
    private final double refinedPerRow;

    ColumnSquares(Column column) {
        super(List.of(column));
        SquareSums sums = new SquareSums(column);
        this.column = column;
        this.centre = column.centre();
        this.high = sums.high();
        this.low = sums.low();
        this.sumGrid = sums.sumGrid();
        this.sumUnit = sumGrid * SquareSums.LOW_UNIT;
        this.squaresUnit = sums.squaresGrid() * SquareSums.LOW_UNIT;
        this.gridError = sums.squaresGrid() + SUM_ERROR_FACTOR * column.reach() * sumGrid;
        this.trustedFrom = Rounding.TRUST * (gridError + ROUNDINGS * Rounding.UNIT * column.squares());
        this.refinedFrom = Rounding.TRUST * gridError * lowError(0);
        this.refinedPerRow = Rounding.TRUST * gridError * SquareSums.ROW_ERROR;
    }

    @Override
    public double cost(int from, int to) {
        double cost = quick(from, to, high[2 * to] - high[2 * from], high[2 * to + 1] - high[2 * from + 1]);
        return cost >= 0 ? cost : carefully(from, to);
    }

    // Doubtful results wait for a second loop, so that the first holds no call.
    @Override
    public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        double sumTo = high[2 * to];
        double squaresTo = high[2 * to + 1];
        long signs = 0;
        for (int i = first; i < limit; i++) {
            int from = starts[i];
            double cost = quick(from, to, sumTo - high[2 * from], squaresTo - high[2 * from + 1]);
            costs[i] = cost;
            signs |= Double.doubleToRawLongBits(cost);
        }
        for (int i = first; signs < 0 && i < limit; i++) {
            if (costs[i] < 0) {
                costs[i] = carefully(starts[i], to);
            }
        }
    }

    @Override
    public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        double sumFrom = high[2 * from];
        double squaresFrom = high[2 * from + 1];
        long signs = 0;
        for (int i = first; i < limit; i++) {
            int to = ends[i];
            double cost = quick(from, to, high[2 * to] - sumFrom, high[2 * to + 1] - squaresFrom);
            costs[i] = cost;
            signs |= Double.doubleToRawLongBits(cost);
        }
        for (int i = first; signs < 0 && i < limit; i++) {
            if (costs[i] < 0) {
                costs[i] = carefully(from, ends[i]);
            }
        }
    }

    private double quick(int from, int to, double sum, double squares) {
        double rows = to - from;
        double inverse = 1 / rows;
        double cost = squares - sum * inverse * sum;
        if (cost >= trustedFrom) {
            return cost;
        }
        cost = fromBothParts(from, to, sum, squares, rows, inverse);
        if (cost >= refinedFrom + rows * refinedPerRow) {
            return cost;
        }
        return to - from < 2 ? 0 : DOUBTFUL;
    }

    @Override
    double refined(int from, int to, double trust) {
        double rows = to - from;
        double cost = fromBothParts(
                from, to, high[2 * to] - high[2 * from], high[2 * to + 1] - high[2 * from + 1], rows, 1 / rows);
        return cost >= trust * gridError * lowError(rows) ? cost : DOUBTFUL;
    }

    /** Moves the sums to a centre near the mean, with exact products, after which little is left to cancel. */
    private double fromBothParts(int from, int to, double sum, double squares, double rows, double inverse) {
        double near = sum * inverse;
        double sumLow = (low[2 * to] - low[2 * from]) * sumUnit;
        double squaresLow = (low[2 * to + 1] - low[2 * from + 1]) * squaresUnit;
        double rest = Rounding.minusNearProduct(sum, near, rows) + sumLow;
        return (Rounding.minusProduct(squares, near, sum) + squaresLow)
                - (near * (sumLow + rest) + rest * rest * inverse);
    }

    @Override
    public Optional<IntToDoubleFunction> squaresOf() {
        return Optional.of(column::value);
    }

    @Override
    public double weight(int from, int to) {
        return to - from;
    }

    @Override
    public double mean(int from, int to, int column) {
        double rows = to - from;
        double mean = new DoubleDouble()
                .setSum(high[2 * to] - high[2 * from], (low[2 * to] - low[2 * from]) * sumUnit)
                .divide(new DoubleDouble().set(rows))
                .add(centre)
                .value();
        // The margin keeps a mean such as 0.5 from printing as 0.49999999999999994.
        boolean clear = Math.abs(mean) * rows >= 8 * Rounding.FULL_TRUST * sumGrid * lowError(rows);
        return clear ? mean : super.mean(from, to, column);
    }

    /** The error of a sum with both parts, as a share of its grid. */
    private static double lowError(double rows) {
        return LOW_UNITS_LOST * SquareSums.LOW_UNIT + rows * SquareSums.ROW_ERROR;
    }
}
