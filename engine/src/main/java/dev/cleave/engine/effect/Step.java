package dev.cleave.engine.effect;

import dev.cleave.api.Series;
import dev.cleave.engine.choice.Effect;
import dev.cleave.engine.measure.Line;
import dev.cleave.engine.measure.Residuals;
import dev.cleave.engine.noise.SignalNoise;
import dev.cleave.engine.noise.Vectors;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * A step at a known row, by least squares on the innovations of the noise. It is fitted with no trend, with one, and with
 * one on each side. A trend doubles the interval, so the three are averaged by how likely each is, and what they disagree by counts as error.
 */
record Step(double before, double after, double low, double high, double pValue, OptionalDouble slopeChange)
        implements Effect.Level {

    /** The coefficients, in the order in which the models add them. */
    private static final int LEVEL = 0;

    private static final int STEP = 1;
    private static final int BEND = 3;
    private static final int TERMS = 4;

    /** The odds of each further slope beforehand. Higher ones would allow for fainter trends, and widen every interval without one. */
    private static final double SLOPE_ODDS = 0.02;

    /** The chance from which a bend is reported. */
    private static final double SURE = 0.9;

    /** A side with fewer rows shows neither a slope nor a variance of its own. */
    static final int FEWEST_ROWS = 8;

    /** Bounds the memory. Further rows would add next to nothing. */
    private static final int REACH = 1 << 20;

    /** One model's level before the step, the step, its variance, the change of slope, and the logarithm of the model's odds. */
    private record Fit(double level, double step, double variance, double bend, double logOdds) {}

    /** Measures the step between two segments, unless one has no value. */
    static Optional<Step> of(Residuals residuals, SignalNoise noise, int start, int at, int end) {
        Series series = residuals.series();
        int from = Math.max(start, at - REACH);
        int to = (int) Math.min(end, (long) at + REACH);
        double origin = Line.fit(series, residuals.column(), from, at, false, new BitSet())
                .level();
        double[] values = new double[to - from];
        int middle = residuals.fill(from, at, row -> origin, values, 0);
        int[] cells = {0, middle, residuals.fill(at, to, row -> origin, values, middle)};
        if (middle == 0 || middle == cells[2]) {
            return Optional.empty();
        }
        double span = Math.abs(series.time(to - 1) - series.time(from)) + Double.MIN_NORMAL;
        IntToDoubleFunction time = row -> (series.time(row) - series.time(at)) / span;
        List<double[]> vectors = new ArrayList<>();
        for (IntToDoubleFunction term : List.<IntToDoubleFunction>of(
                row -> 1, row -> row < at ? 0 : 1, time, row -> row < at ? 0 : time.applyAsDouble(row))) {
            vectors.add(new double[values.length]);
            residuals.trace(from, to, term, vectors.get(vectors.size() - 1));
        }
        vectors.add(values);
        vectors.forEach(vector -> noise.unbiased().filter(vector, new int[] {0, cells[2]}, Double.POSITIVE_INFINITY));
        double[][][] sides = {products(vectors, 0, middle), products(vectors, middle, cells[2])};
        int shorter = Math.min(middle, cells[2] - middle);
        double[] variances = SeriesCopy.gather(2, side -> variance(sides[side], cells[side + 1] - cells[side], noise));
        int terms = shorter >= FEWEST_ROWS ? TERMS : cells[2] >= FEWEST_ROWS ? TERMS - 1 : STEP + 1;
        return Optional.of(
                averaged(fits(sides, variances, terms), noise.spare(), origin, 1 / residuals.perUnit(), span));
    }

    @Override
    public double percent() {
        return after == before ? 0 : 100 * ((after - before) / Math.abs(before));
    }

    private static double[][] products(List<double[]> vectors, int from, int to) {
        return vectors.stream()
                .map(one -> vectors.stream()
                        .mapToDouble(other -> Vectors.product(one, other, from, to))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** As in the judge's test, a side has a variance of its own only if that is clearly not the series'. */
    private static double variance(double[][] products, int cells, SignalNoise noise) {
        double usual = noise.plainScale().variance()
                * Math.pow(noise.plainScale().tails().scale(), 2);
        double[][] swept = Arrays.stream(products).map(double[]::clone).toArray(double[][]::new);
        for (int term = 0; term < TERMS; term++) {
            if (swept[term][term] > 1e-9 * products[term][term]) {
                Vectors.eliminate(swept, term);
            }
        }
        double spare = cells - 3.0;
        double squares = swept[TERMS][TERMS];
        boolean own = cells >= FEWEST_ROWS
                && squares > 1e-9 * products[TERMS][TERMS]
                && Math.abs(squares / usual - spare) > 2 * Math.sqrt(2 * spare);
        return own ? squares / spare : usual;
    }

    /** Adds the terms one by one. Beside the normal equations stands what becomes their inverse. */
    private static List<Fit> fits(double[][][] sides, double[] variances, int terms) {
        double[][] matrix = new double[TERMS][2 * TERMS + 1];
        for (int term = 0; term < TERMS; term++) {
            for (int other = 0; other <= TERMS; other++) {
                matrix[term][other] = sides[0][term][other] + sides[1][term][other];
            }
            matrix[term][TERMS + 1 + term] = 1;
        }
        List<Fit> fits = new ArrayList<>();
        double logOdds = 0;
        for (int term = 0; term < terms; term++) {
            if (term > STEP && !(matrix[term][term] > 1e-9 * (sides[0][term][term] + sides[1][term][term]))) {
                break;
            }
            Vectors.eliminate(matrix, term);
            logOdds += term > STEP
                    ? Math.log(SLOPE_ODDS)
                            + Math.pow(matrix[term][TERMS], 2) / sandwich(matrix[term], sides, variances) / 2
                    : 0;
            if (term >= STEP) {
                fits.add(new Fit(
                        matrix[LEVEL][TERMS],
                        matrix[STEP][TERMS],
                        sandwich(matrix[STEP], sides, variances),
                        term == BEND ? matrix[BEND][TERMS] : 0,
                        logOdds));
            }
        }
        return fits;
    }

    /** The variance of a coefficient, from its row of the inverse. */
    private static double sandwich(double[] row, double[][][] sides, double[] variances) {
        double variance = 0;
        for (int one = 0; one < TERMS; one++) {
            for (int other = 0; other < TERMS; other++) {
                variance += row[TERMS + 1 + one]
                        * row[TERMS + 1 + other]
                        * (variances[0] * sides[0][one][other] + variances[1] * sides[1][one][other]);
            }
        }
        return variance;
    }

    private static Step averaged(List<Fit> fits, double degrees, double origin, double unit, double span) {
        double step = mean(fits, Fit::step);
        double error = Math.sqrt(mean(fits, fit -> fit.variance + Math.pow(fit.step - step, 2)));
        double before = origin + unit * mean(fits, Fit::level);
        boolean bent = mean(fits, fit -> fit.bend == 0 ? 0 : 1) > SURE;
        Student law = new Student(degrees);
        double margin = error * law.usual();
        return new Step(
                before,
                before + unit * step,
                unit * (step - margin),
                unit * (step + margin),
                law.beyond(step / error),
                bent ? OptionalDouble.of(unit * mean(fits, Fit::bend) / span) : OptionalDouble.empty());
    }

    private static double mean(List<Fit> fits, ToDoubleFunction<Fit> figure) {
        double best = fits.stream().mapToDouble(Fit::logOdds).max().orElseThrow();
        double sum = 0;
        double weights = 0;
        for (Fit fit : fits) {
            sum += Math.exp(fit.logOdds - best) * figure.applyAsDouble(fit);
            weights += Math.exp(fit.logOdds - best);
        }
        return sum / weights;
    }
}
