package dev.cleave.engine.select.rule;

import dev.cleave.api.Progress;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Noise;
import dev.cleave.engine.measure.NoiseEstimator;
import dev.cleave.engine.select.sweep.PriceSweep;
import dev.cleave.engine.select.sweep.PricedTrial;
import java.util.List;
import java.util.Optional;

/** What a rule makes of one model. It holds no cost, so that the next penalty can be bound in the same memory. */
public final class CountChoice {

    /** The inflation of a correlation of 0.2. */
    private static final double NEARLY_WHITE = 1.5;

    private final Rule rule;
    private final int rows;
    private final int columns;
    private final int degrees;
    private final PricedTrial option;
    private final boolean oneCurve;
    private final Noise noise;
    private final double variation;
    private final boolean flat;

    private CountChoice(Rule rule, Model model, NoiseEstimator estimator, List<PricedTrial> trials, double variation) {
        this.rule = rule;
        this.rows = model.rows();
        this.columns = model.columns();
        this.degrees = model.degrees();
        this.option = switch (rule) {
            case ROBUST -> new RobustRule(model, estimator, variation).pick(trials);
            case BIC -> new ClassicRules(model, estimator, trials).bic();
            case MBIC -> new ClassicRules(model, estimator, trials).modifiedBic();
            case ELBOW -> new ClassicRules(model, estimator, trials).elbow();
        };
        this.oneCurve = rule == Rule.ROBUST && SmoothCurves.isOneCurve(model, option.trial());
        this.noise = estimator.measure(option.trial());
        this.variation = variation;
        double slopes = option.trial().k() * noise.degrees();
        this.flat = model.leastSquares()
                && model.degreesPerColumn() == 1
                && noise.inflation() < NEARLY_WHITE
                && SmoothCurves.slopeGain(model, option.trial()) <= (slopes + 2 * Math.sqrt(2 * slopes)) * noise.unit();
    }

    /** Chooses k under a model. */
    public static CountChoice of(Rule rule, Model model, Segmenter priced, Progress progress) {
        NoiseEstimator estimator = NoiseEstimator.of(model);
        return new CountChoice(
                rule, model, estimator, new PriceSweep(model, estimator, priced).trials(progress), model.variation());
    }

    /** Whether levels leave white noise, and slopes would gain no more than by chance. Lines cannot win then. */
    public boolean isFlat() {
        return flat;
    }

    /** Returns the choice under a model of lines, if that describes the series better than these levels do. */
    public Optional<CountChoice> betterLines(Model lines, Segmenter priced, Progress progress) {
        NoiseEstimator estimator = NoiseEstimator.of(lines);
        CountChoice rival = new CountChoice(
                rule, lines, estimator, new PriceSweep(lines, estimator, priced).trials(progress), variation);
        return losesTo(rival) ? Optional.of(rival) : Optional.empty();
    }

    /** The number of segments. */
    public int k() {
        return oneCurve ? 1 : option.trial().k();
    }

    /** Whether the series bends, but too smoothly to have a change. */
    public boolean isOneCurve() {
        return oneCurve;
    }

    /** A price per change at which those segments are the best. */
    public double price() {
        return option.price();
    }

    /** The long-run variance of the noise, in the cost's unit. */
    public double noiseUnit() {
        return noise.unit();
    }

    /** BIC, at the noise of the better fit. Lines pay for one more slope, so that levels win a close contest. */
    private boolean losesTo(CountChoice lines) {
        double unit = Math.min(comparisonUnit(), lines.comparisonUnit());
        double extra = lines.option.trial().k() * (lines.degrees + 1.0)
                + columns
                - option.trial().k() * (degrees + 1.0);
        return option.trial().cost() - lines.option.trial().cost() > extra * Math.log(rows) * unit;
    }

    private double comparisonUnit() {
        return rule == Rule.ROBUST ? RobustRule.boundedUnit(noise) : noise.unit() / noise.inflation();
    }
}
