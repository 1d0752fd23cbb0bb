package dev.cleave.library.input.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the comments that are prose from one that holds the columns' names. */
final class ProseComments {

    /** Words and marks that sentences have and names do not. */
    private static final Pattern PROSE = Pattern.compile(
            "(?i)the|and|are|is|was|were|of|by|for|from|with|this|these|not|please|see|.*\\p{L}{3}[.!?]|.*[:;]|.*=.*");

    private final List<Row> rows;
    private final ColumnKinds kinds;
    private final Comments comments;
    private final char separator;

    ProseComments(List<Row> rows, ColumnKinds kinds, Comments comments, char separator) {
        this.rows = rows;
        this.kinds = kinds;
        this.comments = comments;
        this.separator = separator;
    }

    /** A comment is a header only if it has a name for each column, as NumPy writes, and is near the data. */
    boolean isProse(int index) {
        Row row = rows.get(index);
        if (separator != ' ' && !Comments.isSetOff(row)) {
            return row.size() < kinds.width();
        }
        String first = Comments.firstName(row);
        if (row.width() != kinds.width()
                || Comments.isTrack(row)
                || !(first.matches("[^ :]+|[#%] of .*") || isList(row))) {
            return true;
        }
        for (int column = 0; column < row.size() && separator == ' ' && !isList(row); column++) {
            if (PROSE.matcher(column == 0 ? first : row.get(column)).matches()) {
                return true;
            }
        }
        return isBeforeAnotherParagraph(index);
    }

    /** Whether the comment is divided as no sentence is: after each word, or by other than commas. */
    private boolean isList(Row row) {
        if (separator != ' ') {
            return separator != ',' && row.filled() > 2;
        }
        return row.width() > 1
                && IntStream.range(0, row.width() - 1)
                        .allMatch(column -> row.get(column).toString().endsWith(","));
    }

    private boolean isBeforeAnotherParagraph(int index) {
        boolean gap = false;
        for (int i = index + 1; i < rows.size() && comments.isComment(rows.get(i)); i++) {
            boolean empty =
                    rows.get(i).width() == 1 && Comments.isBareMark(rows.get(i).get(0));
            if (gap && !empty) {
                return true;
            }
            gap |= empty;
        }
        return false;
    }
}
