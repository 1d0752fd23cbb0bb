package dev.cleave.engine.select.rule;

import dev.cleave.engine.select.sweep.PricedTrial;

/**
 * A number of segments, and why.
 *
 * @param price one per change at which those segments are the best
 */
public record Count(int k, double price, Ground ground) {

    /** On what ground the number was taken. */
    public enum Ground {
        /** The changes stand out from the noise, or none does. */
        CLEAR,
        /** The series drifts, and these are its largest turns. */
        PROMINENT,
        /** The series bends, but too smoothly to have a change. */
        ONE_CURVE,
        /** A textbook rule says so. */
        CLASSIC
    }

    /** Takes the number of a trial. */
    public static Count of(PricedTrial chosen, Ground ground) {
        return new Count(chosen.trial().k(), chosen.price(), ground);
    }
}
