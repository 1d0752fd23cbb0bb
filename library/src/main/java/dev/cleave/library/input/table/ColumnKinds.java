package dev.cleave.library.input.table;

import dev.cleave.library.input.Kind;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.NumberParser;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** What each column holds in the later rows of a sample, which are taken to be data, and how other rows compare. */
final class ColumnKinds {

    private final CellReader reader;
    private final Kind[] kinds;
    private final int usualWidth;
    private int valued;
    private int used;
    private boolean fractions;

    ColumnKinds(List<Row> sample, CellReader reader) {
        this.reader = reader;
        List<Row> body = sample.subList(sample.size() / 2, sample.size());
        int[] widths = new int[body.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = body.get(i).width();
        }
        Arrays.sort(widths);
        usualWidth = widths[widths.length / 2];
        kinds = new Kind[widths[widths.length - 1]];
        for (int column = 0; column < kinds.length; column++) {
            kinds[column] = commonest(body, column);
            if (!kinds[column].isValue() && commonest(sample, column).isValue()) {
                kinds[column] = commonest(sample, column);
            }
            valued += kinds[column].isValue() ? 1 : 0;
            used += kinds[column] == Kind.MISSING ? 0 : 1;
        }
    }

    private Kind commonest(List<Row> rows, int column) {
        Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
        for (Row row : rows) {
            Kind kind = reader.read(row.get(column));
            counts.put(kind, counts.getOrDefault(kind, 0) + 1);
            fractions |= kind == Kind.NUMBER && reader.numbers().value() % 1 != 0;
        }
        counts.put(Kind.MISSING, 0);
        Kind best = Kind.MISSING;
        for (Map.Entry<Kind, Integer> entry : counts.entrySet()) {
            best = entry.getValue() > counts.getOrDefault(best, 0) ? entry.getKey() : best;
        }
        return best;
    }

    int width() {
        return kinds.length;
    }

    /** The width of most rows, which a footnote of many words does not change. */
    int usualWidth() {
        return usualWidth;
    }

    /** How many columns hold numbers or times. */
    int valued() {
        return valued;
    }

    /** The first column of times of day that follows one of dates, or -1. */
    int clockAfterDate() {
        return IntStream.range(1, kinds.length)
                .filter(column -> kinds[column - 1] == Kind.DATE && kinds[column] == Kind.CLOCK)
                .findFirst()
                .orElse(-1);
    }

    boolean isTime(int column) {
        return isValued(column) && kinds[column] != Kind.NUMBER;
    }

    /** How many columns hold anything. */
    int used() {
        return used;
    }

    /** How many of the row's cells are the number or time that their column holds. */
    int values(Row row) {
        int count = 0;
        for (int column = 0; column < kinds.length; column++) {
            count += fits(row, column) ? 1 : 0;
        }
        return count;
    }

    /** How many of the row's cells hold something else where a number or time belongs. */
    int misfits(Row row) {
        int count = 0;
        for (int column = 0; column < kinds.length; column++) {
            Kind kind = reader.read(row.get(column));
            count += kinds[column].isValue() && kind != kinds[column] && kind != Kind.MISSING ? 1 : 0;
        }
        return count;
    }

    /** Whether the row has the number or time that the column holds. */
    boolean fits(Row row, int column) {
        return isValued(column) && reader.read(row.get(column)) == kinds[column];
    }

    boolean isValued(int column) {
        return column < kinds.length && kinds[column].isValue();
    }

    boolean isText(int column) {
        return column < kinds.length && kinds[column] == Kind.WORD;
    }

    boolean isWord(Cell cell) {
        return reader.read(cell) == Kind.WORD;
    }

    /** Whether the row is beyond doubt one of the data. */
    boolean isData(Row row) {
        return misfits(row) == 0 && 2 * values(row) > valued;
    }

    /** Whether the row could be names or a title: words, and no value unless a word heads the dates or many others do. */
    boolean isHeading(Row row) {
        boolean words = false;
        Set<String> overValues = new HashSet<>();
        for (int column = 0; column < row.size(); column++) {
            Cell cell = row.get(column);
            if (isWord(cell) && !CellReader.isSheetError(cell)) {
                words = true;
                if (column < kinds.length && kinds[column] == Kind.DATE && !hasDigit(cell)) {
                    return true;
                }
                if (isValued(column) && !CellReader.isMalformedNumber(cell)) {
                    overValues.add(cell.toString());
                }
            }
        }
        // Names may be numbers, as percentiles are, and a report may stamp its header with the time.
        return words && (values(row) == 0 || (overValues.size() > 1 && 3 * overValues.size() >= valued));
    }

    /** Whether the row names columns 0, 1, 2, as pandas does, or by consecutive years. */
    boolean isNumberedHeading(Row row) {
        boolean corner = reader.read(row.get(0)) != Kind.NUMBER;
        int from = corner ? 1 : 0;
        double first = number(row.get(from));
        for (int column = from; column < row.width(); column++) {
            if (number(row.get(column)) != first + column - from) {
                return false;
            }
        }
        int count = row.width() - from;
        boolean years = corner && count >= 2 && first >= 1800 && first <= 2100;
        return years || (first == 0 && (row.get(0).isEmpty() || (!corner && count >= 2 && fractions)));
    }

    private double number(Cell cell) {
        boolean whole = reader.read(cell) == Kind.NUMBER && reader.numbers().form() == NumberParser.Form.PLAIN;
        return whole ? reader.numbers().value() : Double.NaN;
    }

    static boolean hasDigit(Cell cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (Character.isDigit(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
