package dev.cleave.penalties.combine;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import java.util.Optional;

/**
 * A cost that is the least, over some models, of a sum of one loss for each row, and is 0 only on equal rows. Two parts
 * may each take their own model, so it is superadditive. Equal rows have equal losses, so the cost of a cut is concave
 * along a run of them, and is least at one end.
 */
public interface LeastLoss extends SegmentCost {

    @Override
    default Optional<Law> law() {
        return Optional.of(Law.SUPERADDITIVE);
    }

    @Override
    default boolean keepsRunsWhole() {
        return true;
    }
}
