package dev.cleave.algorithms.heuristic;

import dev.cleave.api.Feature;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;

/**
 * Binary segmentation: again and again makes the one cut that lowers the total cost most, until there are k segments or
 * no cut gains more than the change-cost. Proves nothing. Takes any cost, and O(n log k) cost calls if the cuts are
 * balanced, O(nk) at worst.
 */
public final class TopDown extends Heuristic {

    public TopDown() {
        super(
                "top-down",
                "heuristic: binary segmentation, which always makes the cut that gains most",
                Feature.SUM,
                Feature.CHANGE_COST,
                Feature.MIN_LENGTH);
    }

    @Override
    int[] boundaries(Problem problem, Options options, Progress progress) {
        return new Splitting(problem, progress).run();
    }
}
