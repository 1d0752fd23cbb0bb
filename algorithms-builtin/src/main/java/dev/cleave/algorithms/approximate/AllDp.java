package dev.cleave.algorithms.approximate;

import dev.cleave.algorithms.support.BuiltIn;
import dev.cleave.algorithms.support.Completion;
import dev.cleave.algorithms.support.CostTable;
import dev.cleave.api.Feature;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import dev.cleave.api.internal.heap.Heap;

/**
 * Approximates the least total cost for every prefix and every number of segments l up to k. Each is within 1 + ε(l -
 * 1)/k of its optimum, for any monotone cost: the paper's bound, less the first layer, which is exact. Takes O(nk²/ε)
 * cost calls at worst, and 4nk bytes, or 12nk if the table is kept.
 *
 * <p>Reference: Tatti, "Strongly polynomial efficient approximation scheme for segmentation".
 */
public final class AllDp extends BuiltIn {

    /** About a millisecond of a quick cost. */
    private static final int CALLS_PER_REPORT = 1 << 16;

    /** An allowance for the arrays of {@link Candidates}, with their room to grow. */
    private static final int BYTES_PER_CANDIDATE = 64;

    public AllDp() {
        super(
                "all-dp",
                "the least total cost within 1 + epsilon (default " + Tolerance.DEFAULT
                        + "), for every prefix and every smaller k",
                Feature.SUM,
                Feature.PREFIXES,
                Feature.PROOF);
    }

    @Override
    public Segmentation solve(Problem problem, Options options, Progress progress) {
        int n = problem.length();
        int k = problem.segmentCount();
        double epsilon = Tolerance.of(problem);
        boolean keep = problem.features().contains(Feature.PREFIXES);
        Heap.require(
                (n + 1.0) * (Integer.BYTES * (k - 1.0) + Double.BYTES * (keep ? k : 2.0))
                        + BYTES_PER_CANDIDATE * Math.min(n, 2 * k / epsilon),
                "the table of all-dp for " + n + " rows and k = " + k,
                "lower k, or use the algorithm auto without the prefixes");

        double[][] s = new double[k][];
        int[][] starts = new int[k - 1][n + 1];
        s[0] = firstLayer(problem.cost(), n, progress.between(0, 1.0 / k));
        for (int l = 2; l <= k; l++) {
            s[l - 1] = keep || l == 2 ? new double[n + 1] : s[l - 3];
            // This is ε / (k + lε), in a form that no ε overflows.
            double share = 1 / (k / epsilon + l);
            Progress stage = progress.between((l - 1.0) / k, (double) l / k);
            fillLayer(problem.cost(), s[l - 2], share, s[l - 1], starts[l - 2], stage);
        }
        CostTable.Tracer tracer = (rows, l) ->
                Completion.of(problem, trace(starts, rows, l), l, s[l - 1][rows] / (1 + epsilon * ((l - 1.0) / k)));
        Segmentation answer = tracer.trace(n, k);
        return keep ? answer.withPrefixes(new CostTable(problem, (rows, l) -> s[l - 1][rows], tracer)) : answer;
    }

    private static double[] firstLayer(SegmentCost p, int n, Progress progress) {
        double[] s = new double[n + 1];
        for (int i = 1; i <= n; i++) {
            if (i % CALLS_PER_REPORT == 0) {
                progress.report((double) i / n);
            }
            s[i] = p.cost(0, i);
        }
        return s;
    }

    /** The paper's inner loop: test the candidates, admit new ones while they can win, sparsify. */
    private static void fillLayer(
            SegmentCost p, double[] previous, double share, double[] s, int[] starts, Progress progress) {
        int n = s.length - 1;
        Candidates candidates = new Candidates(p, Math.max(share / 4, 1.0 / n));
        Sparsifier sparsifier = new Sparsifier(candidates);
        candidates.add(0, 0, 0);
        int a = 1;
        int untilReport = 0;
        for (int i = 1; i <= n; i++) {
            untilReport -= candidates.size();
            if (untilReport < 0) {
                progress.report((double) i / n);
                untilReport = CALLS_PER_REPORT;
            }
            s[i] = candidates.minimum(i);
            starts[i] = candidates.position(candidates.winner());
            for (; a <= i && previous[a] <= s[i]; a++) {
                double value = previous[a] + p.cost(a, i);
                if (value < s[i]) {
                    s[i] = value;
                    starts[i] = a;
                }
                candidates.add(a, previous[a], value);
            }
            sparsifier.sparsify(s[i] * share);
        }
    }

    private static int[] trace(int[][] starts, int rows, int segments) {
        int[] boundaries = new int[segments + 1];
        boundaries[segments] = rows;
        for (int l = segments; l >= 2; l--) {
            boundaries[l - 1] = starts[l - 2][boundaries[l]];
        }
        return boundaries;
    }
}
