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
    COUNTS,
    /** The running total of such counts. */
    COUNTER,
    /** Counts that are nearly all 0, at 5 rates. */
    SPARSE,
    /** A cycle of 1,440 rows, higher on two days in seven, in noise. */
    DAILY,
    /** A timer: 1 for 20 rows in every 60. */
    DUTY,
    /** A slow sensor that reads in halves. */
    COARSE,
    /** A bill to the cent at 5 prices, and its quantity. */
    TARIFF,
    /** 8 faint levels in 200 columns. */
    WIDE,
    /** 10 joined lines, unit noise. */
    ZIGZAG;

    private static final int DAY = 1440;
    private static final long SEED = 1;

    double[][] columns(int rows) {
        SplittableRandom random = new SplittableRandom(SEED);
        int[] ends = ends(random, rows, pieces(rows));
        double[][] columns = new double[columnCount()][rows];
        for (double[] column : columns) {
            double level = 0;
            int row = 0;
            for (int end : ends) {
                double jump = this == MANY ? random.nextDouble(1, 3) : random.nextDouble(0.5, 2);
                level += random.nextBoolean() ? jump : -jump;
                for (; row < end; row++) {
                    column[row] = value(level, row, rows, row == 0 ? 0 : column[row - 1], random);
                }
            }
        }
        for (int row = 0; row < rows; row++) {
            observe(columns, row, random);
        }
        return columns;
    }

    int columnCount() {
        return switch (this) {
            case TARIFF -> 2;
            case MULTI -> 8;
            case WIDE -> 200;
            default -> 1;
        };
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private int pieces(int rows) {
        return switch (this) {
            case MANY -> Math.max(2, rows / 1000);
            case SPARSE, TARIFF -> 5;
            case WIDE -> 8;
            case ZIGZAG -> 10;
            default -> 20;
        };
    }

    private double value(double level, int row, int rows, double last, SplittableRandom random) {
        double at = row / (rows - 1.0);
        return switch (this) {
            case STEPS, MANY, MULTI -> level + random.nextGaussian();
            case WALK, COARSE -> last + random.nextGaussian();
            case TREND -> 10 * at + Math.sin(12 * at) + 0.05 * random.nextGaussian();
            case NOISE -> random.nextGaussian();
            case COUNTS -> arrivals(20 * Math.exp(0.25 * level), random);
            case COUNTER -> last + arrivals(20 * Math.exp(0.25 * level), random);
            case SPARSE -> arrivals(0.005 * Math.exp(0.5 * level), random);
            case DAILY ->
                100 + 20 * Math.sin(2 * Math.PI * row / DAY) + (row / DAY % 7 < 5 ? 0 : 8) + 2 * random.nextGaussian();
            case DUTY -> row % 60 < 20 ? 1 : 0;
            case TARIFF -> (double) Math.round(500 + 30 * level);
            case WIDE -> 0.3 * level + random.nextGaussian();
            case ZIGZAG -> last + 50 * level / rows;
        };
    }

    /** Turns a hidden state, which later rows have built on, into what is recorded. */
    private void observe(double[][] columns, int row, SplittableRandom random) {
        double state = columns[0][row];
        switch (this) {
            case COARSE ->
                columns[0][row] = Math.round(6 * Math.sin(2 * Math.PI * row / (60 * DAY))
                                + 0.004 * state
                                + 0.04 * random.nextGaussian())
                        / 2.0;
            case ZIGZAG -> columns[0][row] = state + random.nextGaussian();
            case TARIFF -> {
                columns[1][row] = random.nextInt(1, 50);
                columns[0][row] = state * columns[1][row] / 100;
            }
            default -> {}
        }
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
