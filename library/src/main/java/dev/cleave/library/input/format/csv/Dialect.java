package dev.cleave.library.input.format.csv;

/**
 * How a text file's lines divide into cells.
 *
 * @param separator a character, {@link #BLANKS} or {@link #ONE_COLUMN}
 * @param padded whether spaces stand between quotes and separators
 * @param declared whether the first line is Excel's "sep=;"
 */
record Dialect(char separator, boolean padded, boolean declared) {

    static final char BLANKS = ' ';

    /** A noncharacter, which no text contains. */
    static final char ONE_COLUMN = 0xFFFF;
}
