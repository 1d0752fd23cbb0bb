package dev.cleave.engine.select.sweep;

import dev.cleave.api.Progress;
import dev.cleave.engine.measure.Cut;
import dev.cleave.engine.measure.Model;
import java.util.BitSet;

/**
 * Finds the positions in a long series that may be worth a change, in a few cost calls per row whatever its shape.
 * Overlapping windows of every scale each propose their best cut, so every change has a window nearly to itself.
 */
final class CandidatePositions {

    private static final int PROBES = 8;
    private static final int SCALE_RATIO = 3;

    /** The shortest window, in minimum lengths. */
    private static final int SHORTEST_WINDOW = 4;

    /** About the calls for one of the shortest windows, with its share of those for all the longer ones. */
    private static final int CALLS_PER_WINDOW = 30;

    /** Evenly spaced positions, for series that bend everywhere and nowhere in particular. */
    private static final int GRID = 256;

    private CandidatePositions() {}

    /** Returns 0, positions a minimum length apart, and the number of rows. */
    static int[] positions(Model model, double price, Progress progress) {
        int rows = model.rows();
        int apart = model.minLength();
        BitSet positions = new BitSet();
        positions.set(0);
        positions.set(rows);
        long shortest = SHORTEST_WINDOW * Math.max(2L, apart);
        while (shortest < rows && CALLS_PER_WINDOW * 2.0 * rows / shortest > Allowance.calls(model, shortest)) {
            shortest *= SCALE_RATIO;
        }
        // Short windows come first and keep their positions: they place a sharp change best.
        for (long width = shortest; width < (long) SCALE_RATIO * rows; width *= SCALE_RATIO) {
            double done = 1 - Math.sqrt((double) shortest / width);
            for (long start = 0, window = 0; start < rows; start += width / 2, window++) {
                if (window % 256 == 0) {
                    progress.report(done + (1 - done) * (1 - 1 / Math.sqrt(SCALE_RATIO)) * start / rows);
                }
                int from = (int) start;
                int to = (int) Math.min(rows, start + width);
                // No cut gains more than the whole window costs, which dismisses most short ones in one call.
                if (model.cost().cost(from, to) > price / 2) {
                    Cut.good(model, from, to, PROBES)
                            .filter(cut -> cut.gain() > price / 2)
                            .ifPresent(cut -> offer(positions, cut.at(), apart));
                }
            }
        }
        int grid = (int) Math.min(GRID, Allowance.calls(model, rows) / CALLS_PER_WINDOW);
        for (long i = 1; i < grid; i++) {
            offer(positions, (int) (i * rows / grid), apart);
        }
        return positions.stream().toArray();
    }

    private static void offer(BitSet positions, int at, int apart) {
        if (at >= apart && positions.get(at - apart + 1, at + apart).isEmpty()) {
            positions.set(at);
        }
    }
}
