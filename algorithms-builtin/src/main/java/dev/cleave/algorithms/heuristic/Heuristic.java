package dev.cleave.algorithms.heuristic;

import dev.cleave.algorithms.support.BuiltIn;
import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import java.util.Optional;

/** A method for the sum objective that has no guarantee to lose, so it takes any cost and any minimum length. */
abstract class Heuristic extends BuiltIn {

    Heuristic(String name, String summary, Feature... features) {
        super(name, summary, features);
    }

    abstract int[] boundaries(Problem problem, Options options, Progress progress);

    @Override
    public final Optional<Law> requiredLaw() {
        return Optional.empty();
    }

    @Override
    public final Segmentation solve(Problem problem, Options options, Progress progress) {
        int[] boundaries = boundaries(problem, options, progress);
        return Segmentation.of(boundaries, problem.valueOf(boundaries), 0);
    }
}
