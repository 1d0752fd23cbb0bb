package dev.cleave.engine.select.rule;

import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Noise;
import dev.cleave.engine.measure.NoiseEstimator;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.select.sweep.PricedTrial;
import java.util.List;

/**
 * What a rule makes of one model from its costs alone. It holds no cost, so that the next penalty can be bound in the same
 * memory.
 *
 * @param unit of the noise, for comparing models
 */
public record CountChoice(Count count, Trial trial, int degrees, double unit) {

    /** Noise that comes and goes fewer times than this in the whole series looks like drift. */
    private static final double DRIFT_WAVES = 100;

    /** That takes a correlation of a third at least. */
    private static final double DRIFT_INFLATION = 2;

    /** Applies a textbook rule, or for the default one, finds the prominent changes. */
    public static CountChoice of(
            Rule rule, Model model, NoiseEstimator estimator, List<PricedTrial> trials, Backdrop backdrop) {
        PricedTrial chosen = switch (rule) {
            case ROBUST -> Prominence.pick(model, estimator, trials, backdrop);
            case BIC -> new ClassicRules(model, estimator, trials).bic();
            case MBIC -> new ClassicRules(model, estimator, trials).modifiedBic();
            case ELBOW -> new ClassicRules(model, estimator, trials).elbow();
        };
        Noise noise = estimator.measure(chosen.trial());
        if (rule != Rule.ROBUST) {
            return new CountChoice(
                    Count.of(chosen, Count.Ground.CLASSIC),
                    chosen.trial(),
                    model.degrees(),
                    noise.unit() / noise.inflation());
        }
        Count count = SmoothCurves.isOneCurve(model, chosen.trial())
                ? new Count(1, 0, Count.Ground.ONE_CURVE)
                : Count.of(chosen, Count.Ground.PROMINENT);
        return new CountChoice(count, chosen.trial(), model.degrees(), Prominence.boundedUnit(noise, model.rows()));
    }

    /** Whether noise of some inflation comes and goes too seldom to look like noise. */
    public static boolean isDrift(double inflation, int rows) {
        return inflation * DRIFT_WAVES > rows && inflation > DRIFT_INFLATION;
    }

    /** Compares by BIC, at the noise of the better fit. The rival pays a little more, so that it loses a close contest. */
    public boolean losesTo(CountChoice rival, int rows, int columns) {
        double extra = rival.trial.k() * (rival.degrees + 1.0) + columns - trial.k() * (degrees + 1.0);
        return trial.cost() - rival.trial.cost() > extra * Math.log(rows) * Math.min(unit, rival.unit);
    }
}
