package dev.cleave.library.input.column;

import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.table.Row;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;

/** Joins a time that is spread over columns into one label, which the parser of times can read. */
final class TimeLabels {

    enum Unit {
        QUARTER,
        /** A number or a name, or a coded period such as Q1 or M01. */
        MONTH,
        DAY_OF_YEAR,
        DAY,
        /** An hour or a time of day. */
        CLOCK,
        /** 930 for 09:30. */
        PACKED_CLOCK,
        MINUTE
    }

    /** A column that adds to the year or the date. */
    record Part(int column, Unit unit) {}

    private final int first;
    private final List<Part> parts;
    private final Cell label = new Cell();

    TimeLabels(int first, List<Part> parts) {
        this.first = first;
        this.parts = parts;
    }

    /** The row's label, valid until the next call. */
    Cell of(Row row) {
        Cell start = row.get(first);
        if (parts.isEmpty() || !lacksClock(start)) {
            return start;
        }
        label.set(start);
        for (int i = 0; i < parts.size(); i++) {
            Cell cell = row.get(parts.get(i).column());
            if (!CellReader.isMissingText(cell)) {
                add(parts.get(i).unit(), cell);
            }
        }
        return label;
    }

    private void add(Unit unit, Cell cell) {
        switch (unit) {
            case QUARTER -> label.set(label + "-Q" + cell);
            case MONTH, DAY -> label.append('-', cell);
            case DAY_OF_YEAR -> label.set(date(label.toString(), cell.toString()));
            case CLOCK -> label.append(' ', cell);
            case PACKED_CLOCK -> label.append(' ', Cell.of("0".repeat(Math.max(0, 4 - cell.length())) + cell));
            case MINUTE -> label.append(':', cell.length() == 1 ? Cell.of("0" + cell) : cell);
        }
    }

    /** A day that its year lacks stays as written, and is reported as no date. */
    private static String date(String year, String day) {
        try {
            return LocalDate.ofYearDay(Integer.parseInt(year), Integer.parseInt(day))
                    .toString();
        } catch (DateTimeException | NumberFormatException e) {
            return "day " + day + " of " + year;
        }
    }

    private static boolean lacksClock(Cell date) {
        for (int i = 0; i < date.length(); i++) {
            if (date.charAt(i) == ':') {
                return false;
            }
        }
        return !CellReader.isMissingText(date);
    }
}
