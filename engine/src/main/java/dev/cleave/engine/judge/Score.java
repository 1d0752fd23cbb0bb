package dev.cleave.engine.judge;

import dev.cleave.engine.noise.Gamma;

/**
 * How strong a change is by one test.
 *
 * @param square at a place that was fixed in advance, it has a chi-squared distribution
 * @param degrees of that distribution
 * @param rate how quickly the statistic forgets its place, where that of a level in white noise has 1
 * @param window the rows on which it was tested
 * @param shorter those of the stretch that would leave a level
 * @param logBursts the logarithm of the number of bursts like it that the noise is expected to give
 * @param isSlight whether it is too small to tell from what wild noise does to a level
 */
record Score(double square, double degrees, double rate, int window, int shorter, double logBursts, boolean isSlight) {
    static final Score NONE = new Score(0, 1, 1, 1, 1, Double.NEGATIVE_INFINITY, false);

    Score slight() {
        return new Score(square, degrees, rate, window, shorter, logBursts, true);
    }

    /**
     * The logarithm of the number of changes this strong that noise is expected to give in a series.
     *
     * @param searches how many places were searched for to find it
     */
    double logExpected(int searches, int rows) {
        return Math.max(logBursts, logExpectedWithoutBursts(searches, rows));
    }

    double logExpectedWithoutBursts(int searches, int rows) {
        // Below this the approximations fall again, though the chance is about 1.
        double height = Math.max(square, degrees + 2 * Math.sqrt(degrees));
        double tail = (degrees / 2 - 1) * Math.log(height / 2)
                - height / 2
                - Gamma.log(degrees / 2)
                - Math.log1p(-(degrees - 2) / height);
        double scan = searches * Math.log1p(positions(height - degrees + 1)) + Math.log((double) rows / window);
        // A brief stretch with two free ends could lie anywhere in a long window, which two scans in turn do not count.
        double elsewhere = searches > 1 ? Math.max(1, window / (4 * shorter * Math.log(window + 1.0))) : 1;
        return tail + scan + Math.log(elsewhere * height / square);
    }

    /**
     * How many independent places the window is worth at a height, after James, James and Siegmund, <i>Tests for a
     * change-point</i>. Their correction for whole rows is taken as 2 / (2 + x²), which gives the integral a closed form.
     */
    private double positions(double height) {
        double root = Math.sqrt(1 + 2 * rate * height / window);
        return height * rate / root * Math.log1p(2 / (root - 1));
    }
}
