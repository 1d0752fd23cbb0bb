package dev.cleave.library.input.column;

import dev.cleave.library.input.Kind;
import dev.cleave.library.input.cell.BareNumbers;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The quick way for a scan through delimited text: lines that start with a digit or a sign, and have a bare number in
 * every cell that is profiled. Any other line is left to the parser, so both ways give the same result. This one works
 * on a block of lines in a few small loops, which a cold JVM compiles early.
 */
final class BareLines implements Table.LineTaker {

    private static final int CELLS_PER_BLOCK = 512;
    private static final int LEFT = -1;

    private final TableScan scan;
    private final ColumnValues[][] gathered;
    private final char separator;
    private final int width;

    /** Null for a column that is not profiled. */
    private final @Nullable BareNumbers[] numbers;

    /** The columns whose text is wanted, as a time, a label or a key. */
    private final int[] texts;

    /** Where each cell of the block starts and ends. */
    private final int[] bounds;

    private final int[] groups;
    private final Row row = new Row();

    BareLines(TableScan scan, ColumnValues[][] gathered, boolean[] skipped) {
        this.scan = scan;
        this.gathered = gathered;
        separator = scan.rows.separator();
        width = gathered.length;
        groups = new int[Math.max(1, CELLS_PER_BLOCK / width)];
        bounds = new int[2 * width * groups.length];
        numbers = new BareNumbers[width];
        for (int column = 0; column < width; column++) {
            numbers[column] = skipped[column] ? null : new BareNumbers(groups.length);
        }
        texts = IntStream.range(0, width).filter(scan::keepsText).toArray();
    }

    @Override
    public Table.Taken take(char[] text, int length, long line) {
        int lines = 0;
        int at = 0;
        for (int count = groups.length; count == groups.length; lines += count) {
            count = fitting(split(text, at, length));
            keep(text, count, line + lines);
            at = count == 0 ? at : afterLine(text, bounds[2 * width * count - 1], length);
        }
        return new Table.Taken(lines, at);
    }

    /** Returns how many lines it has put in the block. */
    private int split(char[] text, int from, int length) {
        int lines = 0;
        for (int at = from; lines < groups.length && (at = splitLine(text, at, length, lines)) != LEFT; ) {
            lines++;
        }
        return lines;
    }

    private int splitLine(char[] text, int from, int length, int index) {
        if (from == length || text[from] == separator || !Cell.startsNumber(text[from])) {
            return LEFT;
        }
        int end = from - 1;
        for (int column = 0; column < width; column++) {
            int start = end + 1;
            BareNumbers target = numbers[column];
            end = target == null ? textEnd(text, start, length) : target.read(text, start, length, index);
            if (end < 0 || end == length || (column < width - 1 && text[end] != separator)) {
                return LEFT;
            }
            bounds[2 * (width * index + column)] = start;
            bounds[2 * (width * index + column) + 1] = end;
        }
        return afterLine(text, end, length);
    }

    private int textEnd(char[] text, int from, int length) {
        int at = from;
        while (at < length && text[at] != separator && text[at] != '\n' && text[at] != '\r') {
            at++;
        }
        return at;
    }

    private static int afterLine(char[] text, int end, int length) {
        int feed = text[end] == '\r' ? end + 1 : end;
        return feed < length && text[feed] == '\n' ? feed + 1 : LEFT;
    }

    /** How many of the block's lines come before a number that the scan has more to say about. */
    private int fitting(int lines) {
        int fitting = lines;
        for (int column = 0; column < width; column++) {
            BareNumbers block = numbers[column];
            if (block != null) {
                fitting = scan.profiles.get(column).withoutText(block, fitting);
                for (ColumnValues target : gathered[column]) {
                    fitting = target.use.kind() == Kind.WORD ? 0 : block.spelledWith(target.use.mark(), fitting);
                }
            }
        }
        return fitting;
    }

    private void keep(char[] text, int lines, long firstLine) {
        if (texts.length == 0 && lines > 0) {
            scan.placeAll(firstLine, lines);
        } else {
            for (int index = 0; index < lines; index++) {
                groups[index] = place(text, index, firstLine + index);
            }
        }
        for (int column = 0; column < width; column++) {
            BareNumbers block = numbers[column];
            if (block != null) {
                scan.profiles.get(column).addNumbers(block, groups, lines);
                for (ColumnValues target : gathered[column]) {
                    target.addAll(block.values(), lines);
                }
            }
        }
    }

    private int place(char[] text, int index, long line) {
        row.start(line);
        for (int column : texts) {
            int cell = 2 * (width * index + column);
            row.put(column).set(text, bounds[cell], bounds[cell + 1] - bounds[cell]);
        }
        return scan.place(row);
    }
}
