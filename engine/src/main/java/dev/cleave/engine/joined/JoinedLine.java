package dev.cleave.engine.joined;

import dev.cleave.api.LineError;
import dev.cleave.api.SegmentCost;
import java.util.Arrays;

/**
 * The best unbroken line that bends at given boundaries. It also tells what the whole line would cost, fitted anew, with
 * one knot moved, taken out or added, each in O(1). Immutable.
 */
public final class JoinedLine {

    private final SegmentCost lines;
    private final int[] boundaries;
    private final LineError[] errors;
    private final Side[] before;
    private final Side[] after;

    /** For each knot and column, the line's value as a {@link LineError} measures it. */
    private final double[][] values;

    /** For each segment, what the line costs there beyond the segment's own best line. */
    private final double[] excess;

    private JoinedLine(SegmentCost lines, int[] boundaries) {
        int k = boundaries.length - 1;
        this.lines = lines;
        this.boundaries = boundaries;
        this.errors = new LineError[k];
        this.before = new Side[k + 1];
        this.after = new Side[k + 1];
        this.excess = new double[k];
        before[0] = Side.EMPTY;
        after[k] = Side.EMPTY;
        for (int i = 0; i < k; i++) {
            errors[i] = error(boundaries[i], boundaries[i + 1]);
            before[i + 1] = before[i].forward(lines.cost(boundaries[i], boundaries[i + 1]), errors[i]);
        }
        this.values = new double[k + 1][errors[0].columnCount()];
        Arrays.setAll(values[k], before[k]::centre);
        for (int i = k - 1; i >= 0; i--) {
            LineError line = errors[i];
            after[i] = after[i + 1].backward(lines.cost(boundaries[i], boundaries[i + 1]), line);
            for (int column = 0; column < values[i].length; column++) {
                double endMiss = values[i + 1][column] - line.bestEnd(column);
                double suits = line.bestStart(column) - line.coupling() * endMiss;
                double startMiss = before[i].pull(line) * (before[i].centre(column) - suits);
                values[i][column] = suits + startMiss;
                // An infinite weight allows no miss, and adds nothing.
                excess[i] += line.endWeight() * endMiss * endMiss
                        + (startMiss == 0 ? 0 : line.startWeight() * startMiss * startMiss);
            }
        }
    }

    /** Fits the line, under a cost that has a {@link LineError}. */
    public static JoinedLine of(SegmentCost lines, int[] boundaries) {
        return new JoinedLine(lines, boundaries.clone());
    }

    /** The line through other knots. */
    public JoinedLine through(int[] others) {
        return of(lines, others);
    }

    public int[] boundaries() {
        return boundaries.clone();
    }

    public int segmentCount() {
        return errors.length;
    }

    public int boundary(int knot) {
        return boundaries[knot];
    }

    public double cost() {
        return before[errors.length].meet(Side.EMPTY);
    }

    /** What a segment costs beyond its own best line. */
    public double excess(int segment) {
        return excess[segment];
    }

    /** What the line would cost if it had no knot between two of its knots. */
    public double costWithout(int first, int last) {
        return forward(before[first], boundaries[first], boundaries[last]).meet(after[last]);
    }

    /** What it would cost if its only knot between two of its knots were at a position. */
    public double costWith(int first, int position, int last) {
        return forward(forward(before[first], boundaries[first], position), position, boundaries[last])
                .meet(after[last]);
    }

    /** The knot at a boundary, or a negative number if there is none. */
    int knotAt(int position) {
        return Arrays.binarySearch(boundaries, position);
    }

    /** How far the line starts above a segment's own best line. */
    double aboveStart(int segment, int column) {
        return values[segment][column] - errors[segment].bestStart(column);
    }

    /** The same at its end. */
    double aboveEnd(int segment, int column) {
        return values[segment + 1][column] - errors[segment].bestEnd(column);
    }

    /** The variance of the rise of a segment's own line, for rows of variance 1; not finite if they have one time. */
    double riseVariance(int segment) {
        LineError line = errors[segment];
        return Double.isInfinite(line.startWeight())
                ? Double.NaN
                : 1 / line.startWeight() + (1 + line.coupling()) * (1 + line.coupling()) / line.endWeight();
    }

    private Side forward(Side side, int from, int to) {
        return side.forward(lines.cost(from, to), error(from, to));
    }

    private LineError error(int from, int to) {
        return lines.lineError(from, to).orElseThrow();
    }
}
