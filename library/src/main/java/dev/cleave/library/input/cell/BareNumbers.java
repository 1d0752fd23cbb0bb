package dev.cleave.library.input.cell;

import dev.cleave.library.input.InputSpec.Decimal;
import dev.cleave.library.input.cell.NumberParser.Form;

/** A column's numbers in a block of lines. Each is finite, and has no thousands mark, decimal comma or ornament. */
public final class BareNumbers {

    private final NumberParser parser = new NumberParser();
    private final double[] values;
    private final Form[] forms;

    public BareNumbers(int lines) {
        values = new double[lines];
        forms = new Form[lines];
    }

    /** Reads the number that starts at a place, and returns where it ends, or -1 if there is none. */
    public int read(char[] text, int from, int limit, int line) {
        int end = parser.scan(text, from, limit);
        values[line] = parser.value();
        forms[line] = parser.form();
        return Double.isFinite(values[line]) ? end : -1;
    }

    /** Not a copy. A doubtful mark is taken for a decimal one. */
    public double[] values() {
        return values;
    }

    public Form form(int line) {
        return forms[line];
    }

    /** How many of the first numbers have their {@link #values} in a file with the given mark. */
    public int spelledWith(Decimal mark, int lines) {
        int line = mark == Decimal.POINT ? lines : 0;
        while (line < lines && forms[line] == Form.PLAIN) {
            line++;
        }
        return line;
    }
}
