package dev.cleave.engine.select.sweep;

import dev.cleave.api.Progress;
import java.util.List;
import java.util.Optional;

/** Finds the trial segmentations of one model. They are good candidates, and prove nothing. */
public interface Sweep {

    /** The trials by rising k, from one segment. */
    List<PricedTrial> trials(Progress progress);

    /** Finds a trial with a k between those of two others. */
    Optional<PricedTrial> between(PricedTrial one, PricedTrial other, Progress progress);

    /** Improves the places of a trial's changes, before it is scored. */
    PricedTrial settled(PricedTrial option);
}
