package dev.cleave.library.input.cell;

/** Reads a number and the unit after it, as in "882 ms" and "1.2K". Not thread-safe. */
public final class QuantityParser {

    /** Room for "requests/s"; a longer tail is a remark. */
    private static final int LONGEST_UNIT = 10;

    private final NumberParser numbers = new NumberParser();
    private final Cell part = new Cell();
    private String unit = "";
    private boolean spaced;

    /** Whether the cell is a number and then one word. */
    public boolean parse(Cell cell) {
        char[] text = cell.array();
        int length = cell.length();
        int start = length;
        while (start > 0 && length - start <= LONGEST_UNIT && isUnitPart(text, start - 1)) {
            start--;
        }
        if (start == 0 || start == length || length - start > LONGEST_UNIT) {
            return false;
        }
        part.set(text, 0, start);
        if (!numbers.parse(part)) {
            return false;
        }
        spaced = part.length() < start;
        part.set(text, start, length - start);
        unit = part.hasText(unit) ? unit : part.toString();
        return true;
    }

    public NumberParser numbers() {
        return numbers;
    }

    public String unit() {
        return unit;
    }

    /** Whether a blank stood before the unit, as it does not in names such as 4G and 2nd. */
    public boolean isSpaced() {
        return spaced;
    }

    private static boolean isUnitPart(char[] text, int at) {
        char c = text[at];
        // The power in m3/s and W/m2.
        boolean power = (c == '2' || c == '3') && at > 0 && text[at - 1] == 'm';
        return power || Character.isLetter(c) || "/°²³℃℉*#†".indexOf(c) >= 0;
    }
}
