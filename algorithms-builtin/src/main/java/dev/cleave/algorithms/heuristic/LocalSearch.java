package dev.cleave.algorithms.heuristic;

import dev.cleave.algorithms.support.Polish;
import dev.cleave.algorithms.support.SplitSearch;
import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Improves random boundaries by two kinds of move: each to its best place between its neighbours, and the least useful
 * ones into the segments where a cut gains most. Proves nothing. Takes any cost, and O(n) cost calls for each of at
 * most 50 rounds.
 *
 * <p>Reference: Himberg et al., "Time series segmentation for context recognition in mobile devices" (local and global
 * iterative replacement).
 */
public final class LocalSearch extends Heuristic {

    /** Keeps the work linear in n where trades go on paying a little. */
    private static final int MAX_ROUNDS = 50;

    /** On a smooth series boundaries creep for very long, so a round's polish has a budget. */
    private static final long POLISH_CALLS_PER_ROW = 40;

    /** A few milliseconds, which let a short series settle in full. */
    private static final long POLISH_CALLS_AT_LEAST = 1_000_000;

    private static final Parameter<Integer> SEED = Parameter.integer(
                    "seed", "picks the random boundaries to start from")
            .withDefault(1);

    @Override
    public String name() {
        return "local-search";
    }

    @Override
    public String summary() {
        return "heuristic: moves random boundaries, one at a time, to wherever they lower the cost most";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SEED);
    }

    @Override
    int[] boundaries(Problem problem, Options options, Progress progress) {
        long budget = Math.max(POLISH_CALLS_AT_LEAST, POLISH_CALLS_PER_ROW * problem.length());
        int[] boundaries = random(problem, new Random(options.get(SEED)));
        for (int round = 1; ; round++) {
            double done = round / (round + 1.0);
            boundaries = Polish.of(problem, boundaries, budget, progress.between((round - 1.0) / round, done));
            if (round == MAX_ROUNDS || !relocate(problem, boundaries, () -> progress.report(done))) {
                return boundaries;
            }
        }
    }

    /** Shares out at random the rows that the minimum length leaves over. */
    private static int[] random(Problem problem, Random random) {
        int k = problem.segmentCount();
        int spare = problem.length() - k * problem.minLength();
        int[] boundaries = new int[k + 1];
        for (int i = 1; i < k; i++) {
            boundaries[i] = random.nextInt(spare + 1);
        }
        boundaries[k] = spare;
        Arrays.sort(boundaries);
        Arrays.setAll(boundaries, i -> boundaries[i] + i * problem.minLength());
        return boundaries;
    }

    /**
     * Trades the boundaries that gain least for the new cuts that gain most, while that pays, and tells whether it did.
     * No segment takes part twice, so the gains add up.
     */
    private static boolean relocate(Problem problem, int[] boundaries, Runnable heartbeat) {
        SegmentCost cost = problem.cost();
        SplitSearch search = new SplitSearch(problem, heartbeat);
        List<Cut> present = new ArrayList<>();
        List<Cut> possible = new ArrayList<>();
        for (int i = 1; i < boundaries.length; i++) {
            if (i + 1 < boundaries.length) {
                present.add(Cut.at(cost, boundaries[i - 1], boundaries[i], boundaries[i + 1]));
            }
            if ((boundaries[i] - boundaries[i - 1]) / 2 >= problem.minLength()) {
                possible.add(Cut.best(cost, search, boundaries[i - 1], boundaries[i]));
            }
        }
        present.sort(Cut.GREATEST_GAIN_FIRST);
        possible.sort(Cut.GREATEST_GAIN_FIRST);
        double rounding = SegmentCost.ACCURACY * problem.valueOf(boundaries);
        int[] original = boundaries.clone();
        Set<Integer> usedStarts = new HashSet<>();
        for (Cut cut : possible) {
            if (usedStarts.contains(cut.from())) {
                continue;
            }
            for (int i = present.size() - 1; i >= 0 && present.get(i).gain() + rounding < cut.gain(); i--) {
                Cut old = present.get(i);
                if (old.from() == cut.from() || old.position() == cut.from()) {
                    continue;
                }
                present.remove(i);
                if (!usedStarts.contains(old.from()) && !usedStarts.contains(old.position())) {
                    usedStarts.addAll(List.of(cut.from(), old.from(), old.position()));
                    boundaries[Arrays.binarySearch(original, old.position())] = cut.position();
                    break;
                }
            }
        }
        Arrays.sort(boundaries);
        return !usedStarts.isEmpty();
    }
}
