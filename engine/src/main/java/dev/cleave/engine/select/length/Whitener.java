package dev.cleave.engine.select.length;

/**
 * Finds the filter that predicts residuals best: none, an autoregression, or a first-order one under white noise. It
 * keeps its buffers between calls. They hold floats, which halves the memory and is ample for a likelihood.
 */
final class Whitener {

    /** Enough for a smooth curve or a few overlaid oscillations. */
    private static final int MAX_ORDER = 12;

    /**
     * A filter's outcome.
     *
     * @param overhead the length of its coefficients and of its start
     * @param variance of the innovations
     * @param longRun the variance of a long sum of residuals, per row
     */
    record Filtered(double overhead, double variance, double longRun) {
        double length(int size, double floor) {
            return overhead + InnovationLaws.normal(variance, size, floor);
        }
    }

    private final float[] forward;
    private final float[] backward;

    // The products and the squares of the errors that the next order pairs up.
    private double cross;
    private double energy;

    Whitener(int capacity) {
        this.forward = new float[capacity];
        this.backward = new float[capacity];
    }

    /** Overwrites residuals with the innovations of the best filter. */
    Filtered whiten(float[] residuals, int size, double floor) {
        double variance = squares(residuals, size) / size;
        Filtered best = new Filtered(0, variance, variance);
        if (variance <= floor || size < 8) {
            return best;
        }
        SlowNoiseFilter smoothed =
                BlockSums.wander(residuals, size, variance, forward) ? SlowNoiseFilter.fit(residuals, size) : null;
        double toBeat = smoothed == null
                ? Double.POSITIVE_INFINITY
                : smoothed.filtered().length(size, floor);
        best = autoregression(residuals, size, floor, best, toBeat);
        if (smoothed == null || best.length(size, floor) < toBeat) {
            return best;
        }
        smoothed.apply(residuals, size);
        return smoothed.filtered();
    }

    /** Burg's recursion, which stays accurate on smooth series. It overwrites the residuals only if it beats a rival. */
    private Filtered autoregression(float[] residuals, int size, double floor, Filtered white, double rival) {
        System.arraycopy(residuals, 0, forward, 0, size);
        System.arraycopy(residuals, 0, backward, 0, size);
        start(size);
        Filtered best = white;
        double overhead = 0;
        double gain = 1;
        // Two orders that do not pay end the search.
        for (int order = 1, paid = 0; order <= Math.min(Math.min(MAX_ORDER, size / 8), paid + 2); order++) {
            double reflection = reflection();
            double kept = 1 - reflection * reflection;
            double squares = 0;
            for (int row = 0; row < order; row++) {
                // The first rows have too little past, and are stated with their own, larger variance.
                forward[row] *= (float) Math.sqrt(kept);
                squares += (double) forward[row] * forward[row];
            }
            squares += advance(order, size, reflection);
            overhead += Math.log(size) - order * Math.log(kept);
            gain *= 1 - reflection;
            Filtered filtered = new Filtered(overhead, squares / size, squares / size / (gain * gain));
            double saved = best.length(size, floor) - filtered.length(size, floor);
            if (order > 1 && saved > 0 && filtered.length(size, floor) - rival > saved) {
                // Each order saves less than the last, so the rival is out of reach.
                break;
            }
            if (saved > 0) {
                best = filtered;
                paid = order;
                if (best.length(size, floor) < rival) {
                    System.arraycopy(forward, 0, residuals, 0, size);
                }
            }
        }
        return best;
    }

    /** Adds up the first order's products. Those of later orders come with the pass before them. */
    private void start(int size) {
        double products = 0;
        double squares = 0;
        for (int row = 1; row < size; row++) {
            double ahead = forward[row];
            double behind = forward[row - 1];
            products += ahead * behind;
            squares += ahead * ahead + behind * behind;
        }
        cross = products;
        energy = squares;
    }

    private double reflection() {
        double limit = 1 - 1e-12;
        return energy > 0 ? Math.max(-limit, Math.min(limit, 2 * cross / energy)) : 0;
    }

    /** Applies one order, and returns the squares that it leaves. */
    private double advance(int order, int size, double reflection) {
        double squares = 0;
        double products = 0;
        double energies = 0;
        double earlier = 0;
        for (int row = order; row < size; row++) {
            double ahead = forward[row];
            double behind = backward[row - order];
            double error = ahead - reflection * behind;
            squares += error * error;
            products += error * earlier;
            energies += earlier * earlier;
            earlier = behind - reflection * ahead;
            forward[row] = (float) error;
            backward[row - order] = (float) earlier;
        }
        cross = products;
        energy = energies + Math.max(0, squares - (double) forward[order] * forward[order]);
        return squares;
    }

    private static double squares(float[] values, int size) {
        double squares = 0;
        for (int row = 0; row < size; row++) {
            squares += (double) values[row] * values[row];
        }
        return squares;
    }

    /** Whether innovations are louder in some stretch than chance allows. */
    boolean isUneven(float[] innovations, int size) {
        return BlockSums.uneven(innovations, size, forward);
    }
}
