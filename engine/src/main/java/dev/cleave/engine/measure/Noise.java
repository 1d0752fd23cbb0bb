package dev.cleave.engine.measure;

/**
 * What noise does to the gain of a cut: at a position fixed in advance, the gain is {@code unit} times a chi-squared
 * variable.
 *
 * @param unit the scale of that variable; for least squares, the long-run variance of the residuals
 * @param inflation the factor by which autocorrelation has raised the unit, at least 1
 * @param degrees its degrees of freedom
 */
public record Noise(double unit, double inflation, double degrees) {

    /** The gain that noise rarely reaches, wherever among the rows the cut is put. */
    public double threshold(int rows) {
        return unit * tail(rows, degrees);
    }

    /**
     * A value that a chi-squared variable exceeds with a probability below {@code 1 / odds} (Laurent and Massart,
     * <i>Adaptive estimation of a quadratic functional by model selection</i>, lemma 1).
     */
    public static double tail(double odds, double degrees) {
        double log = Math.log(odds);
        return degrees + 2 * Math.sqrt(degrees * log) + 2 * log;
    }
}
