package dev.cleave.engine.select.rule;

import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.NoiseEstimator;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.select.sweep.PricedTrial;
import java.util.List;

/**
 * The default rule where there are no residuals to describe: under a cost that is not least squares, and for sorted
 * values. It takes the finest trial in which each change gains more than the noise that is left could, or else the
 * prominent changes.
 */
public final class ThresholdRule {

    private ThresholdRule() {}

    /** Picks among trials by rising k. */
    public static Count pick(Model model, NoiseEstimator estimator, List<PricedTrial> trials) {
        PricedTrial prominent = Prominence.pick(model, estimator, trials, Backdrop.NONE);
        for (int i = trials.size() - 1;
                i >= 0 && trials.get(i).trial().k() >= prominent.trial().k();
                i--) {
            Trial trial = trials.get(i).trial();
            if (trial.faintest() > estimator.measure(trial).threshold(model.rows())
                    && !SmoothCurves.mostlySmooth(model, trial, estimator.plainUnit(trial))) {
                return Count.of(trials.get(i), Count.Ground.CLEAR);
            }
        }
        return Count.of(prominent, Count.Ground.PROMINENT);
    }
}
