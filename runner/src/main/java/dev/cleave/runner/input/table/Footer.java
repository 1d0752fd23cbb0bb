package dev.cleave.runner.input.table;

import dev.cleave.runner.input.cell.Cell;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Holds back rows that would be totals or a footnote if nothing else followed them. */
final class Footer {

    /** More such rows in a run are data, whatever they look like. */
    private static final int LONGEST = 8;

    private static final String[] TOTALS = {
        "total", "totals", "total:", "grand total", "sum", "summe", "gesamt", "average", "mean", "合计", "合計"
    };

    private final ColumnKinds kinds;
    private final List<Row> held = new ArrayList<>();
    private boolean totalsAreData;

    Footer(ColumnKinds kinds) {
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
        if (totalsAreData || lead.startsLikeNumber()) {
            return false;
        }
        for (String total : TOTALS) {
            if (lead.is(total)) {
                return true;
            }
        }
        return false;
    }

    private boolean isFootnote(Row row) {
        return row.width() == 1
                && kinds.isWord(row.get(0))
                && Character.isLetter(row.get(0).charAt(0))
                && row.get(0).toString().contains(" ");
    }
}
