package dev.cleave.engine.verify;

import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.engine.guard.GuardedCost;
import java.util.Optional;
import java.util.SplittableRandom;

/** Notices a caller's cost that seems to obey a law which would have spared a long search. */
public final class UndeclaredLaw {

    /** About a second of the cheapest calls. It goes by the problem's size and not a clock, so that results repeat. */
    private static final double LONG_SEARCH = 1e8;

    private static final int SAMPLES = 300;

    private UndeclaredLaw() {}

    /** A note if the sum was sought in many rows, the cost is only declared monotone, and no sampled split raises it. */
    public static Optional<String> note(GuardedCost cost, Answer answer, boolean givenK) {
        int length = cost.length();
        // Without the law, each segment between the first and the last takes a look at all pairs of rows.
        int layers = givenK ? answer.segmentation().segmentCount() - 2 : 1;
        if (answer.objective() != Objective.SUM
                || !cost.law().equals(Optional.of(Law.MONOTONE))
                || (double) length * length / 2 * layers < LONG_SEARCH) {
            return Optional.empty();
        }
        SplittableRandom random = new SplittableRandom(length);
        for (int sample = 0; sample < SAMPLES; sample++) {
            int span = (int) Math.min(length, Math.round(2 * StrictMath.pow(length / 2.0, random.nextDouble())));
            int from = random.nextInt(length - span + 1);
            int cut = from + 1 + random.nextInt(span - 1);
            if (Breach.find(cost, Law.SUPERADDITIVE, from, cut, cut, from + span)
                    .isPresent()) {
                return Optional.empty();
            }
        }
        return Optional.of(
                "No split raised this cost in " + SAMPLES
                        + " samples. If none ever does, say so with SegmentCost.declaring(Law.SUPERADDITIVE, cost), and the search needs far less work.");
    }
}
