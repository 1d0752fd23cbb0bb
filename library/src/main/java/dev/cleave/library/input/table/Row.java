package dev.cleave.library.input.table;

import dev.cleave.library.input.Limits;
import dev.cleave.library.input.cell.Cell;
import java.util.Arrays;

/** A row's cells. A reader fills the same one again and again. */
public final class Row {

    private final Cell absent = new Cell();
    private Cell[] cells = new Cell[0];
    private int size;
    private long line;
    private boolean marked;
    private boolean quoted;

    /** Empties the row and gives it its line, or whatever the format counts, from 1. */
    public void start(long newLine) {
        line = newLine;
        size = 0;
        marked = false;
        quoted = false;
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

    /** Whether any cell starts as a number or a date does. */
    public boolean hasNumber() {
        for (int i = 0; i < size; i++) {
            if (cells[i].startsLikeNumber()) {
                return true;
            }
        }
        return false;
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

    /** Says that the first cell was in quotes or in a sheet's cell, where a # is less likely to start a comment. */
    public void markQuoted() {
        quoted = true;
    }

    public boolean isQuoted() {
        return quoted;
    }

    public boolean hasSameCells(Row other, int from) {
        if (size != other.size || size <= from) {
            return false;
        }
        for (int i = from; i < size; i++) {
            if (cells[i].length() != other.cells[i].length() || CharSequence.compare(cells[i], other.cells[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return String.join(" ", Arrays.asList(cells).subList(0, width())).strip();
    }

    public Row copy() {
        Row copy = new Row();
        copy.start(line);
        copy.marked = marked;
        copy.quoted = quoted;
        for (int i = 0; i < size; i++) {
            copy.add().set(cells[i]);
        }
        return copy;
    }
}
