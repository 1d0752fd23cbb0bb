package dev.cleave.algorithms.heuristic;

import dev.cleave.api.Feature;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;

/**
 * Starts from segments of the minimum length and again and again merges the two neighbours that add least to the total
 * cost, until there are k segments or each merge would add more than the change-cost. Proves nothing. Takes any cost,
 * at most 4n cost calls, O(n log n) time and 48n bytes.
 */
public final class BottomUp extends Heuristic {

    public BottomUp() {
        super(
                "bottom-up",
                "heuristic: starts from the shortest segments and always makes the merge that costs least",
                Feature.SUM,
                Feature.CHANGE_COST,
                Feature.MIN_LENGTH);
    }

    @Override
    int[] boundaries(Problem problem, Options options, Progress progress) {
        return new Merging(problem).run(progress);
    }
}
