package dev.cleave.algorithms.auto;

import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.support.Completion;
import dev.cleave.algorithms.support.Problems;
import dev.cleave.algorithms.support.Reach;
import dev.cleave.api.Problem;
import dev.cleave.api.Segmentation;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Takes each run, a stretch that costs 0, as one row, for a sum under a cost that {@link SegmentCost#keepsRunsWhole}.
 *
 * <p>One boundary inside a run can move to an end at no loss, and several can move to both ends. That may leave fewer
 * segments, but splitting a run off a segment is free under a monotone cost. So some optimum cuts only between runs.
 */
final class RunRoute {

    /** Tells the share of rows that repeat to within a few per cent. */
    private static final int SAMPLES = 256;

    /** A shorter series is solved in milliseconds anyway. */
    private static final int FEWEST_ROWS = 4 * SAMPLES;

    private RunRoute() {}

    /** Whether the runs may be merged, and at least halve the rows. */
    static boolean pays(Problem problem) {
        int n = problem.length();
        if (n < FEWEST_ROWS || problem.minLength() > 1 || !problem.cost().keepsRunsWhole()) {
            return false;
        }
        // Rows at equal distances could all fall on one phase of a cycle.
        SplittableRandom random = new SplittableRandom(n);
        int repeats = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int row = random.nextInt(n - 1);
            repeats += problem.cost().cost(row, row + 2) == 0 ? 1 : 0;
        }
        return 2 * repeats >= SAMPLES;
    }

    /** Solves the problem on its runs; or as it is, if a row has a cost by itself or the budget ends the scan. */
    static Segmentation solve(Problem problem, Budget budget, Function<Problem, Segmentation> solver) {
        SearchContext context = new SearchContext(problem, budget);
        IntStream.Builder ends = IntStream.builder().add(0);
        context.attempt(Budget.Phase.TOLERANCE, () -> scan(context.meteredProblem(), ends));
        int[] positions = ends.build().toArray();
        MergedRows runs = new MergedRows(problem.cost(), positions);
        if (positions[runs.length()] < problem.length()) {
            return solver.apply(problem);
        }
        if (problem.changeCost().isEmpty() && problem.segmentCount() >= runs.length()) {
            return Completion.of(problem, positions, problem.segmentCount(), 0);
        }
        Segmentation found = solver.apply(Problems.like(problem, runs, runs.length(), 1));
        return Segmentation.of(runs.expand(found.boundaries()), found.cost(), found.lowerBound());
    }

    private static void scan(Problem problem, IntStream.Builder ends) {
        for (int from = 0, to; from < problem.length(); from = to) {
            to = Reach.furthest(problem.cost(), from, from, problem.length(), 0, 1);
            if (to == from) {
                return;
            }
            ends.add(to);
        }
    }
}
