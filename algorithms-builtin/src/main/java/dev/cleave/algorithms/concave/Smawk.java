package dev.cleave.algorithms.concave;

import dev.cleave.algorithms.max.MinMax;
import dev.cleave.algorithms.support.BuiltIn;
import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.internal.heap.Heap;
import java.util.Optional;

/**
 * Minimises the total cost of k segments. Exact for a concave cost and any minimum length; on a sorted column that
 * gives optimal k-means, k-medians and natural breaks. Takes O(kn) cost calls and 36n + nk/4 bytes.
 *
 * <p>Reference: Aggarwal, Klawe, Moran, Shor and Wilber, "Geometric applications of a matrix-searching algorithm".
 */
public final class Smawk extends BuiltIn {

    /** Rounding errors are a share of the cap, so an answer this far below it is sought again under a lower one. */
    private static final double LOOSEST_CAP = 2;

    public Smawk() {
        super(
                "smawk",
                "exact in O(kn) for a concave cost, such as l2 or l1 on a sorted column",
                Feature.SUM,
                Feature.MIN_LENGTH,
                Feature.PROOF);
    }

    @Override
    public Optional<Law> requiredLaw() {
        return Optional.of(Law.CONCAVE);
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        return super.refusal(problem)
                .map(reason -> features().containsAll(problem.features())
                        ? reason + " (l2 and l1 do on one column that is sorted: set sort)"
                        : reason);
    }

    @Override
    public Segmentation solve(Problem problem, Options options, Progress progress) {
        int n = problem.length();
        int k = problem.segmentCount();
        Heap.require(
                bytes(problem),
                "the table of smawk for " + n + " rows and k = " + k,
                "lower k, or use the algorithm auto");
        // The segments with the least largest cost total at most k times the optimum, and usually little more than it.
        Problem balanced =
                Problem.ofSegments(problem.cost(), n, k, Objective.MAX).withMinLength(problem.minLength());
        int[] best = MinMax.solve(balanced, progress.between(0, 0.01)).boundaries();
        double cost = problem.valueOf(best);
        for (double cap = Double.POSITIVE_INFINITY; cost > 0 && cost < cap / LOOSEST_CAP; ) {
            cap = cost * (1 + Segmentation.TOLERANCE);
            best = optimum(problem, cap, progress.between(0.01, 1));
            cost = problem.valueOf(best);
        }
        return Segmentation.of(best, cost, cost);
    }

    /** The memory that a problem takes. */
    public static double bytes(Problem problem) {
        return (RowMinima.BYTES_PER_ROW + RisingSequence.BYTES_PER_ENTRY * problem.segmentCount()) * width(problem);
    }

    /** The number of places where a boundary leaves room for the segments on both sides. */
    private static int width(Problem problem) {
        return problem.length() - problem.segmentCount() * problem.minLength() + 1;
    }

    /** Bellman's recurrence, a layer at a time. Boundary l is held as its distance from its earliest place. */
    private static int[] optimum(Problem problem, double cap, Progress progress) {
        int k = problem.segmentCount();
        int minLength = problem.minLength();
        int width = width(problem);
        RowMinima layers = new RowMinima(problem.cost(), width, minLength, cap);
        RisingSequence[] starts = new RisingSequence[k];
        for (int l = 0; l < k; l++) {
            Progress stage = progress.between((double) l / k, (l + 1.0) / k);
            starts[l] = new RisingSequence(layers.addSegment(stage));
        }
        int[] boundaries = new int[k + 1];
        for (int l = k, place = width - 1; l > 0; l--) {
            boundaries[l] = l * minLength + place;
            place = starts[l - 1].get(place);
        }
        return boundaries;
    }
}
