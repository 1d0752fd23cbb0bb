package dev.cleave.engine.request;

import java.io.Serializable;

/**
 * What decides the number of segments.
 *
 * @param amount k, the price or the limit
 */
public record Goal(Kind kind, double amount) implements Serializable {

    /** Leaves k to the data. */
    public static final Goal AUTOMATIC = new Goal(Kind.AUTOMATIC, 0);

    /** What the amount is. */
    public enum Kind {
        SEGMENTS,
        CHANGE_COST,
        MAX_COST,
        AUTOMATIC
    }

    /** Asks for k segments. */
    public static Goal segments(int k) {
        return new Goal(Kind.SEGMENTS, k);
    }

    /** Asks for the best segments at a price for each change. */
    public static Goal changeCost(double price) {
        return new Goal(Kind.CHANGE_COST, price);
    }

    /** Whether k is to be chosen. */
    public boolean isOpen() {
        return kind == Kind.AUTOMATIC;
    }
}
