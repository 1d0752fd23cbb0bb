package dev.cleave.library.input.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The names in a header, with an empty one wherever its writer names no column. */
final class HeaderNames {

    private HeaderNames() {}

    /** {@code below} are the first rows of data. */
    static List<String> in(Row top, Collection<Row> below, ColumnKinds kinds, boolean comment, char separator) {
        List<String> texts = new ArrayList<>();
        for (int column = 0; column < top.size(); column++) {
            texts.add(top.get(column).toString());
        }
        if (comment && (!top.get(0).startsWith("% ") || separator == ' ')) {
            texts.set(0, Comments.firstName(top));
            texts.replaceAll(text -> text.endsWith(",") ? text.substring(0, text.length() - 1) : text);
        }
        boolean rowNames = separator == ' '
                && texts.size() == kinds.width() - 1
                && kinds.isText(0)
                && kinds.valued() == texts.size()
                && kinds.clockAfterDate() < 0;
        if (rowNames
                || hasUnnamedRowNumbers(top, below)
                || (texts.size() == kinds.width() - 1 && isMonthsAlone(texts))) {
            texts.add(0, "");
        } else if (separator == ' ' && texts.size() == kinds.width() - 1 && kinds.clockAfterDate() > 0) {
            // Blanks cut a timestamp in two, but not its name.
            texts.add(kinds.clockAfterDate(), "");
        } else if (texts.size() == kinds.width() + 1 && texts.get(0).endsWith(":")) {
            // The header's line starts with the table's title.
            texts.remove(0);
        }
        if (kinds.isTime(0) && kinds.fits(top, 0)) {
            texts.set(0, "time");
        }
        return texts;
    }

    /** R and pandas write no name, not even an empty one, above their row numbers. */
    private static boolean hasUnnamedRowNumbers(Row top, Collection<Row> below) {
        int number = below.stream().limit(1).anyMatch(row -> row.get(0).is("0")) ? -1 : 0;
        for (Row row : below) {
            if (row.width() != top.size() + 1 || !row.get(0).is(Integer.toString(++number))) {
                return false;
            }
        }
        return number > 1;
    }

    /** Nor does it name the years beside a grid of months. */
    private static boolean isMonthsAlone(List<String> names) {
        TimeHeadings headings = TimeHeadings.in(names);
        return headings != null && headings.divideYear() && headings.columns().size() == names.size();
    }
}
