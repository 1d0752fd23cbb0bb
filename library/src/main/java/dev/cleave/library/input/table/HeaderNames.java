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
        if (hasUnnamedRowNumbers(top, below) || (texts.size() == kinds.width() - 1 && isMonthsAlone(texts))) {
            texts.add(0, "");
        } else if (separator == ' ' && texts.size() == kinds.width() - 1 && kinds.startsWithDateAndClock()) {
            // Blanks cut a timestamp in two, but not its name.
            texts.add(1, "");
        }
        return texts;
    }

    /** R writes no name, not even an empty one, above its row numbers. */
    private static boolean hasUnnamedRowNumbers(Row top, Collection<Row> below) {
        int number = 0;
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
