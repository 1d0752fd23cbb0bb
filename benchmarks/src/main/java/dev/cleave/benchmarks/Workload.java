package dev.cleave.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/** The seeded series that the benchmarks run on. */
public enum Workload {
    /** 20 levels, jumps of 0.5 to 2, unit noise. */
    STEPS,
    /** A new level about every 1,000 rows, jumps of 1 to 3, unit noise. */
    MANY,
    /** A Gaussian random walk. */
    WALK,
    /** A slow sine on a ramp, light noise. */
    TREND,
    /** Unit noise, no change at all. */
    NOISE,
    /** Steps in 8 columns. */
    MULTI,
    /** Poisson counts at 20 rates. */
    COUNTS;

    private static final int LEVELS = 20;
    private static final int MULTI_COLUMNS = 8;
    private static final long SEED = 1;

    double[][] columns(int rows) {
        SplittableRandom random = new SplittableRandom(SEED);
        int[] ends = ends(random, rows, this == MANY ? Math.max(2, rows / 1000) : LEVELS);
        double[][] columns = new double[this == MULTI ? MULTI_COLUMNS : 1][rows];
        for (double[] column : columns) {
            double level = 0;
            int row = 0;
            for (int end : ends) {
                double jump = this == MANY ? random.nextDouble(1, 3) : random.nextDouble(0.5, 2);
                level += random.nextBoolean() ? jump : -jump;
                for (; row < end; row++) {
                    column[row] = value(level, row / (rows - 1.0), row == 0 ? 0 : column[row - 1], random);
                }
            }
        }
        return columns;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private double value(double level, double at, double last, SplittableRandom random) {
        return switch (this) {
            case STEPS, MANY, MULTI -> level + random.nextGaussian();
            case WALK -> last + random.nextGaussian();
            case TREND -> 10 * at + Math.sin(12 * at) + 0.05 * random.nextGaussian();
            case NOISE -> random.nextGaussian();
            case COUNTS -> arrivals(20 * Math.exp(0.25 * level), random);
        };
    }

    private static int[] ends(SplittableRandom random, int rows, int pieces) {
        double[] shares = random.doubles(pieces, 0.3, 1.7).toArray();
        Arrays.parallelPrefix(shares, Double::sum);
        return Arrays.stream(shares)
                .mapToInt(share -> (int) Math.round(share / shares[pieces - 1] * rows))
                .toArray();
    }

    private static int arrivals(double rate, SplittableRandom random) {
        int count = 0;
        for (double time = random.nextExponential(); time < rate; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
