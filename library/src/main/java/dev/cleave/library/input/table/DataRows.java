package dev.cleave.library.input.table;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.Units;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's names and data rows, without the titles, blank lines, comments and totals around them. */
public final class DataRows {

    /** Each row that starts with a word is compared with these lines, so they are few. */
    private static final int MOST_REPEATED_TITLES = 4;

    private final Table table;
    private final InputSpec spec;
    private final Notes notes;
    private final boolean named;
    private final Row current = new Row();
    private final Deque<Row> unread = new ArrayDeque<>();
    private final Deque<Row> released = new ArrayDeque<>();
    private final List<Row> headerLines = new ArrayList<>();
    private final ColumnNames names;
    private @Nullable Row header;
    private @Nullable Footer footer;
    private @Nullable Comments comments;
    private int skippedComments;
    private long firstComment;
    private @Nullable ColumnKinds kinds;
    private boolean stamped;
    private boolean remarked;
    private boolean started;
    private boolean ended;

    public DataRows(Table table, InputSpec spec, Notes notes) throws IOException {
        this.table = table;
        this.spec = spec;
        this.notes = notes;
        this.named = table.names() != null;
        List<Row> sample = Sample.read(table);
        List<String> given = table.names();
        if (sample.isEmpty() || (given != null && given.isEmpty())) {
            throw new InputException("is empty: expected rows of data");
        }
        if (given != null) {
            unread.addAll(sample);
        }
        names = new ColumnNames(given != null ? List.copyOf(given) : findHeader(Sample.turnedIfOneRow(sample)));
    }

    public ColumnNames names() {
        return names;
    }

    /** The first data rows; ask before reading any. */
    public List<Row> sample() {
        List<Row> rows = new ArrayList<>();
        for (Row row : unread) {
            if (comments == null || !(comments.isComment(row) || repeatsHeader(row))) {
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
        return named;
    }

    /** Whether the first row was taken for data, though it might have been meant as names. */
    public boolean lacksHeader() {
        return !named && header == null;
    }

    /** The next data row, valid until the next call, or null at the end. */
    public @Nullable Row next() throws IOException {
        if (!released.isEmpty()) {
            return released.remove();
        }
        for (Row row = nextRaw(); row != null; row = nextRaw()) {
            if (footer == null
                    || comments == null
                    || (isPlainData(row) && footer.held().isEmpty())) {
                started = true;
                return row;
            }
            if (row.isBlank()
                    || repeatsHeader(row)
                    || skipsComment(row, comments)
                    || skipsRemark(row)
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
        if (footer != null && !footer.held().isEmpty()) {
            noteSkipped(footer.held(), "totals or a footnote");
        }
        if (skippedComments > 0) {
            notes.add(Wording.count(skippedComments, "comment") + " among the data "
                    + (skippedComments == 1 ? "is" : "are") + " skipped, first at " + unit() + " " + firstComment);
        }
        return null;
    }

    /** Offers lines to a taker that leaves all but those which start like a number and have a cell for each name. */
    public void offerLines(Table.LineTaker taker) {
        table.offerLines((text, length, line) ->
                started && !stamped && footer != null && footer.held().isEmpty()
                        ? taker.take(text, length, line)
                        : Table.Taken.NONE);
    }

    /** Spares nearly all rows the other questions. A header that is stamped with the time starts like data, but ends in a name. */
    private boolean isPlainData(Row row) {
        return row.get(0).startsLikeNumber()
                && row.size() == names.size()
                && (!stamped || row.get(row.size() - 1).startsLikeNumber());
    }

    /** Skips a total where the time belongs, a line with no value at all, and a remark that is stamped with the time. */
    private boolean skipsRemark(Row row) throws IOException {
        requireNoError(row);
        boolean remark = kinds != null
                && kinds.isTime(0)
                && kinds.valued() > 1
                && (Footer.isTotal(row.get(0))
                        || (kinds.values(row) + kinds.misfits(row) == 0
                                && Reason.LIKELY_FORM.appliesTo(spec, notes, "skips lines with neither time nor value"))
                        || (stamped
                                && kinds.values(row) == 1
                                && kinds.misfits(row) > 0
                                && row.width() != names.size()));
        remark |= names.size() > 1 && row.width() == 1 && row.get(0).startsWith("└");
        if (remark && !remarked) {
            noteSkipped(List.of(row), "totals or a footnote");
        }
        remarked |= remark;
        return remark;
    }

    /** InfluxDB reports a failure as a table, also after rows that it has already sent. */
    private void requireNoError(Row row) throws IOException {
        if (row.get(row.size() - 1).is("reference") && row.toString().equals("error reference")) {
            throw new InputException("reports an error: " + Wording.quoteMessage(String.valueOf(nextRaw())));
        }
    }

    /** Tells how the lines were divided, and where the names are. */
    public void describe(Table.Decisions decisions) {
        String separator = switch (separator()) {
            case '\t' -> "tab";
            case ' ' -> "space";
            default -> String.valueOf(separator());
        };
        if (!named && separator.matches("\\p{Print}+")) {
            decisions.record("separator", separator, Reason.LAYOUT, "--separator " + Wording.argument(separator));
        }
        if (!named) {
            decisions.record(
                    "header",
                    header == null ? "none" : place(header),
                    Reason.LAYOUT,
                    header == null ? "--header no" : "--header yes");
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
        if (named && longer) {
            throw new InputException(place(row) + " has a column that the first rows lack");
        }
        if (separator() == Table.NOT_DELIMITED && (!longer || header != null)) {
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

    private List<String> findHeader(List<Row> sample) throws IOException {
        List<Row> plain = Comments.without(sample, separator());
        kinds = new ColumnKinds(plain.isEmpty() ? sample : plain, new CellReader(spec.missingValues()));
        comments = new Comments(kinds, separator());
        HeaderFinder finder = new HeaderFinder(sample, kinds, comments, separator(), spec);
        int index = finder.header();
        int start = finder.start(index);
        footer = new Footer(kinds, separator());
        unread.addAll(sample.subList(start, sample.size()));
        noteSkipped(sample.subList(0, index == HeaderFinder.NONE ? start : index), "a title");
        if (index == HeaderFinder.NONE) {
            return Collections.nCopies(Math.max(1, headlessWidth(kinds)), "");
        }
        noteSkipped(sample.subList(index + 1, start), "units");
        Row top = sample.get(index);
        requireNoError(top);
        header = top;
        stamped = kinds.isTime(0) && kinds.fits(top, 0);
        // Among text alone, a row may be the same as the header by chance.
        if (kinds.valued() > 0) {
            headerLines.addAll(sample.subList(Math.max(0, index - MOST_REPEATED_TITLES), start));
        }
        if (finder.isGuess(index) && !unread.isEmpty() && !stamped) {
            notes.add(place(top) + " is taken for the header; if it is data, give --header no");
        }
        return HeaderNames.in(top, unread, kinds, comments.isComment(top), separator());
    }

    /** A delimited line that is longer than the first is a fault; a sheet's rows just end where their cells do. */
    private int headlessWidth(ColumnKinds kinds) {
        boolean ragged = separator() == Table.NOT_DELIMITED || unread.isEmpty();
        return ragged ? kinds.width() : unread.element().size();
    }

    /** Files joined end to end, and the pages of a report, repeat their header with its titles and units. */
    private boolean repeatsHeader(Row row) {
        for (int i = 0; i < headerLines.size(); i++) {
            if (row.hasSameCells(headerLines.get(i), stamped ? 1 : 0)) {
                notes.add("lines that repeat the header are skipped");
                return true;
            }
        }
        return false;
    }

    private void noteSkipped(List<Row> rows, String what) {
        List<Row> shown = new ArrayList<>();
        for (Row row : rows) {
            if (comments == null || !comments.isComment(row)) {
                shown.add(row);
            }
        }
        if (!shown.isEmpty()) {
            Row first = shown.get(0);
            String others = shown.size() == 1 ? " is" : " and " + (shown.size() - 1) + " more are";
            String note = place(first) + " (" + Wording.quote(first.lead()) + ")" + others + " skipped as " + what;
            // So many rows of numbers may be another table.
            if (shown.stream()
                            .filter(row -> row.filled() > 1 && row.lead().startsLikeNumber())
                            .count()
                    > MOST_REPEATED_TITLES) {
                notes.warn(note);
            } else {
                notes.add(note);
            }
        }
    }
}
