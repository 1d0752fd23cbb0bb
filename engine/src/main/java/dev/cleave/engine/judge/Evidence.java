package dev.cleave.engine.judge;

/**
 * What the judge makes of one change.
 *
 * @param at its first new row, among those in use
 * @param square the statistic of its own best test
 * @param logExpected the logarithm of the number of changes this strong that noise is expected to give in the series
 * @param logCalm the same if the noise had no bursts
 * @param bySignal the first for each signal alone
 * @param ground the test that decided
 * @param slight whether it is too small to tell from what wild noise does to a level, in every signal that shows it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Evidence(
        int at, double square, double logExpected, double logCalm, double[] bySignal, Ground ground, boolean slight) {
    /** Which test gave the p-value. */
    public enum Ground {
        /** That of the change alone. */
        ALONE,
        /** That of both ends of an episode. */
        EPISODE,
        /** The comparison with the bursts of the noise. */
        BURSTS
    }

    /** The chance of at least one such change. */
    public double pValue() {
        return chance(logExpected);
    }

    public boolean isSignificant() {
        return pValue() <= Judge.LEVEL;
    }

    /** The statistic as a multiple of the one that would just be significant. So it is 1 where the p-value is 0.05. */
    public double strength() {
        double needed = square + 2 * (logCalm - Math.log(-Math.log1p(-Judge.LEVEL)));
        // What the bursts explain comes off the statistic.
        double strength =
                Math.max(0, square - (logExpected > logCalm ? 2 * (logExpected - logCalm) : 0)) / Math.max(1, needed);
        return Math.min(Judge.MOST_STRENGTH, isSignificant() ? Math.max(1, strength) : strength);
    }

    /** The chance of at least one event, from the logarithm of the number that is expected. */
    public static double chance(double logExpected) {
        return -Math.expm1(-Math.exp(logExpected));
    }
}
