package dev.cleave.engine.verify;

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
import dev.cleave.engine.joined.JoinedLine;
import dev.cleave.engine.plugin.PluginException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a segmenter and believes only what it can check. An impossible answer fails. A valid answer whose proof is in
 * doubt keeps its boundaries and loses its lower bound, with a note; it fails if an epsilon was asked for.
 */
public final class AnswerVerifier {

    private static final int BOUNDARIES_MOVED = 8;

    /** Long sums may drift by more than the tolerance; a reported cost that is off by this much is another number. */
    private static final double MISREPORTED = 1e-6;

    private final Problem problem;
    private final SpotCheck laws;
    private final GuardedCost cost;
    private final PluginCaller caller;

    /** Whether an answer may miss the epsilon if it says so in a note, as under a time limit. */
    private final boolean mayFallShort;

    private AnswerVerifier(Problem problem, SpotCheck laws, PluginCaller caller, boolean mayFallShort) {
        this.mayFallShort = mayFallShort;
        this.problem = problem;
        this.laws = laws;
        this.cost = laws.cost();
        this.caller = caller;
    }

    /** Solves a problem over the cost that {@code laws} has sampled. */
    public static Answer solve(
            Segmenter segmenter, Options options, Problem problem, SpotCheck laws, Progress progress) {
        PluginCaller caller = PluginCaller.of(segmenter);
        try {
            String call = "solve(), for " + laws.cost().rows(0, problem.length());
            Segmentation claimed = caller.call(call, () -> segmenter.solve(problem, options, progress));
            boolean timed = progress.secondsLeft() < Double.POSITIVE_INFINITY;
            return new AnswerVerifier(problem, laws, caller, timed).verify(claimed);
        } catch (PluginException failure) {
            // A broken law derails a correct algorithm, so the message must not accuse the algorithm alone.
            Optional<Breach> breach = laws.worst();
            if (breach.isPresent() && caller.raised(failure)) {
                throw new PluginException(
                        failure.getMessage() + ". The cause may be that "
                                + laws.cost().caller().who() + " "
                                + breach.get().wording(),
                        failure);
            }
            throw failure;
        }
    }

    /** Verifies an answer that a segmenter has given. */
    public static Answer verify(Segmentation claimed, Problem problem, SpotCheck laws, PluginCaller caller) {
        return new AnswerVerifier(problem, laws, caller, false).verify(claimed);
    }

    private Answer verify(Segmentation claimed) {
        BoundaryCheck.require(
                claimed, problem.length(), BoundaryCheck.segmentsAsked(problem), problem.minLength(), caller);
        int[] boundaries = claimed.boundaries();
        double[] quick = new double[claimed.segmentCount()];
        double[] accurate = new double[quick.length];
        JoinedLine line = problem.features().contains(Feature.JOINED) ? JoinedLine.of(cost, boundaries) : null;
        for (int i = 0; i < quick.length; i++) {
            double joining = line == null ? 0 : line.excess(i);
            quick[i] = cost.cost(boundaries[i], boundaries[i + 1]) + joining;
            accurate[i] = cost.accurateCost(boundaries[i], boundaries[i + 1]) + joining;
            if (quick[i] > problem.maxCost().orElse(Double.MAX_VALUE) * (1 + TOLERANCE)) {
                throw caller.fault(
                        "returned " + cost.rows(boundaries[i], boundaries[i + 1]) + ", which cost " + quick[i]
                                + ", above the max-cost of " + problem.maxCost().orElseThrow());
            }
        }
        double seen = valueOf(quick);
        double value = valueOf(accurate);
        if (!Double.isFinite(value)) {
            throw new InvalidDataException("the total cost overflows; divide the values by a constant");
        }
        Optional<String> doubt = laws.around(boundaries, seen)
                .map(breach -> cost.caller().who() + " " + breach.wording())
                .or(() -> inaccuracy(seen, value))
                .or(() -> falseClaim(claimed, quick, seen, line));
        if (doubt.isPresent() && problem.epsilon().isPresent()) {
            throw new PluginException("the epsilon cannot be proven, because " + doubt.get(), null);
        }
        Segmentation verified =
                Answer.restate(claimed, boundaries, value, doubt.isPresent() ? 0 : provenBound(claimed, seen, value));
        if (doubt.isPresent()) {
            verified = verified.withNote("No guarantee is given, because " + doubt.get() + ".");
        }
        if (problem.features().contains(Feature.PREFIXES)) {
            verified = verified.withPrefixes(table(claimed, doubt.isEmpty()));
        }
        return new Answer(
                verified, problem.objective(), Arrays.stream(accurate).boxed().toList());
    }

    private double valueOf(double[] costs) {
        return problem.objective() == Objective.MAX
                ? Arrays.stream(costs).max().orElseThrow()
                : Arrays.stream(costs).sum() + problem.changeCost().orElse(0) * (costs.length - 1);
    }

    private Optional<String> inaccuracy(double seen, double value) {
        return Math.abs(seen - value) > TOLERANCE * value
                ? Optional.of(cost.caller().who() + " is too inaccurate here: cost() gives " + seen
                        + " in all, and accurateCost() " + value)
                : Optional.empty();
    }

    private Optional<String> falseClaim(Segmentation claimed, double[] costs, double seen, @Nullable JoinedLine line) {
        double bound = claimed.lowerBound();
        if (Double.isNaN(bound) || bound > seen * (1 + TOLERANCE)) {
            throw caller.fault("claimed the lower bound " + bound + " for " + cost.rows(0, problem.length())
                    + ", but its own answer costs " + seen);
        }
        if (Double.isNaN(claimed.cost()) || Math.abs(claimed.cost() - seen) > MISREPORTED * seen) {
            return Optional.of(
                    caller.who() + " reported the cost " + claimed.cost() + " for an answer that costs " + seen);
        }
        if (problem.maxCost().isPresent() && bound >= seen * (1 - TOLERANCE / 2)) {
            requireNoMerge(claimed.boundaries(), problem.maxCost().getAsDouble());
        }
        return bound > 0 ? betterNeighbour(claimed.boundaries(), costs, seen, bound, line) : Optional.empty();
    }

    /** Under a max-cost, "exact" also says that the segments are the fewest. */
    private void requireNoMerge(int[] boundaries, double limit) {
        for (int i = 2; i < boundaries.length; i += Math.max(1, boundaries.length / BOUNDARIES_MOVED)) {
            if (cost.cost(boundaries[i - 2], boundaries[i]) <= limit * (1 - TOLERANCE)) {
                throw caller.fault("did not return the fewest segments: it split "
                        + cost.rows(boundaries[i - 2], boundaries[i]) + ", which are within the max-cost of " + limit);
            }
        }
    }

    /** Tries to refute the bound by moving a boundary one row. */
    private Optional<String> betterNeighbour(
            int[] boundaries, double[] costs, double seen, double bound, @Nullable JoinedLine line) {
        for (int i : worthMoving(costs, seen)) {
            for (int move = -1; move <= 1; move += 2) {
                int from = boundaries[i - 1];
                int cut = boundaries[i] + move;
                int to = boundaries[i + 1];
                if (Math.min(cut - from, to - cut) < problem.minLength()) {
                    continue;
                }
                double moved = line != null
                        ? seen - line.cost() + line.costWith(i - 1, cut, i + 1)
                        : valueWith(costs, seen, i, cost.cost(from, cut), cost.cost(cut, to));
                if (moved < bound - 2 * TOLERANCE * seen) {
                    return Optional.of(caller.who() + " claimed the lower bound " + bound + ", but a segment of "
                            + cost.rows(from, cut) + " brings the cost to " + moved);
                }
            }
        }
        return Optional.empty();
    }

    /** Picks boundaries by index: any may lower a sum, but only those of the dearest segment a maximum. */
    private int[] worthMoving(double[] costs, double seen) {
        IntStream inner = IntStream.range(1, costs.length);
        int step = Math.max(1, costs.length / BOUNDARIES_MOVED);
        return problem.objective() == Objective.SUM
                ? inner.filter(i -> (i - 1) % step == 0).toArray()
                : inner.filter(i -> Math.max(costs[i - 1], costs[i]) == seen)
                        .limit(2)
                        .toArray();
    }

    /** Gives the value of the answer if the segments on either side of a boundary cost otherwise. */
    private double valueWith(double[] costs, double seen, int boundary, double before, double after) {
        if (problem.objective() == Objective.SUM) {
            return seen - costs[boundary - 1] - costs[boundary] + before + after;
        }
        double[] changed = costs.clone();
        changed[boundary - 1] = before;
        changed[boundary] = after;
        return valueOf(changed);
    }

    private double provenBound(Segmentation claimed, double seen, double value) {
        double bound = Math.max(0, claimed.lowerBound());
        if (bound >= seen * (1 - TOLERANCE / 2)) {
            return value;
        }
        // The bound was derived from rounded costs, so the true optimum may be a little below it.
        double shaded = bound * (1 - 2 * SegmentCost.ACCURACY);
        double needed = value / (1 + problem.epsilon().orElse(0));
        if (problem.epsilon().isEmpty()
                || (bound < needed && mayFallShort && !claimed.notes().isEmpty())) {
            return Math.min(shaded, value * (1 - TOLERANCE));
        }
        if (bound < needed * (1 - TOLERANCE)) {
            throw caller.fault("did not prove the epsilon of "
                    + problem.epsilon().getAsDouble() + " for " + cost.rows(0, problem.length()) + ": the cost is "
                    + value + " and the lower bound " + bound);
        }
        double kept = Math.max(shaded, needed);
        return kept >= value * (1 - TOLERANCE / 2) ? value : kept;
    }

    private PrefixTable table(Segmentation claimed, boolean proven) {
        PrefixTable table = claimed.prefixes()
                .orElseThrow(() -> caller.fault("returned no table of prefixes, though its features() offer one"));
        if (caller.call(
                "its table",
                () -> table.length() != problem.length() || table.maxSegments() != problem.segmentCount())) {
            throw caller.fault("returned a table for " + table.length() + " rows and k = " + table.maxSegments()
                    + ", not " + problem.length() + " and " + problem.segmentCount());
        }
        return new GuardedTable(table, problem, caller, proven);
    }
}
