package dev.cleave.library.output;

import dev.cleave.common.text.SafeText;
import dev.cleave.library.gate.Verdict;
import java.util.List;

/** The gate's verdict for a terminal: the changes that fail it, with the rows between which to look for the cause. */
final class VerdictText {

    private static final int MOST_SHOWN = 20;
    private static final String INDENT = "  ";

    private VerdictText() {}

    static String of(Verdict<SeriesSummary> verdict, int width) {
        String headline = TextTable.wrap(verdict.headline(), "", width);
        if (verdict.passes()) {
            return headline;
        }
        List<List<String>> rows = verdict.failing().stream()
                .limit(MOST_SHOWN)
                .map(finding -> ChangeCells.cells(finding.series().origin(), finding.change()))
                .toList();
        int rest = verdict.failing().size() - MOST_SHOWN;
        return headline + "\n" + table(rows, width)
                + (rest > 0 ? "  and " + rest + " more; --format json lists them all\n" : "");
    }

    /** A build's log may be all that its reader has, so a name that does not fit gets a line of its own. */
    private static String table(List<List<String>> rows, int width) {
        TextTable table = new TextTable(ChangeCells.HEADINGS);
        rows.forEach(table::add);
        if (table.fits(width)) {
            return table.toString();
        }
        table.drop(ChangeCells.HEADINGS.get(0));
        List<String> lines =
                table.shortenedTo(width - INDENT.length()).toString().lines().toList();
        StringBuilder text = new StringBuilder(INDENT + lines.get(0) + "\n");
        for (int row = 0; row < rows.size(); row++) {
            text.append(
                    INDENT + SafeText.forTerminal(rows.get(row).get(0)) + "\n" + INDENT + lines.get(row + 1) + "\n");
        }
        return text.toString();
    }
}
