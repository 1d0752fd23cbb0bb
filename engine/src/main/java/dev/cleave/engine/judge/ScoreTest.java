package dev.cleave.engine.judge;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Residuals;
import dev.cleave.engine.noise.Memory;
import dev.cleave.engine.noise.SignalNoise;
import dev.cleave.engine.noise.Vectors;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The score test on one window of a column. The residuals of the null hypothesis are turned into innovations, and those
 * into scores that are about normal. The statistic is how much of them lies along what the change would add.
 */
final class ScoreTest {

    private final Residuals residuals;
    private final Memory memory;
    private final int[] edges;

    /** The edges, counted in the cells that have a value. */
    private final int[] cells;

    private final double[] innovationsWith;
    private final double[] innovationsWithout;

    /** Unit vectors at right angles: first what the null hypothesis fits, and then what the change adds. */
    private final List<double[]> basis = new ArrayList<>();

    private final int given;

    /** What a smooth curve would add in the change's place; none unless the change is one between lines. */
    private final List<double[]> curves = new ArrayList<>();

    /** Prepares to test the second of two or three pieces, given each piece's fit with the change and without it. */
    ScoreTest(
            Model model,
            Residuals residuals,
            Memory memory,
            int[] edges,
            List<IntToDoubleFunction> with,
            List<IntToDoubleFunction> without) {

        this.residuals = residuals;
        this.memory = memory;
        this.edges = edges;
        int pieces = with.size();
        this.cells = new int[pieces + 1];
        this.innovationsWith = new double[edges[pieces] - edges[0]];
        this.innovationsWithout = new double[innovationsWith.length];
        for (int i = 0; i < pieces; i++) {
            cells[i + 1] = residuals.fill(edges[i], edges[i + 1], with.get(i), innovationsWith, cells[i]);
            residuals.fill(edges[i], edges[i + 1], without.get(i), innovationsWithout, cells[i]);
        }
        memory.filter(innovationsWith, cells, Double.POSITIVE_INFINITY);
        memory.filter(innovationsWithout, new int[] {0, size()}, Double.POSITIVE_INFINITY);
        Series series = model.series();
        double span = Math.abs(series.time(edges[pieces] - 1) - series.time(edges[0])) + Double.MIN_NORMAL;
        IntToDoubleFunction time = row -> (series.time(row) - series.time(edges[1])) / span;
        add(basis, row -> 1);
        if (model.form().sloped()) {
            add(basis, time);
        }
        this.given = basis.size();
        if (model.form().sloped() && pieces == 2) {
            curves.addAll(basis);
            add(curves, row -> Math.pow(time.applyAsDouble(row), 2));
            add(curves, row -> model.joined() ? 0 : time.applyAsDouble(row) * Math.pow(time.applyAsDouble(row), 2));
            add(basis, row -> row >= edges[1] ? time.applyAsDouble(row) : 0);
        }
        if (!model.form().straight()) {
            add(
                    basis,
                    row -> residuals.perUnit()
                            * (with.get(row < edges[1] ? 0 : 1).applyAsDouble(row)
                                    - without.get(0).applyAsDouble(row)));
        } else if (!model.joined()) {
            add(basis, row -> row >= edges[1] && row < edges[2] ? 1 : 0);
        }
    }

    /** The statistic. It is 0 if a polynomial with as many coefficients explains more than the change does. */
    double square(SignalNoise.Scores scale) {
        double[] scores = new double[size()];
        for (int cell = 0; cell < scores.length; cell++) {
            scores[cell] = scale.tails().score(innovationsWithout[cell]);
        }
        double[] variances = SeriesCopy.gather(cells.length - 1, piece -> variance(scale, piece));
        double square = 0;
        double sharp = 0;
        for (double[] direction : basis.subList(given, basis.size())) {
            // As in Welch's test, a short and noisy side is less sure than the series' noise says.
            double local = 0;
            for (int i = 0; i < variances.length; i++) {
                local += variances[i] * Vectors.product(direction, direction, cells[i], cells[i + 1]);
            }
            double along = Math.pow(Vectors.product(direction, scores, 0, size()), 2);
            sharp += along;
            square += along / Math.max(local, scale.variance());
        }
        for (int i = given; i < curves.size(); i++) {
            sharp -= Math.pow(Vectors.product(curves.get(i), scores, 0, size()), 2);
        }
        return sharp > 0 ? square : 0;
    }

    /** A piece has a variance of its own only if that is clearly not the series'.  */
    private double variance(SignalNoise.Scores scale, int piece) {
        double squares = scale.squares(innovationsWith, cells[piece], cells[piece + 1]);
        double spare = Math.max(1, cells[piece + 1] - cells[piece] - given);
        boolean own = Math.abs(squares / scale.variance() - spare) > 2 * Math.sqrt(2 * spare);
        return own ? squares / spare : scale.variance();
    }

    private int size() {
        return cells[cells.length - 1];
    }

    /** Adds what a curve does to the innovations, as far as the vectors before it do not. */
    private void add(List<double[]> vectors, IntToDoubleFunction curve) {
        double[] vector = new double[size()];
        residuals.trace(edges[0], edges[edges.length - 1], curve, vector);
        memory.filter(vector, new int[] {0, size()}, Double.POSITIVE_INFINITY);
        double whole = Vectors.product(vector, vector, 0, size());
        for (double[] other : vectors) {
            Vectors.subtract(vector, Vectors.product(vector, other, 0, size()), other);
        }
        double left = Vectors.product(vector, vector, 0, size());
        if (left > 1e-12 * whole) {
            double factor = 1 / Math.sqrt(left);
            for (int cell = 0; cell < vector.length; cell++) {
                vector[cell] *= factor;
            }
            vectors.add(vector);
        }
    }
}
