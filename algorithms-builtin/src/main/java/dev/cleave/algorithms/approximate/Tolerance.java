package dev.cleave.algorithms.approximate;

import dev.cleave.api.Problem;

/** The epsilon that both schemes work to. */
final class Tolerance {

    /** The work grows as 1/ε or its square, so the default is loose. */
    static final double DEFAULT = 0.1;

    private Tolerance() {}

    static double of(Problem problem) {
        return problem.epsilon().orElse(DEFAULT);
    }
}
