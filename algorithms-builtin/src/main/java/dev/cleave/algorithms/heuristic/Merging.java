package dev.cleave.algorithms.heuristic;

import dev.cleave.algorithms.support.MinTree;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.internal.heap.Heap;

/**
 * One run of {@link BottomUp}. Boundaries are numbered along a grid of the minimum length, whose last cell takes the
 * spare rows. Those that remain form a linked list, and a queue holds what dropping each would add to the cost.
 */
final class Merging {

    /** Two links, two costs, and 24 bytes in the {@link MinTree}. */
    private static final int BYTES_PER_CELL = 48;

    /** A merge misses the cache several times, so 2^11 of them take about a millisecond. */
    private static final int REPORT_MASK = (1 << 11) - 1;

    /** The share of the work that goes into filling the queue. */
    private static final double FILLING = 0.1;

    private final Problem problem;
    private final int cells;
    private final int[] previous;
    private final int[] next;

    /** The cost of the segment that starts at each boundary. */
    private final double[] costs;

    /** The cost of the segment that dropping each boundary would make. */
    private final double[] merged;

    private final MinTree losses;

    Merging(Problem problem) {
        this.problem = problem;
        cells = problem.length() / problem.minLength();
        Heap.require(
                (double) BYTES_PER_CELL * cells,
                "the queue of bottom-up for " + problem.length() + " rows",
                "raise min-length, or use the algorithm auto");
        previous = new int[cells + 1];
        next = new int[cells];
        costs = new double[cells];
        merged = new double[cells];
        losses = new MinTree(cells);
    }

    int[] run(Progress progress) {
        fill(progress.between(0, FILLING));
        int fewest = problem.changeCost().isPresent() ? 1 : problem.segmentCount();
        double price = problem.changeCost().orElse(Double.POSITIVE_INFINITY);
        int segments = cells;
        for (; segments > fewest && losses.leastKey() <= price; segments--) {
            if ((segments & REPORT_MASK) == 0) {
                progress.report(1 - (1 - FILLING) * segments / cells);
            }
            drop(losses.leastSlot());
        }
        int[] boundaries = new int[segments + 1];
        for (int i = segments, boundary = cells; i > 0; i--, boundary = previous[boundary]) {
            boundaries[i] = position(boundary);
        }
        return boundaries;
    }

    private void fill(Progress progress) {
        for (int boundary = 0; boundary < cells; boundary++) {
            if ((boundary & REPORT_MASK) == 0) {
                progress.report((double) boundary / cells);
            }
            next[boundary] = boundary + 1;
            previous[boundary + 1] = boundary;
            costs[boundary] = problem.cost().cost(position(boundary), position(boundary + 1));
            offer(boundary);
        }
    }

    private void drop(int boundary) {
        int left = previous[boundary];
        int right = next[boundary];
        next[left] = right;
        previous[right] = left;
        costs[left] = merged[boundary];
        losses.set(boundary, Double.POSITIVE_INFINITY);
        offer(left);
        offer(right);
    }

    private void offer(int boundary) {
        if (boundary > 0 && boundary < cells) {
            int left = previous[boundary];
            merged[boundary] = problem.cost().cost(position(left), position(next[boundary]));
            losses.set(boundary, merged[boundary] - (costs[left] + costs[boundary]));
        }
    }

    private int position(int boundary) {
        return boundary == cells ? problem.length() : boundary * problem.minLength();
    }
}
