package dev.cleave.engine.verify;

import dev.cleave.api.Problem;
import dev.cleave.api.Segmentation;
import dev.cleave.engine.guard.PluginCaller;

/** Checks that an answer's boundaries are ones that the problem allows. */
final class BoundaryCheck {

    private BoundaryCheck() {}

    /** Requires segments that cover {@code length} rows: k of them, or any number if k is 0. */
    static void require(Segmentation answer, int length, int k, int minLength, PluginCaller caller) {
        int[] boundaries = answer.boundaries();
        int count = answer.segmentCount();
        if (boundaries[0] != 0 || boundaries[count] != length) {
            throw caller.fault("returned segments that cover " + PluginCaller.rows(boundaries[0], boundaries[count])
                    + "; boundaries start with 0 and end with the length, " + length);
        }
        for (int i = 0; i < count; i++) {
            if ((long) boundaries[i + 1] - boundaries[i] < minLength) {
                throw caller.fault("returned a segment of " + PluginCaller.rows(boundaries[i], boundaries[i + 1])
                        + "; boundaries must rise by at least the min-length, " + minLength);
            }
        }
        if (k > 0 && (count > k || (count < k && answer.notes().isEmpty()))) {
            throw caller.fault("returned " + count + " segments of " + PluginCaller.rows(0, length) + " for k = " + k
                    + "; it must return k, or fewer with a note that says why");
        }
    }

    /** Returns k, or 0 if the problem leaves it open. */
    static int segmentsAsked(Problem problem) {
        return problem.changeCost().isPresent() || problem.maxCost().isPresent() ? 0 : problem.segmentCount();
    }
}
