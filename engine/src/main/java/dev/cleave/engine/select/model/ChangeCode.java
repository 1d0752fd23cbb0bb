package dev.cleave.engine.select.model;

import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.noise.Gamma;
import java.util.List;

/** The length of the changes themselves: how many, where and how large. */
final class ChangeCode {

    /**
     * The lengths of the segments are stated under a Dirichlet law of one of these shapes: 1 is for changes that come at
     * random, a half for brief episodes, and the larger ones for changes that come at ever more regular intervals.
     */
    private static final List<Double> SHAPES = List.of(0.5, 4.0, 16.0, 64.0, 256.0);

    private static final double SHAPE_PRICE = 2 * Math.log(2.0 * SHAPES.size());

    private ChangeCode() {}

    /** The length of the number of changes and their places, given each one's gain in units of the noise. */
    static double places(int[] boundaries, double[] strengths) {
        int changes = strengths.length;
        if (changes == 0) {
            return 0;
        }
        double length = Tuning.STANDARD.anyChange() + 2 * Math.log(changes * (changes + 1.0));
        double[] widths = new double[changes];
        for (int i = 0; i < changes; i++) {
            double before = boundaries[i + 1] - boundaries[i];
            double after = boundaries[i + 2] - boundaries[i + 1];
            // A place need be stated only as finely as it is known: to 4 rows over the square of the step's size.
            widths[i] = 1 + 4 * before * after / (before + after) / Math.max(strengths[i], 8);
        }
        double places = lengths(boundaries, widths, 1);
        for (double shape : SHAPES) {
            places = shape < changes * (changes + 1.0) * 4 - 4
                    ? Math.min(places, SHAPE_PRICE + lengths(boundaries, widths, shape))
                    : places;
        }
        return length + places;
    }

    private static double lengths(int[] boundaries, double[] widths, double shape) {
        int k = boundaries.length - 1;
        double rows = boundaries[k];
        double logDensity = Gamma.log(k * shape) - k * Gamma.log(shape) - (k - 1) * Math.log(rows);
        for (int i = 0; shape != 1 && i < k; i++) {
            logDensity += (shape - 1) * Math.log((boundaries[i + 1] - boundaries[i]) / rows);
        }
        // A width counts only up to what the law itself leaves open, or a place would be more than certain.
        double open = 2 * Math.PI * (rows / k) * (rows / k) / shape;
        for (double width : widths) {
            logDensity -= Math.log(1 / (width * width) + 1 / open) / 2;
        }
        return -2 * logDensity;
    }
}
