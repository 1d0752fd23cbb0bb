package dev.cleave.engine.select.length;

import dev.cleave.engine.select.length.Whitener.Filtered;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The filter for a slow first-order autoregression under white noise. */
record SlowNoiseFilter(double theta, double phi, double start, Filtered filtered) {

    /** Each memory that is tried under white noise is this many times the last; the best is then refined. */
    private static final double MEMORY_RATIO = 4;

    private static final int REFINEMENTS = 3;

    /** Overwrites residuals with their innovations. */
    void apply(float[] residuals, int size) {
        double state = start;
        for (int row = 0; row < size; row++) {
            double next = residuals[row] + theta * state;
            residuals[row] = (float) (next - phi * state);
            state = next;
        }
    }

    /** Searches for the best memory. */
    static SlowNoiseFilter fit(float[] residuals, int size) {
        TreeMap<Double, SlowNoiseFilter> byLogMemory = new TreeMap<>();
        double step = Math.log(MEMORY_RATIO);
        // It ends once two memories in a row have been worse.
        for (double log = 0;
                log == 0 || (log < Math.log(size / 2.0) && log < best(byLogMemory) + 2.5 * step);
                log += step) {
            byLogMemory.put(log, withMemory(residuals, size, Math.exp(log)));
        }
        for (int round = 0; round < REFINEMENTS; round++) {
            double log = refined(byLogMemory);
            byLogMemory.computeIfAbsent(log, key -> withMemory(residuals, size, Math.exp(key)));
        }
        return Objects.requireNonNull(byLogMemory.get(best(byLogMemory)));
    }

    private static double best(NavigableMap<Double, SlowNoiseFilter> tried) {
        return Collections.min(
                        tried.entrySet(),
                        Comparator.comparingDouble(
                                entry -> entry.getValue().filtered.variance()))
                .getKey();
    }

    /** The lowest point of the parabola through the best memory and its neighbours; at an end, halfway to the next. */
    private static double refined(NavigableMap<Double, SlowNoiseFilter> tried) {
        double best = best(tried);
        Map.Entry<Double, SlowNoiseFilter> below = tried.lowerEntry(best);
        Map.Entry<Double, SlowNoiseFilter> above = tried.higherEntry(best);
        if (below == null || above == null) {
            return (best + (below != null ? below.getKey() : above != null ? above.getKey() : best)) / 2;
        }
        double least = Objects.requireNonNull(tried.get(best)).filtered.variance();
        double left = (below.getValue().filtered.variance() - least) / (best - below.getKey());
        double right = (above.getValue().filtered.variance() - least) / (above.getKey() - best);
        return left + right > 0
                ? (below.getKey() + best) / 2 + left / (left + right) * (above.getKey() - below.getKey()) / 2
                : best;
    }

    /**
     * The steady Kalman filter of that noise is an ARMA(1, 1): with u = r + θ u', the innovation is u - φ u'. So for a
     * given θ, one pass finds the best φ by least squares.
     */
    private static SlowNoiseFilter withMemory(float[] residuals, int size, double memory) {
        double theta = 1 - 1 / memory;
        double start = 0;
        double squared = theta * theta;
        int last = (int) Math.min(size - 1, 8 * memory);
        // Both loops take two rows at a step, since each state must wait for the one before.
        for (int row = last; row > 0; row -= 2) {
            start = (residuals[row - 1] + theta * residuals[row]) + squared * start;
        }
        start = last % 2 == 0 ? residuals[0] + theta * start : start;
        double state = start;
        double squares = 0;
        double cross = 0;
        double states = 0;
        for (int row = 0; row < size - 1; row += 2) {
            double first = residuals[row];
            double second = residuals[row + 1];
            double between = first + theta * state;
            squares += first * first + second * second;
            cross += first * state + second * between;
            states += state * state + between * between;
            state = (second + theta * first) + squared * state;
        }
        if (size % 2 == 1) {
            squares += (double) residuals[size - 1] * residuals[size - 1];
            cross += residuals[size - 1] * state;
            states += state * state;
        }
        // The gain is φ - θ. It stays positive, and φ below 1.
        double gain = states > 0 ? Math.max(0, Math.min((1 - theta) * (1 - 1.0 / size), cross / states)) : 0;
        double variance = Math.max(squares * 1e-12, squares - gain * (2 * cross - gain * states)) / size;
        double phi = theta + gain;
        double ratio = (1 - theta) / (1 - phi);
        // The start was read off the first rows, so it is paid for.
        double overhead =
                2 * Math.log(size) + Math.log1p(gain * gain * start * start / variance / (1 - theta * theta)) + 1;
        return new SlowNoiseFilter(theta, phi, start, new Filtered(overhead, variance, variance * ratio * ratio));
    }
}
