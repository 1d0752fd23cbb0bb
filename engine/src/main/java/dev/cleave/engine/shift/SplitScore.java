package dev.cleave.engine.shift;

/**
 * How strong a change is, and how many chances the search had to find one as strong in noise.
 *
 * @param ratio twice the logarithm of the likelihood ratio; at one given position it has a chi-squared distribution
 * @param lines whether it has two degrees of freedom and not one
 * @param points in the window
 * @param pull of the noise, as in {@link Innovations}
 */
record SplitScore(double ratio, boolean lines, int points, double pull) {

    static final SplitScore NONE = new SplitScore(0, false, 1, 1);

    /**
     * The statistic of two lines forgets its position this much faster than that of two levels: its rates in the
     * directions of the jump and of the bend, 4 and 0 times a level's, averaged.
     */
    private static final double RATE_OF_LINES = 2;

    /**
     * The number of changes this strong that noise is expected to give in the window.
     *
     * @param searches 1, and one more for each edge of the window that was searched for along with the change
     */
    double expected(int searches) {
        // Below this the approximations fall again, though the chance is about 1.
        double square = Math.max(ratio, 3);
        double tail = Math.exp(-square / 2) * (lines ? 1 : Math.sqrt(2 / (Math.PI * square)));
        return tail * Math.pow(1 + positions(square), searches) * square / ratio;
    }

    /**
     * How many independent positions the window is worth at this height, after James, James and Siegmund, <i>Tests for a
     * change-point</i>. Their correction for whole rows is taken as 2 / (2 + x²), which gives the integral a closed form.
     * In correlated noise neighbouring positions are less alike, since a step moved by a row is a whole new innovation.
     */
    private double positions(double square) {
        double rate = (lines ? RATE_OF_LINES : 1) * (pull < 1 ? 1 + 2 * (1 - pull) / Math.max(pull * pull, 1e-6) : 1);
        double root = Math.sqrt(1 + 2 * rate * square / points);
        return square * rate / root * Math.log1p(2 / (root - 1));
    }
}
