package dev.cleave.library.input.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.cleave.library.input.InputSpec.Decimal;

/**
 * Reads numbers as people write them, and says which decimal mark each spelling implies. It removes thousands marks,
 * currency and percent signs; FastDoubleParser converts long ones. Not thread-safe.
 */
public final class NumberParser {

    /** What a spelling says about the file's decimal mark. */
    public enum Form {
        /** Nothing, as in 12. */
        PLAIN,
        /** 1.5 or 1,234,567. */
        POINT,
        /** 1,5 or 1.234.567. */
        COMMA,
        /** 1.234, which is a thousand times more if the mark is a comma. */
        POINT_OR_THOUSANDS,
        /** 1,234, which is a thousand times more if the mark is a point. */
        COMMA_OR_THOUSANDS
    }

    /** The least double, written out in full, has 1,074 decimals. */
    private static final int LONGEST = 1100;

    /** From an ASCII character to its full-width form in East Asian text. */
    private static final int FULL_WIDTH_OFFSET = 0xFEE0;

    /** A whole number of up to 15 digits is an exact double. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private char[] scratch = new char[32];
    private Form form = Form.PLAIN;
    private double value;

    /** Whether the cell is a number, infinite ones included. */
    public boolean parse(Cell cell) {
        form = Form.PLAIN;
        if (cell.isTyped()) {
            value = cell.number();
            return !Double.isNaN(value);
        }
        int length = cell.length();
        return length > 0 && length <= LONGEST && (parsePlain(cell.array(), 0, length) || parseDecorated(cell));
    }

    public Form form() {
        return form;
    }

    /** The last number, taking a doubtful mark for a decimal one. */
    public double value() {
        return value;
    }

    /** The last number in a file with the given mark, or NaN if it is spelled with the other. */
    public double value(Decimal mark) {
        boolean point = mark == Decimal.POINT;
        if (form == Form.PLAIN || point == (form == Form.POINT || form == Form.POINT_OR_THOUSANDS)) {
            return value;
        }
        return form == Form.POINT || form == Form.COMMA ? Double.NaN : Math.rint(value * 1000);
    }

    private boolean parsePlain(char[] text, int from, int to) {
        return scan(text, from, to) == to;
    }

    /** Takes a sign, digits, a point, digits and an exponent, each if present. Returns their end, or -1 for no number. */
    int scan(char[] text, int from, int to) {
        int start = from < to && isSign(text[from]) ? from + 1 : from;
        int point = -1;
        int end = start;
        long whole = 0;
        for (; end < to; end++) {
            char c = text[end];
            if (c >= '0' && c <= '9') {
                whole = 10 * whole + (c - '0');
            } else if (c == '.' && point < 0) {
                point = end;
            } else {
                break;
            }
        }
        int digits = point < 0 ? end - start : end - start - 1;
        int last = end < to && (text[end] == 'e' || text[end] == 'E') ? exponentEnd(text, end, to) : end;
        if (digits == 0 || last - from > LONGEST) {
            return -1;
        }
        int decimals = point < 0 ? 0 : end - point - 1;
        boolean doubtful = decimals == 3 && end == last && isLeadingGroup(text, start, point);
        form = point < 0 ? Form.PLAIN : doubtful ? Form.POINT_OR_THOUSANDS : Form.POINT;
        if (end < last || digits > EXACT_DIGITS) {
            value = JavaDoubleParser.parseDouble(text, from, last - from);
        } else {
            // Both operands are exact, so the quotient is correctly rounded, and a second scan is spared.
            double size = (double) whole / POWERS_OF_TEN[decimals];
            value = text[from] == '-' ? -size : size;
        }
        return last;
    }

    private boolean parseDecorated(Cell cell) {
        form = Form.PLAIN;
        int to = fold(cell);
        int from = 0;
        int minuses = 0;
        int open = 0;
        while (from < to && (isOrnament(scratch[from]) || isSign(scratch[from]) || scratch[from] == '(')) {
            open += scratch[from] == '(' ? 1 : 0;
            minuses += scratch[from++] == '-' ? 1 : 0;
        }
        minuses += open;
        // Accounting systems put the minus last.
        while (from < to && (isOrnament(scratch[to - 1]) || scratch[to - 1] == '-' || scratch[to - 1] == ')')) {
            open -= scratch[to - 1] == ')' ? 1 : 0;
            minuses += scratch[--to] == '-' ? 1 : 0;
        }
        if (from == to || open != 0 || minuses > 1 || !(isInfinity(from, to) || parseGrouped(from, to))) {
            return false;
        }
        value = minuses == 1 ? -value : value;
        return true;
    }

    private boolean isInfinity(int from, int to) {
        value = Double.POSITIVE_INFINITY;
        if (scratch[from] != 'i' && scratch[from] != 'I') {
            return scratch[from] == '∞' && to - from == 1;
        }
        String word = new String(scratch, from, to - from);
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    }

    private boolean parseGrouped(int from, int to) {
        int end = from;
        int first = -1;
        int last = -1;
        for (; end < to && (isDigit(scratch[end]) || isMark(scratch[end])); end++) {
            if (!isDigit(scratch[end])) {
                first = first < 0 ? end : first;
                last = end;
            }
        }
        if (last < 0) {
            return parsePlain(scratch, from, to);
        }
        char mark = scratch[last];
        char thousands = scratch[first];
        boolean hasDecimals = mark != ' ' && (first == last || mark != thousands);
        int point = hasDecimals ? last : end;
        if (last == end - 1 || (first < point && !isGrouped(from, first, point))) {
            return false;
        }
        int length = from;
        for (int i = from; i < to; i++) {
            if (i >= point || isDigit(scratch[i])) {
                scratch[length++] = hasDecimals && i == point ? '.' : scratch[i];
            }
        }
        if (!parsePlain(scratch, from, length)) {
            return false;
        }
        if (hasDecimals && mark == ',') {
            form = form == Form.POINT_OR_THOUSANDS ? Form.COMMA_OR_THOUSANDS : Form.COMMA;
        } else if (!hasDecimals && thousands != ' ') {
            form = thousands == ',' ? Form.POINT : Form.COMMA;
        }
        return true;
    }

    /** Groups have three digits; with commas, all but the last may have two, as in India. */
    private boolean isGrouped(int from, int firstMark, int to) {
        char mark = scratch[firstMark];
        int at = firstMark;
        while (at < to) {
            int next = skipDigits(scratch, at + 1, to);
            int digits = next - at - 1;
            if (scratch[at] != mark || !(digits == 3 || (digits == 2 && mark == ',' && next < to))) {
                return false;
            }
            at = next;
        }
        return isLeadingGroup(scratch, from, firstMark);
    }

    /** Copies the cell with typographic and full-width characters turned into ASCII. */
    private int fold(Cell cell) {
        int length = cell.length();
        if (scratch.length < length) {
            scratch = new char[LONGEST];
        }
        char[] text = cell.array();
        for (int i = 0; i < length; i++) {
            char c = text[i];
            scratch[i] = switch (c) {
                case '−', '–' -> '-';
                case '\'', '’', 0xA0, 0x2009, 0x202F -> ' ';
                default -> c >= '！' && c <= '～' ? (char) (c - FULL_WIDTH_OFFSET) : c;
            };
        }
        return length;
    }

    private static boolean isLeadingGroup(char[] text, int from, int to) {
        return to > from && to - from <= 3 && text[from] != '0';
    }

    /** The end of the exponent whose letter is at a place, or that place if no digits follow. */
    private static int exponentEnd(char[] text, int from, int to) {
        int start = from + 1 < to && isSign(text[from + 1]) ? from + 2 : from + 1;
        int end = skipDigits(text, start, to);
        return end > start ? end : from;
    }

    static int skipDigits(char[] text, int from, int to) {
        int at = from;
        while (at < to && isDigit(text[at])) {
            at++;
        }
        return at;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isSign(char c) {
        return c == '-' || c == '+';
    }

    private static boolean isMark(char c) {
        return c == '.' || c == ',' || c == ' ';
    }

    static boolean isOrnament(char c) {
        return c == ' ' || c == '%' || Character.getType(c) == Character.CURRENCY_SYMBOL;
    }
}
