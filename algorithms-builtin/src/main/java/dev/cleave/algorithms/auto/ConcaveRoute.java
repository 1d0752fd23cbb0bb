package dev.cleave.algorithms.auto;

import dev.cleave.algorithms.concave.Smawk;
import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import java.util.Optional;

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

    /** Its calls come one at a time and on one thread, so each takes some three times as long as in other searches. */
    private static final double BUDGET_SHARE = 1.0 / 3;

    private ConcaveRoute() {}

    /** The optimum, if this is the quickest way and the budget lets it finish. */
    static Optional<Segmentation> solve(Problem problem, Budget budget, double tolerance, Progress progress) {
        if (!problem.obeys(Law.CONCAVE)) {
            return Optional.empty();
        }
        SearchContext context = new SearchContext(problem, budget);
        Budget.Phase phase = budget.allowance(Budget.Phase.EXACT) > 0 ? Budget.Phase.EXACT : Budget.Phase.TOLERANCE;
        return isQuickest(context, phase, tolerance)
                ? context.resultOf(phase, () -> new Smawk().solve(context.meteredProblem(), Options.none(), progress))
                : Optional.empty();
    }

    private static boolean isQuickest(SearchContext context, Budget.Phase phase, double tolerance) {
        Problem problem = context.problem();
        int n = problem.length();
        int k = problem.segmentCount();
        boolean pays = context.workOf(CALLS_PER_ROW_AND_SEGMENT * n * k)
                        <= BUDGET_SHARE * context.budget().allowance(phase)
                && (phase == Budget.Phase.EXACT || k > BREAK_EVEN * tolerance * Math.sqrt(n));
        return pays
                && k >= FEWEST_SEGMENTS
                && k <= MOST_SEGMENTS
                && Smawk.bytes(problem) <= HEAP_SHARE * Runtime.getRuntime().maxMemory();
    }
}
