package dev.cleave.algorithms.joined;

import dev.cleave.api.LineError;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects the parabolas that reach one position, and forgets those that others make needless. A parabola is {@code
 * least + curvature * |value - centre|^2}. A flat one, which leaves the value free, lowers the ceiling.
 */
abstract class Frontier {

    // Where a parabola's numbers stand among its terms.
    static final int LEAST = 0;
    static final int CURVATURE = 1;
    static final int CENTRE = 2;

    /** A parabola must gain this much to be kept, or rounding would keep every one of many equal paths. */
    final double tie;

    int position;
    double ceiling;

    /** The path of the flat parabola at the ceiling, if there is one. */
    Knot.@Nullable Path flat;

    /** The work since it was last taken, in calls as quick as those of l2. */
    private double work;

    Frontier(double tie) {
        this.tie = tie;
    }

    /** Forgets everything, and turns to a position where only values under a ceiling matter. */
    void open(int newPosition, double newCeiling) {
        position = newPosition;
        ceiling = newCeiling;
        flat = null;
    }

    /** The knot at position 0, where the line may start at any value. */
    final Knot start() {
        open(0, 0);
        flat = new Knot.Path(0, null);
        return Objects.requireNonNull(close());
    }

    /** Offers a knot's parabolas, carried over a segment that costs {@code base} at best. Tells if any was kept. */
    abstract boolean offer(Knot source, double base, LineError line);

    /** The knot with all that was kept, or null if that is nothing. */
    abstract @Nullable Knot close();

    final boolean offerFlat(double value, Knot.Path before) {
        if (value >= ceiling) {
            return false;
        }
        ceiling = value;
        flat = new Knot.Path(position, before);
        return true;
    }

    final void count(double more) {
        work += more;
    }

    final double takeWork() {
        double taken = work;
        work = 0;
        return taken;
    }
}
