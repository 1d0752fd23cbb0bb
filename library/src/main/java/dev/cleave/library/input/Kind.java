package dev.cleave.library.input;

/** What a cell holds. */
public enum Kind {
    MISSING,
    NUMBER,
    /** A date, with or without a time of day. */
    DATE,
    /** A time of day or an elapsed time, without a date. */
    CLOCK,
    WORD;

    public boolean isValue() {
        return this != MISSING && this != WORD;
    }
}
