package dev.cleave.runner.input.table;

import dev.cleave.runner.input.Limits;
import dev.cleave.runner.input.cell.Cell;
import java.util.Arrays;

/** A row's cells. A reader fills the same one again and again. */
public final class Row {

    private final Cell absent = new Cell();
    private Cell[] cells = new Cell[0];
    private int size;
    private long line;
    private boolean marked;

    /** Empties the row and gives it its line, or whatever the format counts, from 1. */
    public void start(long newLine) {
        line = newLine;
        size = 0;
        marked = false;
    }

    /** Appends an empty cell. */
    public Cell add() {
        if (size == cells.length) {
            Limits.require(size + 1L, Limits.COLUMNS, "columns");
            cells = Arrays.copyOf(cells, Math.min(2 * size + 1, Limits.COLUMNS));
            for (int i = size; i < cells.length; i++) {
                cells[i] = new Cell();
            }
        }
        Cell cell = cells[size++];
        cell.clear();
        return cell;
    }

    /** The cell to write, after lengthening the row to hold it. */
    public Cell put(int column) {
        while (size <= column) {
            add();
        }
        return cells[column];
    }

    /** The cell to read, which is empty past the row's end. */
    public Cell get(int column) {
        return column < size ? cells[column] : absent;
    }

    public int size() {
        return size;
    }

    public long line() {
        return line;
    }

    /** The size without the empty cells at the end. */
    public int width() {
        int width = size;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    /** The first cell that is not empty, or an empty one. */
    public Cell lead() {
        for (int i = 0; i < size; i++) {
            if (!cells[i].isEmpty()) {
                return cells[i];
            }
        }
        return absent;
    }

    public int filled() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += cells[i].isEmpty() ? 0 : 1;
        }
        return count;
    }

    /** Says that the row, even if empty, was written on purpose: it is a missing value and not a blank line. */
    public void markDeliberate() {
        marked = true;
    }

    public boolean isBlank() {
        return !marked && width() == 0;
    }

    /** Whether the row is a comment or a Markdown fence. A cell such as #N/A or #3 is neither. */
    public boolean isComment() {
        Cell first = get(0);
        if (first.isTyped() || first.isEmpty() || (first.charAt(0) != '#' && first.charAt(0) != '`')) {
            return false;
        }
        return first.startsWith("# ")
                || first.startsWith("##")
                || first.startsWith("```")
                || (width() == 1 && (first.is("#") || isPhrase(first)));
    }

    private static boolean isPhrase(Cell cell) {
        return cell.startsWith("#")
                && !cell.startsWith("#n/a")
                && cell.toString().contains(" ");
    }

    public Row copy() {
        Row copy = new Row();
        copy.start(line);
        copy.marked = marked;
        for (int i = 0; i < size; i++) {
            copy.add().set(cells[i]);
        }
        return copy;
    }
}
