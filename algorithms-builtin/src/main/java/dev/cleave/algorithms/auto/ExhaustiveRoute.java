package dev.cleave.algorithms.auto;

import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.support.Positions;
import dev.cleave.algorithms.support.Problems;
import dev.cleave.api.Problem;
import dev.cleave.api.Segmentation;
import java.util.Optional;
import java.util.function.Function;

/**
 * Holds to a budget a method that has no answer before its end, as every exact one for a cost without a law. If the
 * method does not finish, it runs on ever finer grids of positions instead, which gives an answer and proves nothing.
 */
final class ExhaustiveRoute {

    /** The first grid leaves each boundary this many places, and a price the same number in all. */
    private static final int FIRST_PLACES = 4;

    private ExhaustiveRoute() {}

    /**
     * Solves a problem with a given k or a price.
     *
     * @param leastCalls the calls that the method is known to need, so that a hopeless run does not start
     */
    static Segmentation solve(
            Problem problem, Budget budget, double leastCalls, Function<Problem, Segmentation> method) {
        SearchContext context = new SearchContext(problem, budget);
        Optional<Segmentation> exact = context.workOf(leastCalls) <= budget.allowance(Budget.Phase.EXACT)
                ? context.resultOf(Budget.Phase.EXACT, () -> method.apply(context.meteredProblem()))
                : Optional.empty();
        return exact.orElseGet(() -> {
            Certificate certificate = Certificate.start(context);
            context.attempt(Budget.Phase.TOLERANCE, () -> searchGrids(context, certificate, method));
            return certificate.segmentation();
        });
    }

    private static void searchGrids(
            SearchContext context, Certificate certificate, Function<Problem, Segmentation> method) {
        Problem problem = context.meteredProblem();
        int n = problem.length();
        int k = certificate.boundaries().length - 1;
        double work = 0;
        // Twice the positions take four times the work.
        for (int stride = Math.max(1, n / k / FIRST_PLACES);
                stride > 0 && 4 * work <= context.budget().left();
                stride /= 2) {
            MergedRows grid = new MergedRows(problem.cost(), Positions.evenlySpaced(n, n / stride));
            int minLength = (problem.minLength() - 1) / stride + 1;
            if (minLength <= grid.length() / k) {
                work = context.measure(() -> {
                    Segmentation found = method.apply(Problems.like(problem, grid, grid.length(), minLength));
                    certificate.offer(grid.expand(found.boundaries()));
                    certificate.liveAtLeast(grid.length() == n ? found.lowerBound() : 0);
                });
            }
        }
    }
}
