package dev.cleave.engine.select.model;

import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Residuals;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.noise.Noise;
import dev.cleave.engine.noise.Vectors;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The description length of a series under one segmentation: the currency in which all candidates are scored. Its unit is
 * twice the natural logarithm of the odds, so 10 less means odds of about 150 to 1. Only differences mean anything.
 *
 * @param noise what it takes to state the residuals, and to get the caller's values back from the prepared ones
 * @param changes what it takes to state the model and its changes
 * @param heavy whether the noise of some column has heavy tails
 * @param white whether that of every column has no memory
 */
public record Length(double noise, double changes, boolean heavy, boolean white) {
    /** What columns share is stated once, by regressing each on up to this many before it. */
    private static final int SHARING = 8;

    public double total() {
        return noise + changes;
    }

    /**
     * Real noise is never quite of a kind that is tried, and enough lines or spreads will follow whatever it does. So each
     * of their changes but the first pays more.
     *
     * @param bends whether the changes are, or may yet become, bends, which have half the freedom of new lines
     */
    Length doubted(Model model, int[] boundaries, boolean bends) {
        double doubt = model.apart().degrees() > model.columns() ? Tuning.STANDARD.furtherDoubt() / (bends ? 2 : 1) : 0;
        return new Length(noise, changes + doubt * Math.max(0, boundaries.length - 3), heavy, white);
    }

    /** Scores the fit of a model at some boundaries. */
    static Length of(Candidate candidate, Model free, PreparedValues values, int[] boundaries) {
        Model model = free.at(boundaries);
        int columns = model.columns();
        double noise = values.length();
        double sizes = candidate.equals(Candidate.LEVELS) ? 0 : Tuning.STANDARD.otherModel();
        boolean heavy = false;
        boolean white = true;
        double[] strengths = new double[boundaries.length - 2];
        List<double[]> earlier = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            double floor = values.floors()[column];
            double[] residuals = new double[model.rows()];
            int[] edges = Residuals.of(model.series(), column, floor).fill(model, boundaries, residuals);
            int size = edges[edges.length - 1];
            noise += size * Math.log(floor);
            noise -= Vectors.product(residuals, residuals, 0, size) < 1e-12 ? Tuning.STANDARD.perfectFit() * size : 0;
            noise += size == model.rows() && columns > 1 ? unshare(residuals, earlier) : 0;
            noise += candidate.equals(Candidate.COUNTS) ? evenOut(residuals, model, boundaries) : 0;
            double longRun = 0;
            for (Noise part : noises(model, residuals, edges)) {
                noise += part.length();
                heavy |= part.tails().isHeavy();
                white &= part.memory().isWhite();
                longRun = Math.max(longRun, floor * part.longRun((double) size / (edges.length - 1)));
            }
            for (int i = 0; i < strengths.length && !model.joined(); i++) {
                double strength = strength(model, boundaries, i, column, longRun);
                double stated = 2 * Math.log(columns) + 1 + Math.log(Math.max(1, strength));
                strengths[i] += strength;
                // A column that moves must be named, and one that does not pays back what its fit gained.
                sizes += columns > 1 ? Math.min(strength, stated) : stated;
            }
        }
        // Frequent steps in plain noise nearly tie with an autoregression, and people see the steps.
        sizes -= white && !heavy && model.rows() <= Tuning.STANDARD.frequentRows() * (strengths.length + 1)
                ? Tuning.STANDARD.frequentBonus() * strengths.length
                : 0;
        return new Length(
                noise, sizes + further(free, boundaries) + ChangeCode.places(boundaries, strengths), heavy, white);
    }

    /** Schwarz's price for what the segments fit beyond a level. Every model has one variance. */
    private static double further(Model model, int[] boundaries) {
        double numbers = model.apart().degrees() - (model.form().straight() ? model.columns() : 1);
        double length = model.form().spreads() ? -model.columns() * Math.log(model.rows()) : 0;
        for (int i = 1; i < boundaries.length; i++) {
            length += numbers * (Math.log(boundaries[i] - boundaries[i - 1]) + 2);
        }
        return length;
    }

    /** The noise of the whole column, or of each segment if it has a spread of its own. */
    private static List<Noise> noises(Model model, double[] residuals, int[] edges) {
        if (!model.form().spreads()) {
            return List.of(Noise.describing(residuals, edges));
        }
        return IntStream.range(1, edges.length)
                .mapToObj(i -> Arrays.copyOfRange(residuals, edges[i - 1], edges[i]))
                .map(own -> Noise.describing(own, new int[] {0, own.length}))
                .toList();
    }

    /** Divides the residuals of counts by the root of their rate over the lowest, and returns the length that this hides. */
    private static double evenOut(double[] residuals, Model model, int[] boundaries) {
        double[] rates = SeriesCopy.gather(
                boundaries.length - 1,
                i -> Math.max(1, model.fit(boundaries[i], boundaries[i + 1], 0).applyAsDouble(boundaries[i])));
        double lowest = Arrays.stream(rates).min().orElseThrow();
        double length = 0;
        for (int i = 0; i < rates.length; i++) {
            double scale = Math.sqrt(rates[i] / lowest);
            for (int row = boundaries[i]; row < boundaries[i + 1]; row++) {
                residuals[row] /= scale;
            }
            length += 2 * (boundaries[i + 1] - boundaries[i]) * Math.log(scale);
        }
        return length;
    }

    /** The square of a change's jump in one column, in standard errors. */
    private static double strength(Model model, int[] boundaries, int change, int column, double longRun) {
        int from = boundaries[change];
        int at = boundaries[change + 1];
        int to = boundaries[change + 2];
        // A line is followed to the same row, or its own rise would count as a jump.
        double jump = model.fit(at, to, column).applyAsDouble(at)
                - model.fit(from, at, column).applyAsDouble(model.form().straight() ? at : at - 1);
        double strength = jump / longRun * jump / (1.0 / (at - from) + 1.0 / (to - at));
        return Double.isNaN(strength) ? 0 : Math.min(Double.MAX_VALUE, strength);
    }

    /** Takes off what earlier columns explain, where that pays, and returns the price of the coefficients. */
    private static double unshare(double[] residuals, List<double[]> earlier) {
        int rows = residuals.length;
        double price = 0;
        for (double[] other : earlier) {
            double shared = Vectors.product(residuals, other, 0, rows);
            double coefficient = shared / Vectors.product(other, other, 0, rows);
            double explained = coefficient * shared / Vectors.product(residuals, residuals, 0, rows);
            if (-rows * Math.log1p(-Math.min(1, explained)) > Math.log(rows)) {
                Vectors.subtract(residuals, coefficient, other);
                price += Math.log(rows);
            }
        }
        if (earlier.size() < SHARING) {
            earlier.add(residuals.clone());
        }
        return price;
    }
}
