package dev.cleave.algorithms.support;

import dev.cleave.api.Problem;
import dev.cleave.api.SegmentCost;

/** Poses a problem again on other rows. */
public final class Problems {

    private Problems() {}

    /** The same goal and threads, without an epsilon or prefixes. */
    public static Problem like(Problem problem, SegmentCost cost, int length, int minLength) {
        Problem goal;
        if (problem.changeCost().isPresent()) {
            goal = Problem.ofChangeCost(cost, length, problem.changeCost().getAsDouble());
        } else if (problem.maxCost().isPresent()) {
            goal = Problem.ofMaxCost(cost, length, problem.maxCost().getAsDouble());
        } else {
            goal = Problem.ofSegments(cost, length, problem.segmentCount(), problem.objective());
        }
        return goal.withMinLength(minLength).withThreads(problem.threads()).withExecutor(problem.executor());
    }
}
