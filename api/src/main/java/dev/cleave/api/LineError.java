package dev.cleave.api;

import java.util.Arrays;

/**
 * What a straight line costs on a segment beyond the best line, as a quadratic in its two end values. Immutable.
 *
 * <p>The line starts at the time of the segment's first row. It ends at the time of the row after its last, or of the
 * series' last row if there is none. An end value is measured from the value of the first row that has that time, so
 * that neighbouring segments agree on it, and it stays as small as a residual. With the start value {@code u} and the
 * end value {@code v}, each column adds this to {@link SegmentCost#cost}:
 *
 * <pre>{@code
 * x = v - bestEnd(column)
 * startWeight * (u - bestStart(column) + coupling * x)^2 + endWeight * x^2
 * }</pre>
 *
 * <p>Where both ends have the same time, {@code u} must equal {@code v}: the start weight is then infinite and the
 * coupling is -1.
 */
public final class LineError {

    private final double startWeight;
    private final double coupling;
    private final double endWeight;
    private final double[] bestEnds;

    /**
     * Makes the quadratic.
     *
     * @param startWeight above 0, and possibly infinite
     * @param coupling finite
     * @param endWeight finite, 0 or more
     * @param bestEnds the best line's start value and end value, for one column after another
     */
    public LineError(double startWeight, double coupling, double endWeight, double... bestEnds) {
        boolean valid = startWeight > 0 && Double.isFinite(coupling) && endWeight >= 0 && Double.isFinite(endWeight);
        for (double value : bestEnds) {
            valid &= Double.isFinite(value);
        }
        if (!valid || bestEnds.length == 0 || bestEnds.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "a line's error needs a start weight above 0, a finite coupling, a finite"
                            + " end weight of 0 or more and two finite values for each column, found " + startWeight
                            + ", "
                            + coupling + ", " + endWeight + " and " + Arrays.toString(bestEnds));
        }
        this.startWeight = startWeight;
        this.coupling = coupling;
        this.endWeight = endWeight;
        this.bestEnds = bestEnds.clone();
    }

    /** {@return the weight of a miss at the start, once the end value is given} */
    public double startWeight() {
        return startWeight;
    }

    /** {@return how far the best start value falls when the end value rises by 1} */
    public double coupling() {
        return coupling;
    }

    /** {@return the weight of a miss at the end, when the start value is free} */
    public double endWeight() {
        return endWeight;
    }

    /** {@return the number of columns} */
    public int columnCount() {
        return bestEnds.length / 2;
    }

    /**
     * Gives the start value of the best line.
     *
     * @param column the column
     * @return the value
     */
    public double bestStart(int column) {
        return bestEnds[2 * column];
    }

    /**
     * Gives the end value of the best line.
     *
     * @param column the column
     * @return the value
     */
    public double bestEnd(int column) {
        return bestEnds[2 * column + 1];
    }

    /** What it adds to the segments' own costs that their lines must meet. Each step eliminates one knot's value. */
    static double ofJoining(SegmentCost cost, int[] boundaries) {
        double added = 0;
        double curvature = 0;
        double[] centres = {};
        for (int i = 1; i < boundaries.length; i++) {
            LineError line = cost.lineError(boundaries[i - 1], boundaries[i])
                    .orElseThrow(() -> new IllegalArgumentException("joined lines need a cost that has a lineError"));
            centres = i == 1 ? new double[line.columnCount()] : centres;
            double held = curvature / (1 + curvature / line.startWeight);
            curvature = held * line.coupling * line.coupling + line.endWeight;
            for (int column = 0; column < centres.length; column++) {
                double miss = centres[column] - line.bestStart(column);
                added += held * miss * miss * (curvature > 0 ? line.endWeight / curvature : 1);
                centres[column] = line.bestEnd(column) - (curvature > 0 ? held * line.coupling * miss / curvature : 0);
            }
        }
        return added;
    }
}
