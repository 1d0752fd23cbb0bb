package dev.cleave.engine.rows;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.engine.request.MissingRows;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the rows that a penalty must not see, and refuses the values that cannot be skipped. */
final class Screening {

    private final Series series;
    private final MissingRows treatment;
    private final BitSet skipped = new BitSet();
    private final BitSet partial = new BitSet();
    private final int[] gapsByColumn;
    private final int missing;

    Screening(Series series, MissingRows treatment, RowChunks chunks) {
        this.series = series;
        this.treatment = treatment;
        this.gapsByColumn = new int[series.columnCount()];
        if (series.size() == 0) {
            throw new InvalidDataException("the series has no rows");
        }
        chunks.forEach(series.size(), this::findMissing);
        this.missing = skipped.cardinality();
        if (series.hasWeights()) {
            chunks.forEach(series.size(), this::findWeightless);
        }
        if (skipped.cardinality() == series.size()) {
            throw new InvalidDataException(
                    "none of the " + series.size() + " rows can be used: each has a missing value"
                            + emptiestColumn() + (series.hasWeights() ? " or a weight of 0" : "")
                            + "; fill some in, or choose other columns");
        }
        partial.andNot(skipped);
        requireValuesInEachColumn();
    }

    boolean keepsAll() {
        return skipped.isEmpty();
    }

    int[] keptRows() {
        int[] rows = new int[series.size() - skipped.cardinality()];
        int count = 0;
        for (int row = 0; count < rows.length; row++) {
            if (!skipped.get(row)) {
                rows[count++] = row;
            }
        }
        return rows;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        note(notes, missing, partial.isEmpty() ? "with a missing value" + emptiestColumn() : "with no value");
        note(notes, skipped.cardinality() - missing, "with a weight of 0");
        if (!partial.isEmpty()) {
            notes.add(
                    partial.cardinality() == 1
                            ? "1 row has a value in only some columns, and those values were used."
                            : partial.cardinality()
                                    + " rows have a value in only some columns, and those values were used.");
        }
        return List.copyOf(notes);
    }

    /** One sparse column costs all the others their rows, so it is named. */
    private String emptiestColumn() {
        int emptiest = 0;
        for (int column = 1; column < gapsByColumn.length; column++) {
            emptiest = gapsByColumn[column] > gapsByColumn[emptiest] ? column : emptiest;
        }
        return gapsByColumn.length > 1 && gapsByColumn[emptiest] > 0
                ? " (" + gapsByColumn[emptiest] + " in column '" + series.columnName(emptiest) + "')"
                : "";
    }

    private static void note(List<String> notes, int rows, String why) {
        if (rows > 0) {
            notes.add("Skipped " + rows + (rows == 1 ? " row " : " rows ") + why + ".");
        }
    }

    private void findMissing(int from, int to) {
        for (int column = 0; column < series.columnCount(); column++) {
            for (int row = nextGap(column, from, to); row < to; row = nextGap(column, row + 1, to)) {
                skipUnlessPartial(series.value(row, column), row, "column '" + series.columnName(column) + "'");
                gapsByColumn[column]++;
            }
        }
        if (series.hasTimes() || series.hasWeights()) {
            for (int row = from; row < to; row++) {
                screen(series.time(row), row, "the time");
                screen(series.weight(row), row, "the weight");
            }
        }
    }

    /** A loop of its own, which a cold JVM compiles at once. */
    private int nextGap(int column, int from, int to) {
        int row = from;
        while (row < to && Double.isFinite(series.value(row, column))) {
            row++;
        }
        return row;
    }

    private void skipUnlessPartial(double value, int row, String what) {
        if (treatment == MissingRows.PARTIAL && Double.isNaN(value) && (partial.get(row) || hasValue(row))) {
            partial.set(row);
        } else {
            skip(value, row, what);
        }
    }

    private boolean hasValue(int row) {
        for (int column = 0; column < series.columnCount(); column++) {
            if (!Double.isNaN(series.value(row, column))) {
                return true;
            }
        }
        return false;
    }

    private void requireValuesInEachColumn() {
        for (int column = 0; column < series.columnCount(); column++) {
            int row = 0;
            while (row < series.size() && (skipped.get(row) || Double.isNaN(series.value(row, column)))) {
                row++;
            }
            if (row == series.size()) {
                throw new InvalidDataException("column '" + series.columnName(column)
                        + "' has no value that can be used; fill some in, or choose other columns");
            }
        }
    }

    private void screen(double value, int row, String what) {
        if (!Double.isFinite(value)) {
            skip(value, row, what);
        }
    }

    private void skip(double value, int row, String what) {
        if (Double.isInfinite(value)) {
            throw new InvalidDataException(
                    row, what + " is " + value + ", but must be finite; correct it or mark it as missing");
        }
        if (treatment == MissingRows.ERROR) {
            throw new InvalidDataException(row, what + " is missing; fill it in, or set missing to skip");
        }
        skipped.set(row);
    }

    private void findWeightless(int from, int to) {
        for (int row = from; row < to; row++) {
            if (series.weight(row) < 0) {
                throw new InvalidDataException(
                        row,
                        "the weight is " + series.weight(row)
                                + ", but must be 0 or more; correct it, or take other weights");
            }
            if (series.weight(row) == 0) {
                skipped.set(row);
            }
        }
    }
}
