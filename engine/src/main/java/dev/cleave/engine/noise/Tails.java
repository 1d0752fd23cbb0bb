package dev.cleave.engine.noise;

import dev.cleave.engine.rows.Medians;
import dev.cleave.engine.rows.Samples;

/**
 * The law of the innovations: normal, or Student's t about their median.
 *
 * @param degrees of freedom; infinite for the normal law
 * @param length the description length of the innovations under the law, less log 2π a row
 */
public record Tails(double degrees, double centre, double scale, double length) {
    /** Scores each innovation as itself. */
    static final Tails NORMAL = new Tails(Double.POSITIVE_INFINITY, 0, 1, 0);

    /** The law is chosen on this many rows, or in a long series on one in {@link #STRIDE}. */
    private static final int SAMPLE = 1 << 10;

    private static final int STRIDE = 64;

    /** The mean size of a normal value is 0.798 of its deviation. Above this share, heavy tails cannot pay. */
    private static final double LIGHT = 0.78;

    /** Terms are multiplied in groups of this many, to spare logarithms. */
    private static final int GROUP = 8;

    /** Keeps such a product finite. */
    private static final double LARGEST_TERM = 1e36;

    /** Fits the law with the shortest description. No scale is below 1, the floor. */
    static Tails fit(double[] innovations, int size) {
        double squares = 0;
        double sizes = 0;
        for (int row = 0; row < size; row++) {
            squares += innovations[row] * innovations[row];
            sizes += Math.abs(innovations[row]);
        }
        double variance = Math.max(1, squares / size);
        Tails normal = new Tails(
                Double.POSITIVE_INFINITY, 0, Math.sqrt(variance), size * Math.log(variance) + squares / variance);
        if (sizes / size >= LIGHT * Math.sqrt(squares / size)) {
            return normal;
        }
        double[] sample = Samples.of(size, Math.max(SAMPLE, size / STRIDE), row -> innovations[row]);
        double centre = Medians.of(sample);
        Tails best = new Tails(16, centre, normal.scale, Double.POSITIVE_INFINITY);
        for (double degrees = 8; degrees >= 1; degrees /= 2) {
            double scale = best.scale;
            for (int step = 0; step < 4 + 8 / degrees; step++) {
                scale = Math.max(1, rescaled(sample, centre, degrees, scale));
            }
            double length = student(sample, sample.length, centre, degrees, scale);
            if (length >= best.length) {
                break;
            }
            best = new Tails(degrees, centre, scale, length);
        }
        double length = Math.log(size) + student(innovations, size, centre, best.degrees, best.scale);
        if (length >= normal.length) {
            return normal;
        }
        return new Tails(best.degrees, centre, best.scale, length);
    }

    public boolean isHeavy() {
        return Double.isFinite(degrees);
    }

    /** About the normal deviate that is as rare as an innovation (Wallace, <i>Bounds on normal approximations</i>). */
    public double score(double innovation) {
        double t = (innovation - centre) / scale;
        return isHeavy() ? Math.copySign(Math.sqrt(degrees * Math.log(1 + t * t / degrees)), t) : t;
    }

    /** A step of expectation and maximisation, in the form that divides by the sum of the weights and converges sooner. */
    private static double rescaled(double[] values, double centre, double degrees, double scale) {
        double weighted = 0;
        double total = 0;
        for (double value : values) {
            double square = (value - centre) * (value - centre);
            double weight = 1 / (degrees * scale * scale + square);
            weighted += weight * square;
            total += weight;
        }
        return Math.sqrt(weighted / total);
    }

    /** The length under Student's t. */
    private static double student(double[] values, int size, double centre, double degrees, double scale) {
        double logs = 0;
        double spread = 1 / (scale * scale * degrees);
        for (int start = 0; start < size; start += GROUP) {
            double product = 1;
            for (int row = start; row < Math.min(size, start + GROUP); row++) {
                double term = 1 + (values[row] - centre) * (values[row] - centre) * spread;
                product *= term < LARGEST_TERM ? term : LARGEST_TERM;
            }
            logs += Math.log(product);
        }
        double constant = Math.log(degrees / 2) + 2 * (Gamma.log(degrees / 2) - Gamma.log((degrees + 1) / 2));
        return size * (constant + 2 * Math.log(scale)) + (degrees + 1) * logs;
    }
}
