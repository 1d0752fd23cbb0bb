package dev.cleave.library.input.cell;

import dev.cleave.common.text.MissingValues;
import dev.cleave.library.input.InputSpec.DateOrder;
import dev.cleave.library.input.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Tells what cells hold. Not thread-safe. */
public final class CellReader {

    /** Stands for a list or an object where a single value belongs. */
    public static final String NESTED = "[...]";

    private final NumberParser numbers = new NumberParser();
    private final TimeParser times = new TimeParser();
    private final QuantityParser quantities = new QuantityParser();
    private final List<String> statedWords = new ArrayList<>();
    private final double[] statedNumbers;

    public CellReader() {
        this(List.of());
    }

    /** The texts also stand for a missing value: a word in any case, and a number however it is spelled. */
    public CellReader(List<String> missing) {
        statedNumbers = new double[missing.size()];
        for (int i = 0; i < statedNumbers.length; i++) {
            Cell text = Cell.of(missing.get(i));
            statedWords.add(text.toString().toLowerCase(Locale.ROOT));
            statedNumbers[i] = numbers.parse(text) ? numbers.value() : Double.NaN;
        }
    }

    /** After a NUMBER, {@link #numbers} has its value. */
    public Kind read(Cell cell) {
        if (numbers.parse(cell)) {
            return statedNumbers.length > 0 && isStated(numbers.value()) ? Kind.MISSING : Kind.NUMBER;
        }
        if (cell.isTyped() || MissingValues.isMissingAmongNumbers(cell) || isStated(cell)) {
            return Kind.MISSING;
        }
        return times.parse(cell);
    }

    /** Whether a cell in a column of symbols is missing. */
    public boolean isMissingSymbol(Cell cell) {
        return MissingValues.isMissing(cell) || isStated(cell);
    }

    private boolean isStated(Cell cell) {
        for (int i = 0; i < statedWords.size(); i++) {
            if (cell.is(statedWords.get(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean isStated(double value) {
        for (double stated : statedNumbers) {
            // A file of floats holds the nearest one to -99.99.
            if (value == stated || (value == (float) stated && Double.isFinite(value))) {
                return true;
            }
        }
        return false;
    }

    public NumberParser numbers() {
        return numbers;
    }

    public QuantityParser quantities() {
        return quantities;
    }

    /** After a DATE or a CLOCK, its seconds in the first order of day and month that fits. */
    public double roughSeconds() {
        long seconds = times.seconds(DateOrder.DMY);
        seconds = seconds != TimeParser.INVALID ? seconds : times.seconds(DateOrder.MDY);
        return seconds + times.nanos() / 1e9;
    }

    /** Whether a word is what became of a number: "12 kg", "&lt;0.5", a list, a formula or its error. */
    public static boolean isMalformedNumber(Cell word) {
        int at = 0;
        while (at < word.length()
                && ("<>≤≥~+-. ".indexOf(word.charAt(at)) >= 0 || NumberParser.isOrnament(word.charAt(at)))) {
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
