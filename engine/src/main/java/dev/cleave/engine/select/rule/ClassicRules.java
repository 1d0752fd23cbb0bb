package dev.cleave.engine.select.rule;

import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.NoiseEstimator;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.select.sweep.PricedTrial;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** BIC, modified BIC and the elbow. Each takes the trial with the least score, and the fewest segments on a tie. */
final class ClassicRules {

    /** The elbow's chord ends at twice BIC's k, and no sooner than here. */
    private static final int SHORTEST_CHORD = 10;

    private final Model model;
    private final List<PricedTrial> trials;
    private final double unit;

    ClassicRules(Model model, NoiseEstimator estimator, List<PricedTrial> trials) {
        this.model = model;
        this.trials = trials;
        this.unit = Math.max(
                Double.MIN_NORMAL,
                estimator.plainUnit(trials.get(trials.size() - 1).trial()));
    }

    PricedTrial bic() {
        return least(this::bic);
    }

    /** Zhang and Siegmund, <i>A modified Bayes information criterion</i>, in its large-sample form. */
    PricedTrial modifiedBic() {
        return least(trial -> {
            double score = bic(trial) + trial.k() * Math.log(model.rows());
            for (int segment = 0; segment < trial.k(); segment++) {
                score += Math.log((double) trial.length(segment) / model.rows());
            }
            return score;
        });
    }

    /** The curve is taken as flat past BIC's k, where only noise is left. That lets the elbow be "no change". */
    PricedTrial elbow() {
        Trial end = bic().trial();
        double slope = (trials.get(0).trial().cost() - end.cost()) / (Math.max(SHORTEST_CHORD, 2 * end.k()) - 1);
        return least(trial -> trial.k() > end.k() ? Double.POSITIVE_INFINITY : trial.cost() + slope * trial.k());
    }

    private double bic(Trial trial) {
        double observations = (double) model.rows() * model.columns();
        double deviance = model.leastSquares() ? observations * Math.log(trial.cost()) : trial.cost() / unit;
        double score = deviance + trial.k() * (model.degrees() + 1.0) * Math.log(model.rows());
        return trial.weakest() > 0 ? score : Double.POSITIVE_INFINITY;
    }

    private PricedTrial least(ToDoubleFunction<Trial> score) {
        return trials.stream()
                .min(Comparator.comparingDouble(option -> score.applyAsDouble(option.trial())))
                .orElseThrow();
    }
}
