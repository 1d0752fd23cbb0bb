package dev.cleave.runner.input.cell;

import dev.cleave.common.text.MissingValues;

/** Tells what cells hold. Not thread-safe. */
public final class CellReader {

    /** Stands for a list or an object where a single value belongs. */
    public static final String NESTED = "[...]";

    private final NumberParser numbers = new NumberParser();
    private final TimeParser times = new TimeParser();

    /** After a NUMBER, {@link #numbers} has its value. */
    public Kind read(Cell cell) {
        if (numbers.parse(cell)) {
            return Kind.NUMBER;
        }
        if (cell.isTyped() || MissingValues.isMissingAmongNumbers(cell)) {
            return Kind.MISSING;
        }
        return times.parse(cell);
    }

    public NumberParser numbers() {
        return numbers;
    }

    public static boolean isMissingText(Cell cell) {
        return MissingValues.isMissing(cell);
    }

    /** Whether a word is what became of a number: "12 kg", "&lt;0.5", a list, a formula or its error. */
    public static boolean isMalformedNumber(Cell word) {
        int at = 0;
        while (at < word.length() && "<>≤≥~+-. ".indexOf(word.charAt(at)) >= 0) {
            at++;
        }
        return (at < word.length() && NumberParser.isDigit(word.charAt(at)))
                || isSheetError(word)
                || word.startsWith("=")
                || word.is(NESTED);
    }

    public static boolean isSheetError(Cell word) {
        return word.startsWith("#") && "!?".indexOf(word.charAt(word.length() - 1)) >= 0;
    }
}
