package dev.cleave.library.input.table;

import dev.cleave.library.input.Limits;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells comments from data. A row is <em>marked</em> if it starts as comments do. Keys such as "# 2" and "%idle" start
 * so too, and so a marked row is a comment only if it does not fit the table's columns.
 */
public final class Comments {

    private static final String MARKS = "#%;!/`";

    /** The lines with which genome browsers' files start. */
    private static final Pattern TRACK =
            Pattern.compile("track +\\w+=.*|browser +(position|hide|dense|pack|squish|full)\\b.*");

    private final ColumnKinds kinds;
    private final char separator;
    private final Set<String> markedKeys = new HashSet<>();

    Comments(ColumnKinds kinds, char separator) {
        this.kinds = kinds;
        this.separator = separator;
    }

    public static boolean isMark(char c) {
        return MARKS.indexOf(c) >= 0;
    }

    /** Whether the cell is a mark and no more. */
    public static boolean isBareMark(Cell cell) {
        return !cell.isEmpty() && markLength(cell) == cell.length();
    }

    /** Whether the row is a comment in any table. */
    public static boolean isCertain(Row row, char separator) {
        if (row.isQuoted() || !isSetOff(row)) {
            return false;
        }
        // Among symbols, only # is sure to be no symbol.
        boolean symbol = isBareMark(row.get(0))
                && !row.get(0).startsWith("#")
                && !row.get(0).startsWith("`");
        return !symbol && (separator == ' ' || !row.hasNumber());
    }

    /** The rows that are surely no comments, or if those hold no number, also the marked ones that may be data. */
    public static List<Row> without(List<Row> rows, char separator) {
        List<Row> unmarked = new ArrayList<>();
        List<Row> possible = new ArrayList<>();
        boolean numbers = false;
        for (Row row : rows) {
            if (!isMarked(row)) {
                unmarked.add(row);
                numbers |= row.hasNumber();
            }
            if (!isCertain(row, separator)) {
                possible.add(row);
            }
        }
        return numbers ? unmarked : possible;
    }

    boolean isComment(Row row) {
        if (!isMarked(row)) {
            return false;
        }
        if (kinds.valued() == 0) {
            boolean usual = row.get(0).startsWith("#") || row.get(0).startsWith("`");
            return usual && isSetOff(row) && (!row.isQuoted() || row.filled() < kinds.used());
        }
        if (!isData(row)) {
            return true;
        }
        if (markedKeys.size() < Limits.GROUPS) {
            markedKeys.add(row.get(0).toString());
        }
        return false;
    }

    /** Where semicolons also divide the cells, such a comment is words after an empty cell that should have a value. */
    boolean startsWithSemicolon(Row row) {
        return separator == ';'
                && row.get(0).isEmpty()
                && kinds.isValued(0)
                && kinds.isHeading(row)
                && !row.hasNumber();
    }

    /** The first cell of a comment that holds the names, less its mark. */
    static String firstName(Row header) {
        String text = header.get(0).toString();
        boolean named = !isSetOff(header) || text.startsWith("# of ") || text.startsWith("% of ");
        return named ? text : text.substring(markLength(header.get(0))).strip();
    }

    /** Whether the mark stands apart from what follows, or starts a phrase, as it seldom does in a name or a key. */
    static boolean isSetOff(Row row) {
        Cell first = row.get(0);
        int mark = markLength(first);
        if (mark == 0) {
            return isTrack(row);
        }
        if (mark == first.length()) {
            return mark > 1 || row.width() == 1;
        }
        return mark > 1
                || first.charAt(mark) == ' '
                || (row.width() == 1 && first.toString().contains(" "));
    }

    private boolean isData(Row row) {
        boolean spaced = isSetOff(row) && !row.isQuoted();
        // Some countries write a percentage as %5.
        if (!spaced && kinds.fits(row, 0)) {
            return true;
        }
        if (!kinds.isText(0) || (spaced && separator == ' ')) {
            return false;
        }
        if (markedKeys.contains(row.get(0).toString())) {
            return true;
        }
        // A bad value beside a key such as #3 must be reported, and not vanish.
        return kinds.misfits(row) == 0
                ? kinds.values(row) > 0 || (row.filled() > 1 && row.size() >= kinds.width())
                : !spaced && kinds.values(row) > 0;
    }

    private static boolean isMarked(Row row) {
        return markLength(row.get(0)) > 0 || isTrack(row);
    }

    /** How many characters of the cell are a mark. A spreadsheet's error has none, nor has a path. */
    private static int markLength(Cell cell) {
        if (cell.isTyped() || cell.isEmpty() || !isMark(cell.charAt(0))) {
            return 0;
        }
        char mark = cell.charAt(0);
        int length = 1;
        while (length < cell.length() && cell.charAt(length) == mark) {
            length++;
        }
        boolean error = length == 1
                && (cell.startsWith("#n/a")
                        || (CellReader.isSheetError(cell) && !cell.toString().contains(" ")));
        return error || (mark == '/' && length < 2) || (mark == '`' && length < 3) ? 0 : length;
    }

    static boolean isTrack(Row row) {
        Cell first = row.get(0);
        return (first.startsWith("track") || first.startsWith("browser"))
                && TRACK.matcher(first + " " + row.get(1)).matches();
    }
}
