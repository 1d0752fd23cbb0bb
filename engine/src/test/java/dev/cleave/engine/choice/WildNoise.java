package dev.cleave.engine.choice;

import java.util.Arrays;

/** Noise of the kinds that servers and builds have, around a level of 100. */
enum WildNoise {
    BURSTY,
    SKEWED,
    ROUNDED,
    TWO_MACHINES,
    MOSTLY_CONSTANT,
    CORRELATED_AND_SPIKY;

    double[] sample(Simulated s) {
        double[] noise = switch (this) {
            case BURSTY -> s.sum(s.gaussian(), bursts(s));
            case SKEWED -> s.of(row -> Math.exp(s.random.nextGaussian()));
            case ROUNDED -> s.of(row -> Math.rint(0.4 * s.random.nextGaussian()));
            case TWO_MACHINES -> s.of(row -> s.random.nextGaussian() + (s.random.nextInt(3) == 0 ? 15 : 0));
            case MOSTLY_CONSTANT -> s.of(row -> s.random.nextInt(25) == 0 ? s.random.nextExponential() : 0);
            case CORRELATED_AND_SPIKY -> s.sum(s.autoregressive(0.6), s.of(row -> s.random.nextInt(60) == 0 ? 40 : 0));
        };
        return s.of(row -> 100 + noise[row]);
    }

    /** Of two to six rows and of mixed heights, one in 25 rows. */
    static double[] bursts(Simulated s) {
        double[] values = new double[s.rows];
        for (int row = 0; row < s.rows; row++) {
            if (s.random.nextInt(25) == 0) {
                Arrays.fill(values, row, Math.min(s.rows, row + 2 + s.random.nextInt(5)), s.random.nextDouble(10, 60));
            }
        }
        return values;
    }
}
