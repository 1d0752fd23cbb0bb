package dev.cleave.library.input.table;

import dev.cleave.library.input.cell.CellReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The first rows of a table, from which its layout is told. */
final class Sample {

    /** The sample's later half is taken to be data, so this allows 200 lines of export details above the header. */
    private static final int SAMPLE_ROWS = 400;

    /** Bounds the sample's memory where rows are very wide, though never to fewer rows than the next constant. */
    private static final int SAMPLE_CELLS = 200_000;

    private static final int FEWEST_SAMPLE_ROWS = 8;

    /** How many lines of an opening comment are kept, from its end. */
    private static final int MOST_COMMENTS = 50;

    private Sample() {}

    /** Reads the rows, less blank lines and the start of a long opening comment. */
    static List<Row> read(Table table) throws IOException {
        boolean named = table.names() != null;
        List<Row> sample = new ArrayList<>();
        Deque<Row> comments = new ArrayDeque<>();
        Row row = new Row();
        boolean opening = !named;
        long size = 0;
        while ((sample.size() < FEWEST_SAMPLE_ROWS + comments.size()
                        || (sample.size() < SAMPLE_ROWS && size < SAMPLE_CELLS))
                && table.next(row)) {
            if (!named && row.isBlank()) {
                continue;
            }
            Row copy = row.copy();
            sample.add(copy);
            opening = opening && Comments.isSetOff(row);
            if (opening && Comments.isCertain(row, table.separator())) {
                comments.add(copy);
                if (comments.size() > MOST_COMMENTS) {
                    sample.remove(comments.remove());
                }
            } else {
                size += row.size() + row.lead().length() / Long.SIZE;
            }
        }
        return sample;
    }

    /** Numbers on a single line are a series, not one row of many columns. */
    static List<Row> turnedIfOneRow(List<Row> sample) {
        Row only = sample.get(0);
        if (sample.size() > 1
                || only.width() < 2
                || new ColumnKinds(sample, new CellReader()).values(only) < only.filled()) {
            return sample;
        }
        List<Row> column = new ArrayList<>();
        for (int i = 0; i < only.width(); i++) {
            Row row = new Row();
            row.start(only.line());
            row.markDeliberate();
            row.add().set(only.get(i));
            column.add(row);
        }
        return column;
    }
}
