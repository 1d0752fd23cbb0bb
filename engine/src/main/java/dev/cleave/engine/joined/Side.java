package dev.cleave.engine.joined;

import dev.cleave.api.LineError;

/**
 * The least cost of all the rows on one side of a knot, as a function of the knot's value in each column: {@code least +
 * curvature * |value - centre|^2}. Immutable.
 */
final class Side {

    /** No rows, which leave the value free. */
    static final Side EMPTY = new Side(0, 0, new double[0]);

    private final double least;
    private final double curvature;
    private final double[] centre;

    private Side(double least, double curvature, double[] centre) {
        this.least = least;
        this.curvature = curvature;
        this.centre = centre;
    }

    double centre(int column) {
        return curvature > 0 ? centre[column] : 0;
    }

    /** Takes in the segment that starts at this knot, and gives the rows before its end. */
    Side forward(double cost, LineError line) {
        double held = curvature / (1 + curvature / line.startWeight());
        double next = held * line.coupling() * line.coupling() + line.endWeight();
        double[] moved = new double[line.columnCount()];
        double added = 0;
        for (int column = 0; column < moved.length; column++) {
            double miss = centre(column) - line.bestStart(column);
            added += held * miss * miss * (next > 0 ? line.endWeight() / next : 1);
            moved[column] = line.bestEnd(column) - (next > 0 ? held * line.coupling() * miss / next : 0);
        }
        return new Side(least + cost + added, next, moved);
    }

    /** Takes in the segment that ends at this knot, and gives the rows from its start on. */
    Side backward(double cost, LineError line) {
        double atEnd = curvature + line.endWeight();
        double share = atEnd > 0 ? curvature / atEnd : 0;
        double give = 1 / line.startWeight() + (atEnd > 0 ? line.coupling() * line.coupling() / atEnd : 0);
        double[] moved = new double[line.columnCount()];
        double added = 0;
        for (int column = 0; column < moved.length; column++) {
            double miss = centre(column) - line.bestEnd(column);
            added += share * line.endWeight() * miss * miss;
            moved[column] = line.bestStart(column) - line.coupling() * share * miss;
        }
        return new Side(least + cost + added, 1 / give, moved);
    }

    /** The least cost of both sides of a knot together. */
    double meet(Side other) {
        double held = curvature > 0 && other.curvature > 0 ? 1 / (1 / curvature + 1 / other.curvature) : 0;
        double total = least + other.least;
        for (int column = 0; held > 0 && column < centre.length; column++) {
            total += held * (centre[column] - other.centre[column]) * (centre[column] - other.centre[column]);
        }
        return total;
    }

    /** How far these rows pull a segment's start value from the one that suits the segment, as a share of the way. */
    double pull(LineError line) {
        return curvature / (curvature + line.startWeight());
    }
}
