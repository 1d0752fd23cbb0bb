package dev.cleave.engine.select.length;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.ResidualNoise;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Scores the segmentations of one model. It keeps its buffers between calls. */
public final class DescriptionLength {

    /** Noise is wild if another law than the normal one saves this much a row. Student's t with 3 degrees saves less. */
    private static final double WILD = 0.1;

    /** What the residuals of one column come to. */
    private record ColumnNoise(
            double length, double variance, double innovations, double longRun, boolean uneven, double wildness) {}

    private final Model model;
    private final Series series;
    private final double[] floors;
    private final boolean ownSpread;
    private final boolean joined;
    private final double independent;
    private final double meanWeight;
    private final float[] residuals;
    private final Whitener whitener;

    /** The model as it fits the trial that is being scored. */
    private Model fitted;

    /**
     * Prepares to score.
     *
     * @param floors the least variance of each column
     * @param ownSpread whether each segment has a variance of its own, and the cost is a deviance
     * @param joined whether the trials are of joined lines
     */
    public DescriptionLength(Model model, Series series, double[] floors, boolean ownSpread, boolean joined) {
        this.joined = joined;
        this.fitted = model;
        this.model = model;
        this.series = series;
        this.floors = floors;
        this.ownSpread = ownSpread;
        this.independent = ResidualNoise.independentColumns(series) / series.columnCount();
        this.meanWeight = series.hasWeights()
                ? IntStream.range(0, series.size()).mapToDouble(series::weight).sum() / series.size()
                : 1;
        this.residuals = new float[series.size()];
        this.whitener = new Whitener(series.size());
    }

    /** Whether a trial can be significant at all, by a test that needs no pass over the rows. */
    public boolean mayBeSignificant(Trial trial) {
        double unit = ownSpread ? meanWeight : trial.cost() / model.rows() / model.columns();
        return trial.weakest() > schwarz() * unit;
    }

    /** Scores a trial. */
    public Score score(Trial trial) {
        fitted = joined ? model.joinedAt(trial.boundaries()) : model;
        double length = 0;
        double longRun = 0;
        double innovations = 0;
        ColumnNoise slowest = null;
        boolean uneven = false;
        double wildness = 0;
        double spreadGain = 0;
        double[] longRuns = new double[series.columnCount()];
        for (int column = 0; column < series.columnCount(); column++) {
            ColumnNoise noise = noise(trial.boundaries(), column, ownSpread);
            spreadGain +=
                    ownSpread && trial.k() > 1 ? noise(trial.boundaries(), column, false).length - noise.length : 0;
            length += noise.length;
            longRun += ownSpread ? noise.longRun / noise.variance : noise.longRun;
            innovations += noise.innovations;
            uneven |= noise.uneven;
            wildness += noise.wildness;
            longRuns[column] = noise.longRun * meanWeight;
            slowest = slowest == null || noise.longRun / noise.variance > slowest.longRun / slowest.variance
                    ? noise
                    : slowest;
        }
        double perColumn = meanWeight / series.columnCount() / independent;
        double[] strengths = strengths(trial, longRun * perColumn, innovations * perColumn);
        double changes = ChangeCode.places(trial.boundaries(), strengths) + sizes(trial, strengths, longRuns);
        // What one segment fits beyond a level and a variance, which every model has.
        double extra = (model.degrees() - (ownSpread ? 2 : 1) * model.columns()) * independent * Math.log(model.rows());
        boolean significant =
                trial.weakest() > 0 && Arrays.stream(strengths).allMatch(strength -> strength > schwarz());
        // If the spreads are alike, the changes are for the model with one variance to find, and to doubt.
        significant &= !ownSpread || spreadGain > (trial.k() - 1) * Math.log(model.rows());
        // The floor blurs a fit that is perfect, which noise never is.
        boolean perfect = trial.weakest() > 0 && trial.cost() <= model.roundingGain(0, model.rows());
        length -= perfect ? (double) model.rows() * model.columns() : 0;
        significant |= perfect;
        Objects.requireNonNull(slowest);
        return new Score(
                length * independent + changes + extra,
                significant,
                slowest.longRun / slowest.variance,
                slowest.longRun,
                uneven,
                wildness > WILD * series.columnCount());
    }

    /** A step in several columns is stated for all of them, or for those alone that it moves, whichever is shorter. */
    private double sizes(Trial trial, double[] strengths, double[] longRuns) {
        double length = 0;
        for (int i = 0; i < strengths.length; i++) {
            double all = ChangeCode.size(strengths[i], changeDegrees());
            length += isLevels() && longRuns.length > 1
                    ? Math.min(all, independent * ChangeCode.sparseSize(steps(trial, i, longRuns)))
                    : all;
        }
        return length;
    }

    /** The strength of a change in each column of levels. */
    private double[] steps(Trial trial, int change, double[] longRuns) {
        int[] boundaries = trial.boundaries();
        int at = boundaries[change + 1];
        double rows = meanWeight / (1.0 / trial.length(change) + 1.0 / trial.length(change + 1));
        return SeriesCopy.gather(longRuns.length, column -> {
            double step = model.fit(at, boundaries[change + 2], column).applyAsDouble(at)
                    - model.fit(boundaries[change], at, column).applyAsDouble(at - 1);
            return Double.isNaN(step) ? 0 : step / longRuns[column] * step * rows;
        });
    }

    /** Whether the model is the plainest: levels in noise of one variance. */
    public boolean isLevels() {
        return !ownSpread && model.degreesPerColumn() == 1;
    }

    /** The numbers that a change alters. A bend alters only the slopes. */
    private double changeDegrees() {
        return (joined ? model.columns() : model.degrees()) * independent;
    }

    /** Schwarz's price for a step, 2 more since it is lax in short series, and a chi-squared variable's spread for each further degree of freedom. */
    private double schwarz() {
        double further = Math.max(0, changeDegrees() - 1);
        double log = Math.log(model.rows());
        return 2 * log + 2 + further + Math.sqrt(2 * further * log);
    }

    /** Each gain over the long-run variance or, if that is more, the square of a step over one row's surprise. */
    private double[] strengths(Trial trial, double longRun, double innovations) {
        int[] boundaries = trial.boundaries();
        return SeriesCopy.gather(trial.k() - 1, i -> {
            double gain = fitted.gain(boundaries[i], boundaries[i + 1], boundaries[i + 2]);
            double sharp = isLevels() ? gain * (1.0 / trial.length(i) + 1.0 / trial.length(i + 1)) / innovations : 0;
            return Math.min(Double.MAX_VALUE, Math.max(gain / longRun, sharp));
        });
    }

    /** Works in units of the floor's root, in which floats hold any residual. */
    private ColumnNoise noise(int[] boundaries, int column, boolean ownSpread) {
        double perUnit = 1 / Math.sqrt(floors[column]);
        double spreads = 0;
        double quietest = Double.POSITIVE_INFINITY;
        int size = 0;
        for (int i = 1; i < boundaries.length; i++) {
            int first = size;
            size = fill(boundaries[i - 1], boundaries[i], column, perUnit, size);
            if (ownSpread && size > first) {
                double variance = standardise(first, size);
                spreads += (size - first) * Math.log(variance);
                quietest = Math.min(quietest, variance);
            }
        }
        double floor = ownSpread ? 1 / quietest : 1;
        double variance = Math.max(floor, meanSquare(0, size));
        double sandwich = series.hasWeights() ? sandwich(column) : 1;
        Whitener.Filtered filtered = whitener.whiten(residuals, size, floor);
        boolean uneven = whitener.isUneven(residuals, size);
        double length = filtered.overhead() + InnovationLaws.best(residuals, size, filtered.variance(), floor, uneven);
        return new ColumnNoise(
                length + spreads + size * Math.log(floors[column]),
                variance * floors[column],
                Math.max(floor, filtered.variance()) * sandwich * floors[column],
                Math.max(variance, filtered.longRun()) * sandwich * floors[column],
                uneven,
                (filtered.length(size, floor) - length) / size);
    }

    private int fill(int from, int to, int column, double perUnit, int first) {
        IntToDoubleFunction fit = fitted.cost().fit(from, to, column).orElse(row -> 0);
        int size = first;
        for (int row = from; row < to; row++) {
            double residual = (series.value(row, column) - fit.applyAsDouble(row)) * perUnit;
            if (!Double.isNaN(residual)) {
                residuals[size++] = (float)
                        (series.hasWeights() ? residual * Math.sqrt(series.weight(row) / meanWeight) : residual);
            }
        }
        return size;
    }

    private double standardise(int from, int to) {
        double variance = Math.max(1, meanSquare(from, to));
        float factor = (float) (1 / Math.sqrt(variance));
        for (int cell = from; cell < to; cell++) {
            residuals[cell] *= factor;
        }
        return variance;
    }

    private double meanSquare(int from, int to) {
        double squares = 0;
        for (int cell = from; cell < to; cell++) {
            squares += (double) residuals[cell] * residuals[cell];
        }
        return squares / (to - from);
    }

    /** Weights that are not inverse variances leave fewer effective rows. */
    private double sandwich(int column) {
        PresentCells cells = new PresentCells(series, column);
        double squares = 0;
        double reweighted = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            double square = (double) residuals[cell] * residuals[cell];
            squares += square;
            reweighted += square * series.weight(cells.row(cell)) / meanWeight;
        }
        return squares > 0 ? Math.max(1, reweighted / squares) : 1;
    }
}
