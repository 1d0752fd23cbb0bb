package dev.cleave.engine.select.length;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Finds the filter that predicts residuals best: none, an autoregression, or a first-order one under white noise. It
 * keeps its buffers between calls. They hold floats, which halves the memory and is ample for a likelihood.
 */
final class Whitener {

    /** Enough for a smooth curve or a few overlaid oscillations. */
    private static final int MAX_ORDER = 12;

    /** Each memory that is tried under white noise is this many times the last; the best is then refined. */
    private static final double MEMORY_RATIO = 4;

    private static final int REFINEMENTS = 3;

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

    private record Smoothed(double theta, double phi, double start, Filtered filtered) {}

    private final float[] forward;
    private final float[] backward;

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
        Smoothed smoothed = BlockSums.wander(residuals, size, variance, forward) ? smoothed(residuals, size) : null;
        double toBeat = smoothed == null ? Double.POSITIVE_INFINITY : smoothed.filtered.length(size, floor);
        best = autoregression(residuals, size, floor, best, toBeat);
        if (smoothed == null || best.length(size, floor) < toBeat) {
            return best;
        }
        double state = smoothed.start;
        for (int row = 0; row < size; row++) {
            double next = residuals[row] + smoothed.theta * state;
            residuals[row] = (float) (next - smoothed.phi * state);
            state = next;
        }
        return smoothed.filtered;
    }

    /** Burg's recursion, which stays accurate on smooth series. It overwrites the residuals only if it beats a rival. */
    private Filtered autoregression(float[] residuals, int size, double floor, Filtered white, double rival) {
        System.arraycopy(residuals, 0, forward, 0, size);
        System.arraycopy(residuals, 0, backward, 0, size);
        Filtered best = white;
        double overhead = 0;
        double gain = 1;
        // Two orders that do not pay end the search.
        for (int order = 1, paid = 0; order <= Math.min(Math.min(MAX_ORDER, size / 8), paid + 2); order++) {
            double reflection = reflection(order, size);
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

    private double reflection(int order, int size) {
        double cross = 0;
        double energy = 0;
        for (int row = order; row < size; row++) {
            double ahead = forward[row];
            double behind = backward[row - order];
            cross += ahead * behind;
            energy += ahead * ahead + behind * behind;
        }
        double limit = 1 - 1e-12;
        return energy > 0 ? Math.max(-limit, Math.min(limit, 2 * cross / energy)) : 0;
    }

    private double advance(int order, int size, double reflection) {
        double squares = 0;
        for (int row = order; row < size; row++) {
            double ahead = forward[row];
            double behind = backward[row - order];
            double error = ahead - reflection * behind;
            forward[row] = (float) error;
            backward[row - order] = (float) (behind - reflection * ahead);
            squares += error * error;
        }
        return squares;
    }

    /** Searches the memory of the filter for a slow autoregression under white noise. */
    private static Smoothed smoothed(float[] residuals, int size) {
        TreeMap<Double, Smoothed> byLogMemory = new TreeMap<>();
        double step = Math.log(MEMORY_RATIO);
        // It ends once two memories in a row have been worse.
        for (double log = 0;
                log == 0 || (log < Math.log(size / 2.0) && log < best(byLogMemory) + 2.5 * step);
                log += step) {
            byLogMemory.put(log, smoothedWith(residuals, size, Math.exp(log)));
        }
        for (int round = 0; round < REFINEMENTS; round++) {
            double log = refined(byLogMemory);
            byLogMemory.computeIfAbsent(log, key -> smoothedWith(residuals, size, Math.exp(key)));
        }
        return Objects.requireNonNull(byLogMemory.get(best(byLogMemory)));
    }

    private static double best(NavigableMap<Double, Smoothed> tried) {
        return Collections.min(
                        tried.entrySet(), Comparator.comparingDouble(entry -> entry.getValue().filtered.variance))
                .getKey();
    }

    /** The lowest point of the parabola through the best memory and its neighbours; at an end, halfway to the next. */
    private static double refined(NavigableMap<Double, Smoothed> tried) {
        double best = best(tried);
        Map.Entry<Double, Smoothed> below = tried.lowerEntry(best);
        Map.Entry<Double, Smoothed> above = tried.higherEntry(best);
        if (below == null || above == null) {
            return (best + (below != null ? below.getKey() : above != null ? above.getKey() : best)) / 2;
        }
        double least = Objects.requireNonNull(tried.get(best)).filtered.variance;
        double left = (below.getValue().filtered.variance - least) / (best - below.getKey());
        double right = (above.getValue().filtered.variance - least) / (above.getKey() - best);
        return left + right > 0
                ? (below.getKey() + best) / 2 + left / (left + right) * (above.getKey() - below.getKey()) / 2
                : best;
    }

    /**
     * The steady Kalman filter of that noise is an ARMA(1, 1): with u = r + θ u', the innovation is u - φ u'. So for a
     * given θ, one pass finds the best φ by least squares.
     */
    private static Smoothed smoothedWith(float[] residuals, int size, double memory) {
        double theta = 1 - 1 / memory;
        double start = 0;
        for (int row = (int) Math.min(size - 1, 8 * memory); row >= 0; row--) {
            start = residuals[row] + theta * start;
        }
        double state = start;
        double squares = 0;
        double cross = 0;
        double states = 0;
        for (int row = 0; row < size; row++) {
            double residual = residuals[row];
            squares += residual * residual;
            cross += residual * state;
            states += state * state;
            state = residual + theta * state;
        }
        // The gain is φ - θ. It stays positive, and φ below 1.
        double gain = states > 0 ? Math.max(0, Math.min((1 - theta) * (1 - 1.0 / size), cross / states)) : 0;
        double variance = Math.max(squares * 1e-12, squares - gain * (2 * cross - gain * states)) / size;
        double phi = theta + gain;
        double ratio = (1 - theta) / (1 - phi);
        // The start was read off the first rows, so it is paid for.
        double overhead =
                2 * Math.log(size) + Math.log1p(gain * gain * start * start / variance / (1 - theta * theta)) + 1;
        return new Smoothed(theta, phi, start, new Filtered(overhead, variance, variance * ratio * ratio));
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
