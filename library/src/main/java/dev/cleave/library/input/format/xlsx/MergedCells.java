package dev.cleave.library.input.format.xlsx;

import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * A sheet as it looks, though a merged range stores its value in the first cell alone. A key that is merged down is
 * given to each of its rows. A heading that is merged across is joined with the names below it.
 */
final class MergedCells implements Table {

    private final Table sheet;
    private final int firstColumn;
    private final Deque<CellRangeAddress> coming;
    private final Map<CellRangeAddress, Cell> open = new LinkedHashMap<>();
    private final Deque<Line> ahead = new ArrayDeque<>();
    private boolean pastHeader;

    /** A row, and the ranges that are merged across it. */
    private record Line(Row row, List<CellRangeAddress> spans) {}

    MergedCells(Table sheet, List<CellRangeAddress> merged, int firstColumn) {
        this.sheet = sheet;
        this.firstColumn = firstColumn;
        this.coming = new ArrayDeque<>(merged.stream()
                .filter(range -> range.getFirstColumn() >= firstColumn)
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .toList());
    }

    @Override
    public boolean next(Row row) throws IOException {
        if (pastHeader && ahead.isEmpty()) {
            return read(row);
        }
        Line line = take();
        if (line == null) {
            return false;
        }
        // A date among the export's details does not yet start the data.
        pastHeader |= line.row().hasNumber() && line.row().filled() > 2;
        Row whole = pastHeader ? line.row() : withNamesBelow(line);
        row.start(whole.line());
        row.markQuoted();
        for (int column = 0; column < whole.size(); column++) {
            row.add().set(whole.get(column));
        }
        return true;
    }

    @Override
    public String unit() {
        return sheet.unit();
    }

    @Override
    public void close() throws IOException {
        sheet.close();
    }

    private boolean read(Row row) throws IOException {
        if (!sheet.next(row)) {
            return false;
        }
        long index = row.line() - 1;
        open.keySet().removeIf(range -> range.getLastRow() < index);
        while (!coming.isEmpty() && coming.element().getFirstRow() <= index) {
            CellRangeAddress range = coming.remove();
            if (range.getFirstRow() == index) {
                Cell value = new Cell();
                value.set(row.get(range.getFirstColumn() - firstColumn));
                open.put(range, value);
            }
        }
        open.forEach(
                (range, value) -> row.put(range.getFirstColumn() - firstColumn).set(value));
        return true;
    }

    private @Nullable Line take() throws IOException {
        if (!ahead.isEmpty()) {
            return ahead.remove();
        }
        Row row = new Row();
        return read(row)
                ? new Line(
                        row,
                        open.keySet().stream()
                                .filter(range -> range.getLastColumn() > range.getFirstColumn())
                                .toList())
                : null;
    }

    private Row withNamesBelow(Line top) throws IOException {
        boolean title = top.row().filled() == 1 && !top.row().get(0).isEmpty();
        Line below = top.spans().isEmpty() || title || top.row().hasNumber() ? null : take();
        if (below == null) {
            return top.row();
        }
        if (below.row().hasNumber()
                || below.row()
                        .get(top.spans().get(0).getFirstColumn() - firstColumn)
                        .isEmpty()) {
            ahead.addFirst(below);
            return top.row();
        }
        Row names = withNamesBelow(below);
        spread(top);
        Set<String> distinct = new HashSet<>();
        for (int column = 0; column < names.size(); column++) {
            distinct.add(names.get(column).toString());
        }
        distinct.remove("");
        boolean repeated = distinct.size() < names.filled();
        for (int column = 0; column < top.row().size(); column++) {
            String above = top.row().get(column).toString();
            Cell name = names.put(column);
            if (name.isEmpty() || (repeated && !name.hasText(above))) {
                name.set(above + " " + name);
            }
        }
        addIndexNames(names, top.spans().get(0).getFirstColumn() - firstColumn);
        return names;
    }

    /** Under such a header, pandas names the columns to its left in a row of their own. */
    private void addIndexNames(Row names, int firstSpan) throws IOException {
        Line next = take();
        if (next != null && (next.row().hasNumber() || next.row().width() > firstSpan)) {
            ahead.addFirst(next);
        } else if (next != null) {
            for (int column = 0; column < next.row().width(); column++) {
                names.put(column).set(next.row().get(column));
            }
        }
    }

    private void spread(Line line) {
        for (CellRangeAddress span : line.spans()) {
            for (int column = span.getFirstColumn() + 1; column <= span.getLastColumn(); column++) {
                line.row().put(column - firstColumn).set(line.row().get(span.getFirstColumn() - firstColumn));
            }
        }
    }
}
