package dev.cleave.library.input.table;

import dev.cleave.common.text.NameFolding;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.QuantityParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the names and the first data row among titles, export details and units. */
final class HeaderFinder {

    static final int NONE = -1;

    /** Loggers write up to three rows below the names: units, the kind of statistic, and a rule. */
    private static final int MOST_UNIT_ROWS = 3;

    private final List<Row> rows;
    private final ColumnKinds kinds;
    private final Comments comments;
    private final char separator;
    private final Set<String> wanted = new HashSet<>();
    private final @Nullable Boolean stated;

    /** The rows are a sample from the top, less blank ones. */
    HeaderFinder(List<Row> rows, ColumnKinds kinds, Comments comments, char separator, InputSpec spec) {
        this.comments = comments;
        this.separator = separator;
        this.rows = rows;
        this.kinds = kinds;
        this.stated = spec.header();
        List<@Nullable String> names = new ArrayList<>(spec.columns());
        names.addAll(spec.groupsByNone() ? List.of() : spec.groupBy());
        names.add(spec.weights());
        names.add(InputSpec.NONE.equals(spec.label()) ? null : spec.label());
        names.add(spec.namedTime());
        for (String name : names) {
            if (name != null) {
                wanted.add(NameFolding.fold(name));
            }
        }
    }

    /** The header's index in the sample, or {@link #NONE}. */
    int header() {
        if (Boolean.FALSE.equals(stated)) {
            return NONE;
        }
        int best = kinds.valued() == 0 ? amongText() : aboveValues();
        if (best != NONE) {
            return best;
        }
        int first = pastTitles();
        return first < rows.size() && (stated != null || kinds.isNumberedHeading(rows.get(first))) ? first : NONE;
    }

    /** Whether nothing but its place says that the row is a header. */
    boolean isGuess(int header) {
        if (header == NONE || stated != null || wantedNames(rows.get(header)) > 0) {
            return false;
        }
        return kinds.valued() == 0
                || (kinds.values(rows.get(header)) > 0 && !namesTimes(header))
                || (kinds.used() == 1 && ColumnKinds.hasDigit(rows.get(header).lead()));
    }

    /** The first data row's index in the sample. */
    int start(int header) {
        if (header == NONE) {
            return pastTitles();
        }
        int start = header + 1;
        while (start < rows.size() && start <= header + MOST_UNIT_ROWS && isUnits(rows.get(start))) {
            start++;
        }
        return start;
    }

    private int pastTitles() {
        int first = 0;
        while (first < rows.size()
                && (comments.isComment(rows.get(first)) || isTitle(rows.get(first)) || isShortPreamble(first))) {
            first++;
        }
        return first;
    }

    /** Where blanks divide the cells no row of data can be short, so a short line at the top is none. */
    private boolean isShortPreamble(int index) {
        return separator == ' '
                && index < rows.size() / 2
                && rows.get(index).width() < kinds.usualWidth()
                && kinds.valued() > 1
                && stated == null;
    }

    private int aboveValues() {
        ProseComments prose = new ProseComments(rows, kinds, comments, separator);
        int best = NONE;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            boolean comment = comments.isComment(row);
            if (!comment && (best == NONE || rows.get(best).filled() < row.filled()) && namesTimes(i)) {
                return i;
            }
            if (!comment && kinds.isData(row)) {
                break;
            }
            boolean candidate =
                    wantedNames(row) > 0 || (kinds.isHeading(row) && !isTitle(row) && !(comment && prose.isProse(i)));
            if (candidate && (best == NONE || outranks(i, best))) {
                best = i;
            }
        }
        return best;
    }

    /** Whether times run across the row, which then looks like data, and not across the rows below as well. */
    private boolean namesTimes(int index) {
        Row row = rows.get(index);
        List<String> texts = new ArrayList<>();
        for (int column = 0; column < row.size(); column++) {
            texts.add(row.get(column).toString());
        }
        TimeHeadings headings = TimeHeadings.in(texts);
        return headings != null && index + 1 < rows.size() && !headings.couldBe(rows.get(index + 1));
    }

    /** Without numbers to go by, the top row is the header unless the rows below repeat it. */
    private int amongText() {
        int first = pastTitles();
        for (int i = first; i < rows.size(); i++) {
            if (wantedNames(rows.get(i)) > 0) {
                return i;
            }
        }
        int next = first + 1 < rows.size() && rows.get(first + 1).width() == 0 ? first + 2 : first + 1;
        if (next + 1 < rows.size() && hasGapAfter(next - 1) && !hasGapAfter(next) && !recurs(next)) {
            first = next;
        }
        return first < rows.size()
                        && !recurs(first)
                        && !new QuantityParser().parse(rows.get(first).lead())
                ? first
                : NONE;
    }

    private boolean recurs(int index) {
        Row top = rows.get(index);
        for (int column = 0; column < top.size(); column++) {
            Cell name = top.get(column);
            for (Row row : rows.subList(index + 1, rows.size())) {
                if (!name.isEmpty() && CharSequence.compare(name, row.get(column)) == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean outranks(int laterIndex, int earlierIndex) {
        Row later = rows.get(laterIndex);
        Row earlier = rows.get(earlierIndex);
        if (wantedNames(later) != wantedNames(earlier)) {
            return wantedNames(later) > wantedNames(earlier);
        }
        if (comments.isComment(later)) {
            return comments.isComment(earlier) && !looksLikeUnits(later);
        }
        if (comments.isComment(earlier) && Comments.isSetOff(earlier)) {
            return true;
        }
        if (separator == ' ' && (later.width() == kinds.usualWidth()) != (earlier.width() == kinds.usualWidth())) {
            // Blanks cut a sentence into any number of cells, and the names into one for each column.
            return later.width() == kinds.usualWidth() && !(looksLikeUnits(later) && kinds.clockAfterDate() == 1);
        }
        if (separator == ' '
                && kinds.isTime(0)
                && kinds.fits(later, 0)
                && !kinds.fits(earlier, 0)
                && hasGapAfter(earlierIndex)) {
            // A header that is stamped with the time, below a title.
            return true;
        }
        if (looksLikeUnits(later)
                || (kinds.values(later) > kinds.values(earlier) && later.filled() <= earlier.filled())) {
            return false;
        }
        if (kinds.values(earlier) > kinds.values(later) && later.size() != earlier.size()) {
            return true;
        }
        if (distinctCells(later) != distinctCells(earlier)) {
            return distinctCells(later) > distinctCells(earlier);
        }
        // With one column of values, the later row may as well be a stray word, which must not vanish.
        boolean afterTitle =
                hasGapAfter(laterIndex - 1) || earlier.lead().toString().split("[ :]+", -1).length > 2;
        return kinds.valued() > 1
                || (afterTitle && !later.lead().startsWith("#") && !ColumnKinds.hasDigit(later.lead()));
    }

    private boolean hasGapAfter(int index) {
        return rows.get(index + 1).line() > rows.get(index).line() + 1
                || rows.get(index).width() == 0;
    }

    private int wantedNames(Row row) {
        int count = 0;
        for (int column = 0; column < row.size() && !wanted.isEmpty(); column++) {
            Cell cell = row.get(column);
            count += kinds.isWord(cell) && wanted.contains(NameFolding.fold(cell.toString())) ? 1 : 0;
        }
        return count;
    }

    private int distinctCells(Row row) {
        Set<String> texts = new HashSet<>();
        for (int column = 0; column < Math.min(row.size(), kinds.width()); column++) {
            texts.add(row.get(column).toString());
        }
        texts.remove("");
        return texts.size();
    }

    private boolean isTitle(Row row) {
        return kinds.used() > 1 && row.width() == 1 && kinds.isWord(row.get(0));
    }

    private boolean isUnits(Row row) {
        if (kinds.valued() == 0 || kinds.values(row) > 0 || comments.isComment(row)) {
            return false;
        }
        char first = row.lead().isEmpty() ? ' ' : row.lead().charAt(0);
        boolean bracketed = (first == '(' || first == '[') && kinds.isHeading(row);
        boolean ruled = row.lead().startsWith("--") || row.lead().startsWith("==");
        return bracketed
                || ruled
                || (kinds.valued() > 1 && (kinds.isHeading(row) || row.lead().is("-")) && !hasFaultyNumber(row));
    }

    private boolean hasFaultyNumber(Row row) {
        int column = 0;
        while (column < row.size() && row.get(column).isEmpty()) {
            column++;
        }
        Cell lead = row.get(column);
        return lead.startsWith("#")
                || (lead.length() > 1 && Character.isDigit(lead.charAt(0)) && !kinds.isText(column));
    }

    private static boolean looksLikeUnits(Row row) {
        for (int column = 0; column < row.size(); column++) {
            if (row.get(column)
                    .toString()
                    .matches(
                            "(?i)[(\\[°%-].*|.{1,4}/.{1,3}|deg ?.?|[mk]?[gms]|sec|yyyy.*|(u?int|float)\\d+|[if]64|<\\w+>|double|bigint")) {
                return true;
            }
        }
        return false;
    }
}
