package dev.cleave.engine;

/** What becomes of a row that has NaN as a value, its time or its weight. */
public enum Missing {
    /** It is left out, with a note of how many were. It keeps its number, and belongs to the segment before it. */
    SKIP,

    /** It fails the series. */
    ERROR,

    /**
     * It counts for the columns in which it has a value, and is otherwise left out. This needs a penalty that {@linkplain
     * dev.cleave.api.Penalty#addsOverColumns adds over columns}.
     */
    PARTIAL
}
