package dev.cleave.library.output;

import dev.cleave.common.text.SafeText;
import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** Cells in aligned columns, safe for a terminal. A column of numbers is aligned to the right. */
public final class TextTable {

    /** The most that a cell takes once a table has to be narrowed; a timestamp with its zone fits. */
    private static final int NARROW_CELL = 25;

    private final List<List<String>> rows = new ArrayList<>();
    private boolean allLeft;

    public TextTable(List<String> header) {
        add(header);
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
        rows.add(new ArrayList<>(cells.stream().map(SafeText::forTerminal).toList()));
    }

    /** Leaves out the column with this heading if the table is too wide even with short cells, and says whether it did. */
    public boolean dropIfWiderThan(int width, String heading) {
        return width(NARROW_CELL) > width && drop(heading);
    }

    /** Leaves out the column with this heading, and says whether there was one. */
    boolean drop(String heading) {
        int column = rows.get(0).lastIndexOf(SafeText.forTerminal(heading));
        if (column >= 0) {
            rows.forEach(row -> row.remove(column));
        }
        return column >= 0;
    }

    /** Whether no cell has to be shortened for this width. */
    boolean fits(int width) {
        return width(Integer.MAX_VALUE) <= width;
    }

    /** Adds a line to the last row's cell under this heading. */
    void continueCell(String heading, String line) {
        add(rows.get(0).stream().map(name -> name.equals(heading) ? line : "").toList());
    }

    /** Leaves out some columns, from the last but never the first, while the table is too wide. Returns how many stay. */
    public int keepWhatFits(int width, List<String> headings) {
        int left = headings.size();
        while (left > 1 && dropIfWiderThan(width, headings.get(left - 1))) {
            left--;
        }
        return left;
    }

    /** Shortens the longest cells until the table fits, or all are short. */
    public TextTable shortenedTo(int width) {
        int cell = width;
        while (cell > NARROW_CELL && width(cell) > width) {
            cell--;
        }
        int longest = cell;
        rows.forEach(row -> row.replaceAll(text -> shorten(text, longest)));
        return this;
    }

    /** Cuts the middle out of a long text, since names that differ mostly do so at one end. */
    static String shorten(String text, int width) {
        if (width(text) <= width) {
            return text;
        }
        int[] points = text.codePoints().toArray();
        String shorter;
        int kept = Math.min(points.length, width);
        do {
            kept--;
            shorter = new String(points, 0, kept / 2) + "…"
                    + new String(points, points.length - (kept + 1) / 2, (kept + 1) / 2);
        } while (kept > 0 && width(shorter) > width);
        return shorter;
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

    /** Of the widest line, if no cell were longer than this. */
    private int width(int longestCell) {
        int total = 0;
        for (int column = 0; column < rows.get(0).size(); column++) {
            int widest = 0;
            for (List<String> row : rows) {
                widest = Math.max(widest, width(row.get(column)));
            }
            total += 2 + Math.min(widest, longestCell);
        }
        return total;
    }

    private static boolean isNumeric(String cell) {
        return cell.chars().allMatch(c -> "0123456789+-.e%<".indexOf(c) >= 0);
    }

    /** In terminal columns: a Chinese character takes two, and a combining accent none. */
    static int width(String cell) {
        return cell.codePoints().map(c -> c < 0x80 ? 1 : WCWidth.wcwidth(c)).sum();
    }
}
