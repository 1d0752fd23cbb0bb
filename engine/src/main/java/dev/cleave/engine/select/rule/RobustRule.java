package dev.cleave.engine.select.rule;

import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Noise;
import dev.cleave.engine.measure.NoiseEstimator;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.select.sweep.PricedTrial;
import java.util.Arrays;
import java.util.List;

/**
 * The default rule. It reports changes on either of two grounds.
 *
 * <p>They are <i>clear</i> if each gains more than the noise that is left could, autocorrelation included. The noise is
 * measured after the changes are taken out, so a huge one hides no other.
 *
 * <p>A series that drifts has no clear changes, for its noise could do anything; yet people see turns in it. Those are
 * <i>prominent</i>: large beside both the whole series and what is left of it.
 */
final class RobustRule {

    /** The least share of the whole series' variation that a prominent change explains. */
    private static final double VISIBLE_SHARE = 0.01;

    /** The most inflation that counts as noise, that of a correlation of 0.78. Anything slower is drift. */
    private static final double MAX_INFLATION = 8;

    /** In a short series, noise is what comes and goes at least this many times. */
    private static final double EFFECTIVE_ROWS = 20;

    /** The most rows on which an autoregression is fitted. */
    private static final int WINDOW = 1 << 16;

    /** With fewer changes than this in the window of a longer series, segments are too long to be an autoregression. */
    private static final int CROWDED = 64;

    private final Model model;
    private final NoiseEstimator estimator;
    private final double variation;

    RobustRule(Model model, NoiseEstimator estimator, double variation) {
        this.model = model;
        this.estimator = estimator;
        this.variation = variation;
    }

    PricedTrial pick(List<PricedTrial> trials) {
        Trial whole = trials.get(0).trial();
        PricedTrial best = prominent(trials);
        boolean finerIsClear = false;
        boolean[] finestOfRun = new boolean[trials.size()];
        for (int i = trials.size() - 1; trials.get(i).trial().k() > best.trial().k(); i--) {
            boolean clear = isClear(trials.get(i).trial());
            finestOfRun[i] = clear && !finerIsClear;
            finerIsClear = clear;
        }
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i).trial();
            if (finestOfRun[i]
                    && !SmoothCurves.mostlySmooth(model, trial, estimator.plainUnit(trial))
                    && beatsAutoregression(trial, best.trial(), whole)) {
                best = trials.get(i);
            }
        }
        return best;
    }

    /** The noise of a trial, with drift left out. */
    static double boundedUnit(Noise noise) {
        return noise.unit() * Math.min(1, MAX_INFLATION / noise.inflation());
    }

    private boolean isClear(Trial trial) {
        return trial.faintest() > estimator.measure(trial).threshold(model.rows());
    }

    private PricedTrial prominent(List<PricedTrial> trials) {
        int rows = model.rows();
        double degrees =
                estimator.measure(trials.get(trials.size() - 1).trial()).degrees();
        double columns = Math.max(1, degrees / model.degreesPerColumn());
        double inflation = Math.max(1, Math.min(MAX_INFLATION, rows / EFFECTIVE_ROWS));
        // Each change must shrink what is left by more than noise of that inflation could.
        double perChange = Math.log1p(inflation * Noise.tail(rows, degrees) / columns / model.spareRows(2));
        PricedTrial best = trials.get(0);
        double bestScore = Double.POSITIVE_INFINITY;
        for (PricedTrial option : trials) {
            Trial trial = option.trial();
            double score = Math.log(trial.cost() * trial.unevenness()) + trial.k() * perChange;
            if (trial.weakest() > VISIBLE_SHARE * variation && score < bestScore) {
                best = option;
                bestScore = score;
            }
        }
        return best;
    }

    /**
     * Enough short segments follow any wander or season and leave white noise, against which they look clear. So they
     * must also describe the series more briefly than fewer segments and an autoregression do.
     */
    private boolean beatsAutoregression(Trial fine, Trial coarse, Trial whole) {
        int rows = Math.min(model.rows(), WINDOW);
        if (!model.leastSquares() || (rows < model.rows() && changesBefore(fine, rows) < CROWDED)) {
            return true;
        }
        double length = descriptionLength(fine, rows);
        return length < descriptionLength(coarse, rows) && (coarse.k() == 1 || length < descriptionLength(whole, rows));
    }

    private double descriptionLength(Trial trial, int rows) {
        // One of k positions among n takes log(e n / k) to state, and a size the log of its ratio to its error.
        double unit = Math.max(Double.MIN_NORMAL, estimator.plainUnit(trial)) * model.degrees();
        double size = model.degrees() * (1 + Math.max(0, trial.meanLogGain() - Math.log(unit)));
        // Lines can follow nearly anything, so they get no discount for being many.
        double position = 2 * Math.log(model.degreesPerColumn() > 1 ? model.rows() : Math.E * model.rows() / trial.k());
        // The last factor is the small-sample correction.
        double perChange = (position + size) * model.rows() / model.spareRows(trial.k());
        return Autoregression.deviance(model, trial, rows) + changesBefore(trial, rows) * perChange;
    }

    private static long changesBefore(Trial trial, int row) {
        return Arrays.stream(trial.boundaries())
                .filter(at -> at > 0 && at < row)
                .count();
    }
}
