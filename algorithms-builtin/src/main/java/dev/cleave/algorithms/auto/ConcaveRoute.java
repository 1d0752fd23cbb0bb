package dev.cleave.algorithms.auto;

import dev.cleave.algorithms.concave.Smawk;
import dev.cleave.api.Law;
import dev.cleave.api.Problem;

/** Tells when {@link Smawk} is the way to the least total cost of k segments. The limits are from sorted l2 columns. */
final class ConcaveRoute {

    /** Fewer boundaries are pinned down sooner by refinement. */
    private static final int FEWEST_SEGMENTS = 5;

    /** More are found sooner by a search for their price, whose time does not grow with k. */
    private static final int MOST_SEGMENTS = 256;

    /** What a layer of {@link Smawk} takes, as counted on sorted columns. */
    private static final double CALLS_PER_ROW_AND_SEGMENT = 5;

    /** Refinement proves a tolerance in about k³/ε² calls, which takes longer once k/ε exceeds this times √n. */
    private static final double BREAK_EVEN = 12;

    /** Half of what arrays can use of a heap. What is in use is ignored, so that the choice repeats. */
    private static final double HEAP_SHARE = 0.4;

    private ConcaveRoute() {}

    /** The budget holds only if the problem has no epsilon. */
    static boolean isQuickest(Problem problem, long budget) {
        int n = problem.length();
        int k = problem.segmentCount();
        boolean pays = problem.epsilon().isPresent()
                ? k > BREAK_EVEN * problem.epsilon().getAsDouble() * Math.sqrt(n)
                : CALLS_PER_ROW_AND_SEGMENT * n * k <= budget;
        return pays
                && problem.obeys(Law.CONCAVE)
                && k >= FEWEST_SEGMENTS
                && k <= MOST_SEGMENTS
                && Smawk.bytes(problem) <= HEAP_SHARE * Runtime.getRuntime().maxMemory();
    }
}
