package dev.cleave.engine.request;

import java.io.Serializable;

/**
 * What decides the number of segments.
 *
 * @param amount k, the price, the limit or the number of changes
 */
public record Goal(Kind kind, double amount) implements Serializable {

    /** Leaves k to the data. */
    public static final Goal AUTOMATIC = new Goal(Kind.AUTOMATIC, 0);

    /** What the amount is. */
    public enum Kind {
        SEGMENTS,
        CHANGE_COST,
        MAX_COST,
        AUTOMATIC,
        /** So many changes, under the model that an automatic request would choose. */
        CHANGES
    }

    /** Asks for k segments. */
    public static Goal segments(int k) {
        return new Goal(Kind.SEGMENTS, k);
    }

    /** Asks for the best segments at a price for each change. */
    public static Goal changeCost(double price) {
        return new Goal(Kind.CHANGE_COST, price);
    }

    /** Whether a rule chooses the model, and with it a k, which a number of changes then replaces. */
    public boolean isOpen() {
        return kind == Kind.AUTOMATIC || kind == Kind.CHANGES;
    }
}
