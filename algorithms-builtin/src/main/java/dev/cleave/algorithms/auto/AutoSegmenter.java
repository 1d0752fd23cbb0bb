package dev.cleave.algorithms.auto;

import dev.cleave.algorithms.exact.FixedCountSearch;
import dev.cleave.algorithms.exact.bellman.BellmanSegmenter;
import dev.cleave.algorithms.exact.priced.PricedSegmenter;
import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.exact.search.Shortfall;
import dev.cleave.algorithms.joined.JoinedSearch;
import dev.cleave.algorithms.max.MinMax;
import dev.cleave.algorithms.support.BuiltIn;
import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import java.util.List;
import java.util.Optional;

/**
 * Solves any problem by the quickest route to the guarantee asked for.
 *
 * <p>Exact, or within 1 + epsilon if one is given. Without one it aims at the optimum for a budget of work, and past
 * it at a proven 1% for a second budget. Work is counted in weighted cost calls, not in seconds, so results repeat.
 */
public final class AutoSegmenter extends BuiltIn {

    /** Five to ten seconds. */
    private static final double DEFAULT_BUDGET = 1e9;

    /** The default budget is a thousand calls for each of this many rows. */
    private static final double USUAL_ROWS = 1e6;

    /** The shares of the budget, or of the default if that is more, for proving 1% and for the polish. */
    private static final double TOLERANCE_SHARE = 0.5;

    private static final double POLISH_SHARE = 0.05;

    private static final Parameter<Double> BUDGET = Parameter.number(
                    "budget",
                    "how much work to spend on the optimum before settling for an answer within 1% of it, counted in evaluations of l2")
            .atLeast(0)
            .withDefault(DEFAULT_BUDGET);

    public AutoSegmenter() {
        super(
                "auto",
                "the quickest route to a proof: exact within a work budget, and past it within 1%",
                Feature.values());
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BUDGET);
    }

    @Override
    public Optional<Law> requiredLaw() {
        return Optional.empty();
    }

    @Override
    public Segmentation solve(Problem problem, Options options, Progress progress) {
        // Neither a table of prefixes nor the fewest segments can be given in part.
        if (problem.features().contains(Feature.PREFIXES) || problem.maxCost().isPresent()) {
            return exhaustively(problem, progress);
        }
        Budget budget = budget(problem, options.get(BUDGET), progress);
        double tolerance = problem.epsilon().orElse(0) > 0 ? problem.epsilon().getAsDouble() : Shortfall.TOLERANCE;
        Segmentation found;
        if (problem.features().contains(Feature.JOINED)) {
            found = JoinedSearch.solve(problem, budget, tolerance, progress);
        } else if (!isSearchable(problem)) {
            // The bounds on a grid do not hold for the whole, so only the progress is passed on.
            Progress sharesOnly = fraction -> progress.report(fraction);
            found = ExhaustiveRoute.solve(problem, budget, leastCalls(problem), part -> exhaustively(part, sharesOnly));
            found = found.isExact() || problem.objective() == Objective.MAX
                    ? found
                    : FinalPolish.of(problem, found, budget);
        } else if (RunRoute.pays(problem)) {
            found = RunRoute.solve(problem, budget, runs -> search(runs, budget, tolerance, progress));
        } else {
            found = search(problem, budget, tolerance, progress);
        }
        return Shortfall.noted(problem, found, budget);
    }

    /** Whether the problem has a search that narrows a gap, and so can stop at any time. */
    private static boolean isSearchable(Problem problem) {
        return problem.objective() == Objective.SUM && problem.obeys(Law.MONOTONE);
    }

    /** An epsilon is a demand, so it lifts the limit on the phase that meets it. */
    private static Budget budget(Problem problem, double given, Progress progress) {
        // Under a price the optimum takes linear work, as a tolerance may, and length alone must not put those out of
        // reach.
        double growth = isSearchable(problem) ? Math.max(1, problem.length() / USUAL_ROWS) : 1;
        double exact = problem.changeCost().isPresent() ? growth * given : given;
        double larger = growth * Math.max(given, DEFAULT_BUDGET);
        double polish = POLISH_SHARE * larger;
        if (problem.epsilon().isEmpty()) {
            return Budget.of(exact, TOLERANCE_SHARE * larger, polish, progress);
        }
        if (problem.epsilon().getAsDouble() == 0 || !isSearchable(problem)) {
            return Budget.of(Budget.UNLIMITED, Budget.UNLIMITED, polish, progress);
        }
        // Under a price the optimum is usually the quickest way to any tolerance.
        return Budget.of(problem.changeCost().isPresent() ? exact : 0, Budget.UNLIMITED, polish, progress);
    }

    private static Segmentation search(Problem problem, Budget budget, double tolerance, Progress progress) {
        Segmentation found = problem.changeCost().isPresent()
                ? PricedSegmenter.solve(problem, budget, tolerance)
                : ConcaveRoute.solve(problem, budget, tolerance, progress)
                        .orElseGet(() -> FixedCountSearch.solve(problem, budget, tolerance));
        return found.isExact() ? found : FinalPolish.of(problem, found, budget);
    }

    private static Segmentation exhaustively(Problem problem, Progress progress) {
        if (problem.objective() == Objective.MAX) {
            return MinMax.solve(problem, progress);
        }
        return problem.changeCost().isPresent()
                ? PricedSegmenter.solve(problem, Budget.none(progress), 0)
                : new BellmanSegmenter().solve(problem, Options.none(), progress);
    }

    /** Without a law every pair of positions takes a call, in each of Bellman's layers but the first. */
    private static double leastCalls(Problem problem) {
        if (problem.obeys(Law.MONOTONE)) {
            return 0;
        }
        boolean priced = problem.changeCost().isPresent();
        double places = problem.length() - (priced ? 2.0 : problem.segmentCount()) * problem.minLength();
        double layers = priced || problem.objective() == Objective.MAX ? 1 : problem.segmentCount() - 1;
        return places < 0 ? 0 : layers * places * places / 2;
    }
}
