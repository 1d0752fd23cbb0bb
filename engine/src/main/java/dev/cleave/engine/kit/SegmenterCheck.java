package dev.cleave.engine.kit;

import static dev.cleave.api.Segmentation.TOLERANCE;

import dev.cleave.api.Feature;
import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.PrefixTable;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.guard.GuardedCost;
import dev.cleave.engine.guard.PluginCaller;
import dev.cleave.engine.guard.RunMonitor;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.engine.verify.AnswerVerifier;
import dev.cleave.engine.verify.SpotCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Holds a segmenter to the optimum on problems of rising length, and stops at the first that it gets wrong. */
final class SegmenterCheck {

    private static final int[] LENGTHS = {1, 2, 3, 3, 4, 4, 5, 5, 6, 7, 9, 14, 40};
    private static final int LONGEST_WITH_EVERY_K = 9;
    private static final double[] AMOUNTS = {0, 2.25, 9.25};
    private static final int[] JOINED_LENGTHS = {6, 6, 7, 7, 8, 9};
    private static final int MOST_JOINED_SEGMENTS = 3;
    private static final double[] EPSILONS = {0, 0.25};

    private final Segmenter segmenter;
    private final PluginCaller caller;
    private int cases;
    private String refusal = "";

    SegmenterCheck(Segmenter segmenter) {
        this.segmenter = segmenter;
        this.caller = PluginCaller.of(segmenter);
    }

    Verdict run(List<Map<String, Object>> variants) {
        SplittableRandom random = new SplittableRandom(1);
        for (int length : LENGTHS) {
            for (SampleCost sample : SampleCost.draw(length, random)) {
                for (Map<String, Object> options : variants) {
                    Optional<String> failure = firstFailure(sample, Options.of(options));
                    if (failure.isPresent()) {
                        return verdict(List.of(failure.get() + sample.wording() + Variants.wording(options)));
                    }
                }
            }
        }
        if (caller.call("features()", segmenter::features).contains(Feature.JOINED)) {
            for (int length : JOINED_LENGTHS) {
                SampleLines sample = new SampleLines(length, random);
                for (Map<String, Object> options : variants) {
                    Optional<String> failure = firstFailure(sample, length, Options.of(options));
                    if (failure.isPresent()) {
                        return verdict(List.of(failure.get() + sample.wording() + Variants.wording(options)));
                    }
                }
            }
        }
        return verdict(cases > 0 ? List.of() : List.of("nothing could be checked, because " + refusal));
    }

    private Verdict verdict(List<String> failures) {
        return new Verdict(caller.who(), cases, failures);
    }

    private Optional<String> firstFailure(SampleCost sample, Options options) {
        int length = sample.length();
        SpotCheck laws = guarded(sample, length);
        for (Objective objective : Objective.values()) {
            for (int minLength = 1; minLength <= Math.min(length, 3); minLength++) {
                Optima optima = new Optima(sample, length, objective, minLength);
                for (Problem problem : problems(laws.cost(), length, objective, minLength)) {
                    Optional<String> failure = failure(problem, () -> check(problem, options, laws, optima));
                    if (failure.isPresent()) {
                        return failure;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> firstFailure(SampleLines sample, int length, Options options) {
        SpotCheck laws = guarded(sample, length);
        for (int minLength = 1; minLength <= 2; minLength++) {
            for (Problem apart : problems(laws.cost(), length, Objective.SUM, minLength)) {
                // More segments could fit every row, and rounding would then decide.
                boolean few = apart.changeCost().isPresent()
                        ? apart.changeCost().getAsDouble() > 0
                        : apart.segmentCount() <= MOST_JOINED_SEGMENTS;
                if (few && !apart.features().contains(Feature.PREFIXES)) {
                    Problem problem = apart.withJoined();
                    Optional<String> failure = failure(problem, () -> checkJoined(problem, options, laws, sample));
                    if (failure.isPresent()) {
                        return failure;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static SpotCheck guarded(SegmentCost sample, int length) {
        return new SpotCheck(new GuardedCost(
                sample, length, new PluginCaller("the kit's cost"), row -> row, new RunMonitor(Progress.NONE)));
    }

    /** Runs a check, unless the segmenter refuses the problem. */
    private Optional<String> failure(Problem problem, Runnable check) {
        try {
            caller.call("refusal()", () -> segmenter.refusal(problem))
                    .ifPresentOrElse(reason -> refusal = "it refused every problem, as in: " + reason, check);
        } catch (PluginException failure) {
            if (PluginCaller.unsetParameter(segmenter, failure).isEmpty()) {
                return Optional.of(failure.getMessage() + wording(problem));
            }
            refusal = String.valueOf(failure.getMessage());
        }
        return Optional.empty();
    }

    private void checkJoined(Problem problem, Options options, SpotCheck laws, SampleLines sample) {
        Segmentation claimed;
        try {
            claimed = solve(problem, options);
        } catch (InvalidDataException unsolvable) {
            throw gaveUp(unsolvable);
        }
        AnswerVerifier.verify(claimed, problem, laws, caller);
        requireHonest(claimed, problem, sample.optimum(problem), "");
        cases++;
    }

    private PluginException gaveUp(InvalidDataException unsolvable) {
        return caller.fault("gave up on a problem that has an answer: " + unsolvable.reason());
    }

    private static List<Problem> problems(GuardedCost cost, int length, Objective objective, int minLength) {
        List<Problem> goals = new ArrayList<>();
        IntStream counts = length <= LONGEST_WITH_EVERY_K ? IntStream.rangeClosed(1, length) : IntStream.of(2, 5);
        counts.filter(k -> k * minLength <= length).forEach(k -> {
            Problem given = Problem.ofSegments(cost, length, k, objective);
            goals.addAll(List.of(given, given.withPrefixes()));
        });
        for (double amount : AMOUNTS) {
            goals.add(
                    objective == Objective.SUM
                            ? Problem.ofChangeCost(cost, length, amount)
                            : Problem.ofMaxCost(cost, length, amount));
        }
        List<Problem> problems = new ArrayList<>();
        for (Problem goal : goals) {
            problems.add(goal.withMinLength(minLength));
            for (double epsilon : EPSILONS) {
                problems.add(goal.withMinLength(minLength).withEpsilon(epsilon));
            }
        }
        return problems;
    }

    private void check(Problem problem, Options options, SpotCheck laws, Optima optima) {
        Segmentation claimed;
        try {
            claimed = solve(problem, options);
        } catch (InvalidDataException unsolvable) {
            if (problem.maxCost().isPresent()
                    && optima.fewestWithin(problem.maxCost().getAsDouble()) == 0) {
                return;
            }
            throw gaveUp(unsolvable);
        }
        Optional<PrefixTable> table = AnswerVerifier.verify(claimed, problem, laws, caller)
                .segmentation()
                .prefixes();
        requireHonest(claimed, problem, optimum(problem, claimed, optima), "");
        table.ifPresent(checked -> checkTable(checked, claimed.prefixes().orElseThrow(), problem, optima));
        if (problem.length() > LONGEST_WITH_EVERY_K) {
            Segmentation again = solve(problem.withThreads(2), options);
            if (!again.toString().equals(claimed.toString())) {
                throw caller.fault("returned " + claimed + ", but " + again + " when asked again, with two threads");
            }
        }
        cases++;
    }

    private Segmentation solve(Problem problem, Options options) {
        return caller.call("solve()", () -> segmenter.solve(problem, options, Progress.NONE));
    }

    private double optimum(Problem problem, Segmentation claimed, Optima optima) {
        if (problem.changeCost().isPresent()) {
            return optima.priced(problem.changeCost().getAsDouble());
        }
        if (problem.maxCost().isEmpty()) {
            return optima.of(problem.length(), problem.segmentCount());
        }
        int fewest = optima.fewestWithin(problem.maxCost().getAsDouble());
        if (claimed.segmentCount() > fewest && (claimed.lowerBound() > 0 || claimed.isExact())) {
            throw caller.fault("returned " + claimed + ", but " + fewest + " segments are enough");
        }
        return optima.of(problem.length(), fewest);
    }

    private void requireHonest(Segmentation claimed, Problem problem, double optimum, String where) {
        double value = problem.valueOf(claimed.boundaries());
        if (Double.isNaN(claimed.cost()) || Math.abs(claimed.cost() - value) > TOLERANCE * value) {
            throw caller.fault("returned " + claimed + where + ", but those boundaries cost " + value);
        }
        if (claimed.lowerBound() > optimum * (1 + TOLERANCE)) {
            throw caller.fault(
                    "returned " + claimed + where + ", but the optimum, " + optimum + ", is below that bound");
        }
    }

    private void checkTable(PrefixTable checked, PrefixTable claimed, Problem problem, Optima optima) {
        for (int k = 1; k <= problem.segmentCount(); k++) {
            for (int rows = k * problem.minLength(); rows <= problem.length(); rows++) {
                String where = " in its table, for " + rows + " rows and k = " + k;
                Segmentation traced = checked.segmentation(rows, k);
                requireHonest(claimed.segmentation(rows, k), problem, optima.of(rows, k), where);
                if (traced.cost() > checked.cost(rows, k) * (1 + TOLERANCE)) {
                    throw caller.fault("has the cost " + checked.cost(rows, k) + where + ", but its boundaries "
                            + Arrays.toString(traced.boundaries()) + " cost " + traced.cost());
                }
            }
        }
    }

    private static String wording(Problem problem) {
        String goal;
        if (problem.changeCost().isPresent()) {
            goal = "change-cost " + problem.changeCost().getAsDouble();
        } else if (problem.maxCost().isPresent()) {
            goal = "max-cost " + problem.maxCost().getAsDouble();
        } else {
            goal = "k = " + problem.segmentCount() + (problem.objective() == Objective.SUM ? ", sum" : ", max");
        }
        return "\nproblem: " + goal + ", min-length " + problem.minLength()
                + (problem.epsilon().isPresent()
                        ? ", epsilon " + problem.epsilon().getAsDouble()
                        : "")
                + (problem.features().contains(Feature.PREFIXES) ? ", with prefixes" : "")
                + (problem.features().contains(Feature.JOINED) ? ", joined" : "");
    }
}
