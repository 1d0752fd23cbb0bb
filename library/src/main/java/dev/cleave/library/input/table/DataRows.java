package dev.cleave.library.input.table;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Units;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's names and data rows, without the titles, blank lines, comments and totals around them. */
public final class DataRows {

    private final Table table;
    private final InputSpec spec;
    private final Notes notes;

    private final Row current = new Row();
    private final Deque<Row> unread = new ArrayDeque<>();
    private final Deque<Row> released = new ArrayDeque<>();
    private final ColumnNames names;

    /** Both are null if the format names the columns, since all of its rows are then data. */
    private final @Nullable Header header;

    private final @Nullable Footer footer;
    private int skippedComments;
    private long firstComment;
    private boolean remarked;
    private boolean started;
    private boolean ended;

    public DataRows(Table table, InputSpec spec, Notes notes) throws IOException {
        this.table = table;
        this.spec = spec;
        this.notes = notes;

        List<Row> sample = Sample.read(table);
        List<String> given = table.names();
        if (sample.isEmpty() || (given != null && given.isEmpty())) {
            throw new InputException("is empty: expected rows of data");
        }
        if (given != null) {
            header = null;
            footer = null;
            unread.addAll(sample);
            names = new ColumnNames(List.copyOf(given));
        } else {
            header = new Header(table, Sample.turnedIfOneRow(sample), spec, notes);
            footer = new Footer(header.kinds, separator());
            unread.addAll(header.below);
            names = new ColumnNames(header.names);
        }
    }

    public ColumnNames names() {
        return names;
    }

    /** The first data rows; ask before reading any. */
    public List<Row> sample() {
        List<Row> rows = new ArrayList<>();
        for (Row row : unread) {
            if (header == null || !(header.comments.isComment(row) || header.isRepeatedBy(row))) {
                rows.add(row);
            }
        }
        return rows;
    }

    public String unit() {
        return table.unit();
    }

    public char separator() {
        return table.separator();
    }

    public boolean isNamedByFormat() {
        return header == null;
    }

    /** Whether the first row was taken for data, though it might have been meant as names. */
    public boolean lacksHeader() {
        return header != null && !header.hasNames();
    }

    /** The next data row, valid until the next call, or null at the end. */
    public @Nullable Row next() throws IOException {
        if (header == null || footer == null) {
            return nextRaw();
        }
        if (!released.isEmpty()) {
            return released.remove();
        }
        for (Row row = nextRaw(); row != null; row = nextRaw()) {
            if (isPlainData(row, header) && footer.held().isEmpty()) {
                started = true;
                return row;
            }
            if (row.isBlank()
                    || header.isRepeatedBy(row)
                    || skipsComment(row, header.comments)
                    || skipsRemark(row, header)
                    || footer.hold(row)) {
                continue;
            }
            started = true;
            if (footer.held().isEmpty()) {
                return row;
            }
            footer.release(released);
            released.add(row);
            return released.remove();
        }
        header.noteSkipped(footer.held(), "totals or a footnote");
        if (skippedComments > 0) {
            notes.add(Wording.count(skippedComments, "comment") + " among the data "
                    + (skippedComments == 1 ? "is" : "are") + " skipped, first at " + unit() + " " + firstComment);
        }
        return null;
    }

    /** Offers lines to a taker that leaves all but those which start like a number and have a cell for each name. */
    public void offerLines(Table.LineTaker taker) {
        if (header != null && footer != null && !header.stamped) {
            table.offerLines((text, length, line) ->
                    started && footer.held().isEmpty() ? taker.take(text, length, line) : Table.Taken.NONE);
        }
    }

    /** Spares nearly all rows the other questions. A header that is stamped with the time starts like data, but ends in a name. */
    private boolean isPlainData(Row row, Header above) {
        return row.get(0).startsLikeNumber()
                && row.size() == names.size()
                && (!above.stamped || row.get(row.size() - 1).startsLikeNumber());
    }

    /** Skips a total where the time belongs, a line with no value at all, and a remark that is stamped with the time. */
    private boolean skipsRemark(Row row, Header above) throws IOException {
        if (Header.startsError(row)) {
            throw Header.error(nextRaw());
        }
        ColumnKinds kinds = above.kinds;
        boolean remark = kinds.isTime(0)
                && kinds.valued() > 1
                && (Footer.isTotal(row.get(0))
                        || (kinds.values(row) + kinds.misfits(row) == 0
                                && Reason.LIKELY_FORM.appliesTo(spec, notes, "skips lines with neither time nor value"))
                        || (above.stamped
                                && kinds.values(row) == 1
                                && kinds.misfits(row) > 0
                                && row.width() != names.size()));
        remark |= names.size() > 1 && row.width() == 1 && row.get(0).startsWith("└");
        if (remark && !remarked) {
            above.noteSkipped(List.of(row), "totals or a footnote");
        }
        remarked |= remark;
        return remark;
    }

    /** Tells how the lines were divided, and where the names are. */
    public void describe(Table.Decisions decisions) {
        if (header != null) {
            header.describe(decisions);
        }
    }

    private boolean skipsComment(Row row, Comments known) {
        if (!known.isComment(row) && !(started && known.startsWithSemicolon(row))) {
            if (!row.isQuoted() && Comments.isSetOff(row)) {
                notes.add("lines that start like comments but fit the columns are read as data");
            }
            return false;
        }
        if (started && !row.get(0).startsWith("```") && skippedComments++ == 0) {
            firstComment = row.line();
        }
        return true;
    }

    /** Why the row's cells cannot be matched to the columns, or null if they can. */
    public @Nullable String misfit(Row row) {
        if (row.size() == names.size() || (row.size() > names.size() && row.width() <= names.size())) {
            return null;
        }
        boolean longer = row.size() > names.size();
        if (header == null && longer) {
            throw new InputException(place(row) + " has a column that the first rows lack");
        }
        if (separator() == Table.NOT_DELIMITED && (!longer || !lacksHeader())) {
            if (longer) {
                notes.add("cells to the right of the last named column are left out");
            }
            return null;
        }
        if (longer && separator() == ' ' && endsWithRemark(row)) {
            notes.add("remarks to the right of the last column are left out");
            return null;
        }
        if (!longer && separator() != ' ') {
            notes.add("some lines have too few cells; those at the end count as missing");
            return null;
        }
        return place(row) + " has " + Wording.count(row.width(), "cell") + " where the table has " + names.size()
                + (longer
                        ? ": put quotes around a cell that contains the separator, or remove the extra cells"
                        : ": write NA for a missing value");
    }

    /** Whether a mark or a long word follows the last column's value. A short word may be its unit. */
    private boolean endsWithRemark(Row row) {
        String extra = row.get(names.size()).toString();
        return row.width() == names.size() + 1
                && row.get(names.size() - 1).startsLikeNumber()
                && extra.matches("[*#†]+|\\p{L}{6,}")
                && !Units.isWellKnown(extra);
    }

    private String place(Row row) {
        return unit() + " " + row.line();
    }

    private @Nullable Row nextRaw() throws IOException {
        if (!unread.isEmpty()) {
            return unread.remove();
        }
        ended = ended || !table.next(current);
        return ended ? null : current;
    }
}
