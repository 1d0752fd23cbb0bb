package dev.cleave.engine.request;

import java.io.Serializable;

/**
 * What decides the number of segments.
 *
 * @param amount k, the price, the limit or the number of changes
 * @param lowest the other end of a range of prices; NaN if there is none
 */
public record Goal(Kind kind, double amount, double lowest) implements Serializable {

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

    public Goal(Kind kind, double amount) {
        this(kind, amount, Double.NaN);
    }

    /** Asks for k segments. */
    public static Goal segments(int k) {
        return new Goal(Kind.SEGMENTS, k);
    }

    /** Asks for the best segments at a price for each change. */
    public static Goal changeCost(double price) {
        return new Goal(Kind.CHANGE_COST, price);
    }

    /** Asks for the same at every price in a range. A low end that is no number makes the whole a fault. */
    public static Goal changeCost(double low, double high) {
        return new Goal(Kind.CHANGE_COST, Double.isNaN(low) ? low : high, low);
    }

    /** Whether every price down to the lowest is asked for. */
    public boolean isRange() {
        return !Double.isNaN(lowest);
    }

    /** Whether a rule chooses the model, and with it a k, which a number of changes then replaces. */
    public boolean isOpen() {
        return kind == Kind.AUTOMATIC || kind == Kind.CHANGES;
    }
}
