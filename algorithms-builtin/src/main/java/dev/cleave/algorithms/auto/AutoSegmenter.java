package dev.cleave.algorithms.auto;

import dev.cleave.algorithms.concave.Smawk;
import dev.cleave.algorithms.exact.FixedCountSearch;
import dev.cleave.algorithms.exact.bellman.BellmanSegmenter;
import dev.cleave.algorithms.exact.priced.PricedSegmenter;
import dev.cleave.algorithms.max.MinMax;
import dev.cleave.algorithms.support.Polish;
import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Segmenter;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Solves any problem by the quickest route to the guarantee asked for.
 *
 * <p>Exact, or within 1 + epsilon if one is given. Without one, the search for the least total cost of k segments
 * aims at the optimum for a budget of cost calls and past it proves 1%. The budget counts calls, not seconds, so
 * results repeat.
 */
public final class AutoSegmenter implements Segmenter {

    /** The documented fallback. */
    private static final double EPSILON_PAST_BUDGET = 0.01;

    /** Tens of moves for each boundary, which on a smooth series would otherwise creep for very long. */
    private static final long POLISH_CALLS_PER_SEGMENT = 100_000;

    private static final Parameter<Double> BUDGET = Parameter.number(
                    "budget",
                    "cost calls to spend on an exact answer, when no epsilon is given, before settling for 1%")
            .atLeast(0)
            .withDefault(1e9);

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String summary() {
        return "the quickest route to a proof: exact within a work budget, and past it within 1%";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BUDGET);
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public Optional<Law> requiredLaw() {
        return Optional.empty();
    }

    @Override
    public Segmentation solve(Problem problem, Options options, Progress progress) {
        if (problem.objective() == Objective.MAX) {
            return MinMax.solve(problem, progress);
        }
        if (problem.changeCost().isPresent()) {
            return new PricedSegmenter().solve(problem, Options.none(), progress);
        }
        if (problem.features().contains(Feature.PREFIXES) || !problem.obeys(Law.MONOTONE)) {
            return new BellmanSegmenter().solve(problem, Options.none(), progress);
        }
        long budget = problem.epsilon().isPresent() ? 0 : options.get(BUDGET).longValue();
        if (ConcaveRoute.isQuickest(problem, budget)) {
            return new Smawk().solve(problem, Options.none(), progress);
        }
        double epsilon = problem.epsilon().orElse(EPSILON_PAST_BUDGET);
        Segmentation found = FixedCountSearch.solve(problem, budget, epsilon, progress.between(0, 0.95));
        return found.isExact() ? found : polish(problem, found, progress.between(0.95, 1));
    }

    private static Segmentation polish(Problem problem, Segmentation found, Progress progress) {
        int[] boundaries =
                Polish.of(problem, found.boundaries(), POLISH_CALLS_PER_SEGMENT * problem.segmentCount(), progress);
        double cost = problem.valueOf(boundaries);
        return Segmentation.of(boundaries, cost, Math.min(cost, found.lowerBound()));
    }
}
