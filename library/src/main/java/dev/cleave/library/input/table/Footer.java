package dev.cleave.library.input.table;

import dev.cleave.library.input.cell.Cell;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Holds back rows that would be totals or a footnote if nothing else followed them. */
final class Footer {

    /** More such rows in a run are data, whatever they look like. */
    private static final int LONGEST = 40;

    private static final Pattern TOTALS = Pattern.compile(
            "(?i)((grand |sub)?totals?|sum|summe|summary|gesamt(ergebnis|summe)?|average|mean|合计|合計):?");

    private final ColumnKinds kinds;
    private final boolean blanks;
    private final List<Row> held = new ArrayList<>();
    private boolean totalsAreData;
    private String lastName = "";

    Footer(ColumnKinds kinds, char separator) {
        this.blanks = separator == ' ';
        this.kinds = kinds;
    }

    /** Keeps a copy of the row if it may belong to the footer. */
    boolean hold(Row row) {
        if (kinds.used() < 2 || kinds.valued() == 0 || held.size() == LONGEST || !(isTotal(row) || isFootnote(row))) {
            return false;
        }
        held.add(row.copy());
        return true;
    }

    List<Row> held() {
        return held;
    }

    /** Gives up the rows held, since data followed them. */
    void release(Deque<Row> queue) {
        for (Row row : held) {
            totalsAreData |= isTotal(row);
            queue.add(row);
        }
        held.clear();
    }

    private boolean isTotal(Row row) {
        Cell lead = row.lead();
        // In long form the same name leads row after row, and the pattern is slow.
        if (totalsAreData || lead.hasText(lastName) || lead.startsLikeNumber()) {
            return false;
        }
        boolean total = isTotal(lead);
        lastName = total ? lastName : lead.toString();
        return total;
    }

    static boolean isTotal(Cell lead) {
        return !lead.startsLikeNumber() && TOTALS.matcher(lead).matches();
    }

    /** A phrase by itself, or words that the separator has cut up, starting where a value belongs. */
    private boolean isFootnote(Row row) {
        Cell first = row.get(0);
        if ((row.width() > 1 && !kinds.isValued(0)) || !kinds.isWord(first)) {
            return false;
        }
        if (row.width() == 1) {
            return ((Character.isLetter(first.charAt(0)) || first.startsWith("©") || first.startsWith("("))
                            && first.toString().contains(" "))
                    || (kinds.isValued(0) && !first.startsLikeNumber());
        }
        return (!first.startsLikeNumber() || !held.isEmpty())
                && (kinds.values(row) == 0 || (blanks && row.width() != kinds.usualWidth()));
    }
}
