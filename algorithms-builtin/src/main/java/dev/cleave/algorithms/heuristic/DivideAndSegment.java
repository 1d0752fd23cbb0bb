package dev.cleave.algorithms.heuristic;

import dev.cleave.algorithms.exact.bellman.PositionDp;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.api.Feature;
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

    public DivideAndSegment() {
        super(
                "divide-and-segment",
                "heuristic: segments equal pieces exactly, then picks the best of their boundaries",
                Feature.SUM,
                Feature.MIN_LENGTH);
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
                PositionDp.bytes(Math.max(pieces * k, n / pieces) + 2.0, k),
                "the table of divide-and-segment for " + n + " rows and k = " + k,
                "lower k, or use the algorithm auto");
        int[] positions = new int[pieces * k + 1];
        // The pieces share one count of calls, since a single one may be too short to report any progress.
        SearchContext context = new SearchContext(problem, progress);
        for (int piece = 0; piece < pieces; piece++) {
            int[] rows = IntStream.rangeClosed((int) ((long) piece * n / pieces), (int) ((piece + 1L) * n / pieces))
                    .toArray();
            System.arraycopy(best(context, rows), 0, positions, piece * k, k + 1);
            context.reach((piece + 1.0) / (pieces + 1));
        }
        return best(context, positions);
    }

    private static int[] best(SearchContext context, int[] positions) {
        PositionDp program = new PositionDp(context, positions);
        for (int later = context.problem().segmentCount() - 1; later > 0; later--) {
            program.addLayer(later);
        }
        return program.finish().orElseThrow();
    }
}
