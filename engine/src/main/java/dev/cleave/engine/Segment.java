package dev.cleave.engine;

import dev.cleave.engine.describe.SegmentFacts;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** One segment of a {@link Result}. Immutable. */
public final class Segment {

    private final SegmentFacts facts;

    Segment(SegmentFacts facts) {
        this.facts = facts;
    }

    /** {@return its first row} */
    public int start() {
        return facts.start();
    }

    /** {@return the row after its last} */
    public int end() {
        return facts.end();
    }

    /** {@return its cost} */
    public double cost() {
        return facts.cost();
    }

    /**
     * {@return for each column that the penalty describes, by name, numbers or strings such as {@code mean}} They are
     * in the caller's units, the most telling first. A class of sorted values also has {@code min} and {@code max}.
     */
    public Map<String, Map<String, Object>> description() {
        return facts.description();
    }

    /**
     * Gives the model that this segment fits to one column, for plots and residuals.
     *
     * @param column the column's index in the series
     * @return the fitted value for each row from {@link #start()} up to {@link #end()}, NaN for a skipped row; or
     *     nothing if the penalty has no such curve
     */
    public Optional<IntToDoubleFunction> fit(int column) {
        return facts.fits().apply(column);
    }

    @Override
    public String toString() {
        return "[" + start() + ", " + end() + ") cost " + cost()
                + (description().isEmpty() ? "" : " " + description());
    }
}
