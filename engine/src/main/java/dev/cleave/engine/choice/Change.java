package dev.cleave.engine.choice;

import java.util.Map;
import java.util.Optional;

/** The evidence for one change, with the changes on either side held in place. Only the engine implements it. */
public interface Change {

    /** {@return the change point: the first row of the new segment} */
    int row();

    /** {@return the first row at which the change fits nearly as well} */
    int earliest();

    /**
     * Ends the range that {@link #earliest()} begins. It is the likelihood-ratio interval for the change's position,
     * at a nominal 95%, given that there is a change and that the penalty's model holds.
     *
     * @return the last row at which the change fits nearly as well, inclusive
     */
    int latest();

    /** {@return how much the cost would rise without this change} */
    double gain();

    /** {@return the evidence as a multiple of what the noise rarely reaches: 1 where the p-value is 0.05, and at most 1e9} */
    double strength();

    /**
     * Measures the change in the data's units, as the value after it less the value before. Where k was chosen, levels, slopes
     * and spreads leave out the spikes, as they do in the {@link #summary()}.
     *
     * @return by column, the difference in each number that describes a segment, such as {@code mean}; for lines,
     *     the {@code jump} between them at the change and the difference in {@code slope}
     */
    Map<String, Map<String, Double>> size();

    /** {@return the same change with its levels and its p-value; it has no levels if there is no series behind the cost} */
    default Optional<Shift> shift() {
        return Optional.empty();
    }

    /** {@return what changes most} */
    default ChangeKind kind() {
        return ChangeKind.OTHER;
    }

    /**
     * {@return what changes and by how much, for people, such as {@code mean +12 (+8%)} or {@code spread ×4}; empty if the
     * penalty describes nothing}  That of a turn starts with "turn". It may hold the names of columns and symbols, which are the caller's text.
     */
    default String summary() {
        return "";
    }
}
