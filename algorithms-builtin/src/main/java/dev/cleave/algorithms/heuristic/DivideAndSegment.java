package dev.cleave.algorithms.heuristic;

import dev.cleave.algorithms.exact.bellman.PositionDp;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.internal.heap.Heap;
import java.util.stream.IntStream;

/**
 * Divides the series into (n/k)^(2/3) equal pieces, cuts each into its best k segments, and picks the best k segments
 * among all their boundaries. Takes any cost, and O(n^(4/3) k^(5/3)) cost calls at worst. Its authors' factor of 3 is
 * not for every cost, so it reports no bound.
 *
 * <p>Reference: Terzi and Tsaparas, "Efficient algorithms for sequence segmentation".
 */
public final class DivideAndSegment extends Heuristic {

    @Override
    public String name() {
        return "divide-and-segment";
    }

    @Override
    public String summary() {
        return "heuristic: segments equal pieces exactly, then picks the best of their boundaries";
    }

    @Override
    int[] boundaries(Problem problem, Options options, Progress progress) {
        int n = problem.length();
        int k = problem.segmentCount();
        if (k == 1) {
            return new int[] {0, n};
        }
        // Each piece must have room for k segments.
        int pieces = (int) Math.min(Math.round(StrictMath.pow((double) n / k, 2.0 / 3)), n / k / problem.minLength());
        Heap.require(
                PositionDp.BYTES_PER_STATE * (k + 2.0) * (Math.max(pieces * k, n / pieces) + 2.0),
                "the table of divide-and-segment for " + n + " rows and k = " + k,
                "lower k, or use the algorithm auto");
        int[] positions = new int[pieces * k + 1];
        double share = 1.0 / (pieces + 1);
        for (int piece = 0; piece < pieces; piece++) {
            int[] rows = IntStream.rangeClosed((int) ((long) piece * n / pieces), (int) ((piece + 1L) * n / pieces))
                    .toArray();
            int[] best = best(problem, rows, progress.between(piece * share, (piece + 1) * share));
            System.arraycopy(best, 0, positions, piece * k, k + 1);
        }
        return best(problem, positions, progress.between(1 - share, 1));
    }

    private static int[] best(Problem problem, int[] positions, Progress progress) {
        return PositionDp.solve(problem, positions, problem.segmentCount(), progress)
                .orElseThrow();
    }
}
