package dev.cleave.runner.output;

import dev.cleave.common.text.SafeText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** Cells in aligned columns, safe for a terminal. A column of numbers is aligned to the right. */
public final class TextTable {

    private final List<List<String>> rows = new ArrayList<>();
    private boolean allLeft;

    public TextTable(List<String> header) {
        add(header);
    }

    /** Rounds a number for people. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-4 && size < 1e15);
        // Whole digits are never rounded away: 1597457 must not become 1597460.
        int kept = plain && size >= 1 ? Math.max(digits, (int) Math.log10(size) + 1) : digits;
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(kept)).stripTrailingZeros();
        if (plain) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Breaks a text at its spaces into indented lines, safe for a terminal. */
    public static String wrap(String text, String indent, int width) {
        StringBuilder lines = new StringBuilder();
        String rest = SafeText.forTerminal(text).strip();
        while (!rest.isEmpty()) {
            int room = width - indent.length();
            int space = rest.length() <= room ? -1 : rest.lastIndexOf(' ', room);
            int end = space > 0 ? space : rest.length();
            lines.append(indent).append(rest, 0, end).append('\n');
            rest = rest.substring(end).stripLeading();
        }
        return lines.toString();
    }

    /** Aligns every column to the left, whatever it holds. */
    TextTable alignLeft() {
        allLeft = true;
        return this;
    }

    /** Adds a row with as many cells as the header. */
    public void add(List<String> cells) {
        rows.add(cells.stream().map(SafeText::forTerminal).toList());
    }

    /** The lines, each indented and ended. */
    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        boolean[] words = new boolean[widths.length];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < widths.length; column++) {
                String cell = rows.get(row).get(column);
                widths[column] = Math.max(widths[column], width(cell));
                words[column] |= allLeft || (row > 0 && !isNumeric(cell));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - width(cell));
                line.append("  ").append(words[column] ? cell + padding : padding + cell);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static boolean isNumeric(String cell) {
        return cell.chars().allMatch(c -> "0123456789+-.e%".indexOf(c) >= 0);
    }

    /** In terminal columns: a Chinese character takes two, and a combining accent none. */
    private static int width(String cell) {
        return cell.codePoints().map(c -> c < 0x80 ? 1 : WCWidth.wcwidth(c)).sum();
    }
}
