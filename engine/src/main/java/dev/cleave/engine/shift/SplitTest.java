package dev.cleave.engine.shift;

import dev.cleave.engine.rows.Medians;
import java.util.Arrays;

/**
 * The likelihood ratio of two levels, or lines, against one.
 *
 * @param values of the window, none missing
 * @param split the number of them before the change
 * @param nearby residuals from outside a window that is too short to tell the size of the noise
 */
record SplitTest(double[] times, double[] values, int split, double[] nearby, boolean lines) {

    /** Enough for slow waves under white noise. */
    private static final int HIGHEST_ORDER = 8;

    private static final int POINTS_PER_ORDER = 15;

    /** A side's own variance counts beside this many points' worth of the pooled one. */
    private static final double PRIOR_POINTS = 4;

    /** Deviations this much smaller than the values are rounding. */
    private static final double ROUNDING = 1e-13;

    SplitScore score() {
        int count = values.length;
        int fitted = lines ? 4 : 2;
        int total = count + nearby.length;
        double size = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (split == 0 || split == count || total <= fitted + 1 || size == 0) {
            return SplitScore.NONE;
        }
        double[] normal = Arrays.stream(values).map(value -> value / size).toArray();
        double[] outside = Arrays.stream(nearby).map(value -> value / size).toArray();
        normalise(normal, outside);
        double[] apart = residuals(normal, split);
        double within = squares(apart, 0, count) / Math.max(1, count - fitted);
        atLeastAsLoud(outside, within);

        int highest = Math.min(HIGHEST_ORDER, Math.max(total > fitted + 2 ? 1 : 0, total / POINTS_PER_ORDER));
        Innovations two = new Innovations(joined(outside, apart), highest);

        Innovations one = new Innovations(joined(outside, residuals(normal, 0)), highest);
        // The null gets one more lag than the residuals ask for. With any number it would take a true step for a slow
        // swing.
        int order = Math.max(two.bestOrder(), Math.min(one.bestOrder(), two.bestOrder() + 1));
        double floor = ROUNDING * ROUNDING;
        // With the degrees of freedom in place of the count, the ratio keeps to its distribution in short windows.
        double ratio = (total - fitted - order - 0.5)
                * Math.log((one.variance(order) + floor) / (two.variance(order) + floor));
        return ratio > 0
                ? new SplitScore(ratio / unevenness(apart, within), lines, count, one.pull(order))
                : SplitScore.NONE;
    }

    /** Replaces values with their deviations from where the null hypothesis puts them, on a normal scale. */
    private void normalise(double[] window, double[] outside) {
        int count = window.length;
        double[] noise = lines ? residuals(window, split) : window.clone();
        double before = centre(noise, 0, split);
        double after = centre(noise, split, count);
        HeavyTails tails = HeavyTails.of(joined(outside, noise));
        double[] deviations = lines ? residuals(window, 0) : window;
        double level = lines ? Medians.of(deviations.clone()) : (2 * split >= count ? before : after);
        Arrays.setAll(window, i -> tails.normalised(deviations[i] - level));
        Arrays.setAll(outside, i -> tails.normalised(outside[i]));
    }

    /** Subtracts the median of a range from it, and returns that. */
    private static double centre(double[] values, int from, int to) {
        double median = Medians.of(Arrays.copyOfRange(values, from, to));
        for (int i = from; i < to; i++) {
            values[i] -= median;
        }
        return median;
    }

    /** Quiet rows elsewhere say nothing for a noisy window. */
    private static void atLeastAsLoud(double[] outside, double variance) {
        double own = squares(outside, 0, outside.length) / outside.length;
        double factor = Math.sqrt(variance / own);
        for (int i = 0; own < variance && i < outside.length; i++) {
            outside[i] = own > 0 ? outside[i] * factor : 0;
        }
    }

    /** Welch's variance of the difference over the pooled one: a short, noisy side is less sure than pooling says. */
    private double unevenness(double[] residuals, double pooled) {
        int[] edges = {0, split, residuals.length};
        double own = 0;
        double shared = 0;
        for (int side = 0; side < 2; side++) {
            int count = edges[side + 1] - edges[side];
            double degrees = Math.max(0, count - (lines ? 2 : 1));
            own += (squares(residuals, edges[side], edges[side + 1]) + PRIOR_POINTS * pooled)
                    / (degrees + PRIOR_POINTS)
                    / count;
            shared += pooled / count;
        }
        return own > shared && pooled > ROUNDING * ROUNDING ? own / shared : 1;
    }

    /** Around one fit on either side of a cut; a cut at 0 is none. */
    private double[] residuals(double[] points, int cut) {
        Line first = Line.fit(i -> times[i], i -> points[i], i -> 1, 0, cut, lines);
        Line second = Line.fit(i -> times[i], i -> points[i], i -> 1, cut, points.length, lines);
        double[] residuals = new double[points.length];
        Arrays.setAll(residuals, i -> points[i] - (i < cut ? first : second).at(times[i]));
        return residuals;
    }

    private static double squares(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i] * values[i];
        }
        return sum;
    }

    private static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
