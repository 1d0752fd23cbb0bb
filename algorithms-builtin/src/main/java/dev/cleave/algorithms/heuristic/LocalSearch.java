package dev.cleave.algorithms.heuristic;

import dev.cleave.algorithms.support.Polish;
import dev.cleave.algorithms.support.Relocation;
import dev.cleave.algorithms.support.SplitSearch;
import dev.cleave.api.Feature;
import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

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

    public LocalSearch() {
        super(
                "local-search",
                "heuristic: moves random boundaries, one at a time, to wherever they lower the cost most",
                Feature.SUM,
                Feature.MIN_LENGTH);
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
            Polish.inPlace(problem, boundaries, budget, progress.between((round - 1.0) / round, done));
            SplitSearch search = new SplitSearch(problem, () -> progress.report(done));
            if (round == MAX_ROUNDS || !Relocation.round(problem, boundaries, search::cut)) {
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
}
