package dev.cleave.api;

/** Something that a {@link Problem} can ask for and a {@link Segmenter} can offer. */
public enum Feature {
    /** The least total cost for a given number of segments. */
    SUM("the sum objective with a given k"),

    /** The least largest cost for a given number of segments. */
    MAX("the max objective with a given k"),

    /** The least total cost plus a price for each change. */
    CHANGE_COST("a change-cost"),

    /** The fewest segments that each cost at most a limit and, among those, the least largest cost. */
    MAX_COST("a max-cost"),

    /** A minimum segment length above 1. */
    MIN_LENGTH("a min-length above 1"),

    /** A {@link PrefixTable} with the answer. */
    PREFIXES("the table of prefixes"),

    /** A lower bound that proves the answer to be within {@code 1 + epsilon} of the optimum. */
    PROOF("an epsilon (a proven bound)"),

    /** One unbroken line through all the segments, under a cost that has a {@link LineError}. */
    JOINED("joined lines");

    private final String wording;

    Feature(String wording) {
        this.wording = wording;
    }

    String wording() {
        return wording;
    }
}
