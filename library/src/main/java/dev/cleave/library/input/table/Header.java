package dev.cleave.library.input.table;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.CellReader;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the sample of a table that its format does not name has above the data: titles, names and units, or nothing. */
final class Header {

    /** Each row that starts with a word is compared with these lines, so they are few. */
    private static final int MOST_REPEATED_TITLES = 4;

    final ColumnKinds kinds;
    final Comments comments;
    final List<String> names;

    /** The rest of the sample. */
    final List<Row> below;

    /** Whether the names start with the time, and so like data. */
    final boolean stamped;

    private final Table table;
    private final Notes notes;
    private final @Nullable Row row;
    private final List<Row> repeatable;

    Header(Table table, List<Row> sample, InputSpec spec, Notes notes) {
        this.table = table;
        this.notes = notes;
        char separator = table.separator();
        List<Row> plain = Comments.without(sample, separator);
        kinds = new ColumnKinds(plain.isEmpty() ? sample : plain, new CellReader(spec.missingValues()));
        comments = new Comments(kinds, separator);
        HeaderFinder finder = new HeaderFinder(sample, kinds, comments, separator, spec);
        int index = finder.header();
        int start = finder.start(index);
        below = sample.subList(start, sample.size());
        row = index == HeaderFinder.NONE ? null : sample.get(index);
        stamped = row != null && kinds.isTime(0) && kinds.fits(row, 0);
        // Among text alone, a row may be the same as the header by chance.
        repeatable = row == null || kinds.valued() == 0
                ? List.of()
                : List.copyOf(sample.subList(Math.max(0, index - MOST_REPEATED_TITLES), start));
        noteSkipped(sample.subList(0, row == null ? start : index), "a title");
        if (row == null) {
            names = Collections.nCopies(Math.max(1, headlessWidth()), "");
            return;
        }
        noteSkipped(sample.subList(index + 1, start), "units");
        if (startsError(row) && (below.isEmpty() || !below.get(0).lead().startsLikeNumber())) {
            throw error(below.isEmpty() ? null : below.get(0));
        }
        if (finder.isGuess(index) && !below.isEmpty() && !stamped) {
            notes.add(place(row) + " is taken for the header; if it is data, give --header no");
        }
        names = HeaderNames.in(row, below, kinds, comments.isComment(row), separator);
    }

    /** InfluxDB reports a failure as a table with these names, also after rows that it has already sent. */
    static boolean startsError(Row row) {
        return row.get(row.size() - 1).is("reference") && row.toString().equals("error reference");
    }

    static InputException error(@Nullable Row message) {
        return new InputException("reports an error: " + Wording.quoteMessage(String.valueOf(message)));
    }

    boolean hasNames() {
        return row != null;
    }

    /** Tells how the lines were divided, and where the names are. */
    void describe(Table.Decisions decisions) {
        String separator = switch (table.separator()) {
            case '\t' -> "tab";
            case ' ' -> "space";
            default -> String.valueOf(table.separator());
        };
        if (separator.matches("\\p{Print}+")) {
            decisions.record("separator", separator, Reason.LAYOUT, "--separator " + Wording.argument(separator));
        }
        decisions.record(
                "header",
                row == null ? "none" : place(row),
                Reason.LAYOUT,
                row == null ? "--header no" : "--header yes");
    }

    /** Files joined end to end, and the pages of a report, repeat their header with its titles and units. */
    boolean isRepeatedBy(Row later) {
        for (int i = 0; i < repeatable.size(); i++) {
            if (later.hasSameCells(repeatable.get(i), stamped ? 1 : 0)) {
                notes.add("lines that repeat the header are skipped");
                return true;
            }
        }
        return false;
    }

    /** Tells of rows that are no data, unless they are comments. */
    void noteSkipped(List<Row> rows, String what) {
        List<Row> shown = rows.stream().filter(one -> !comments.isComment(one)).toList();
        if (shown.isEmpty()) {
            return;
        }
        Row first = shown.get(0);
        String others = shown.size() == 1 ? " is" : " and " + (shown.size() - 1) + " more are";
        String note = place(first) + " (" + Wording.quote(first.lead()) + ")" + others + " skipped as " + what;
        long ofNumbers = shown.stream()
                .filter(one -> one.filled() > 1 && one.lead().startsLikeNumber())
                .count();
        // So many rows of numbers may be another table.
        if (ofNumbers > MOST_REPEATED_TITLES) {
            notes.warn(note);
        } else {
            notes.add(note);
        }
    }

    /** A delimited line that is longer than the first is a fault; a sheet's rows just end where their cells do. */
    private int headlessWidth() {
        boolean ragged = table.separator() == Table.NOT_DELIMITED || below.isEmpty();
        return ragged ? kinds.width() : below.get(0).size();
    }

    private String place(Row one) {
        return table.unit() + " " + one.line();
    }
}
