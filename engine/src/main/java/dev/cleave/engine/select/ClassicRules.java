package dev.cleave.engine.select;

import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.judge.CostSignal;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Trial;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** BIC, modified BIC and the elbow. Each takes the trial with the least score, and the fewest segments on a tie. */
final class ClassicRules {
    /** The elbow's chord ends at twice BIC's k, and no sooner than here. */
    private static final int SHORTEST_CHORD = 10;

    private final Model model;
    private final List<Trial> trials;
    private final double unit;

    ClassicRules(Model model, List<Trial> trials) {
        this.model = model;
        this.trials = trials;
        int[] finest = trials.get(trials.size() - 1).boundaries();
        this.unit = Math.max(Double.MIN_NORMAL, CostSignal.plainUnit(model.apart(), finest));
    }

    Trial pick(Rule rule) {
        return rule == Rule.ELBOW ? elbow() : least(rule == Rule.MBIC ? this::modifiedBic : this::bic);
    }

    /** Zhang and Siegmund, <i>A modified Bayes information criterion</i>, in its large-sample form. */
    private double modifiedBic(Trial trial) {
        double score = bic(trial) + trial.k() * Math.log(model.rows());
        for (int segment = 0; segment < trial.k(); segment++) {
            score += Math.log((double) trial.length(segment) / model.rows());
        }
        return score;
    }

    /** The curve is taken as flat past BIC's k, where only noise is left. That lets the elbow be "no change". */
    private Trial elbow() {
        Trial end = least(this::bic);
        double slope = (trials.get(0).cost() - end.cost()) / (Math.max(SHORTEST_CHORD, 2 * end.k()) - 1);
        return least(trial -> trial.k() > end.k() ? Double.POSITIVE_INFINITY : trial.cost() + slope * trial.k());
    }

    private double bic(Trial trial) {
        double observations = (double) model.rows() * model.columns();
        double deviance = model.form().leastSquares() ? observations * Math.log(trial.cost()) : trial.cost() / unit;
        double score = deviance + trial.k() * (model.degrees() + 1.0) * Math.log(model.rows());
        return trial.weakest() > 0 ? score : Double.POSITIVE_INFINITY;
    }

    private Trial least(ToDoubleFunction<Trial> score) {
        return Collections.min(trials, Comparator.comparingDouble(score));
    }
}
