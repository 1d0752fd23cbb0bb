package dev.cleave.runner.output;

import dev.cleave.runner.gate.Verdict;

/** The gate's verdict for a terminal: the changes that fail it, with the rows between which to look for the cause. */
final class VerdictText {

    private static final int MOST_SHOWN = 20;

    private VerdictText() {}

    static String of(Verdict<SeriesSummary> verdict, int width) {
        String headline = TextTable.wrap(verdict.headline(), "", width);
        if (verdict.passes()) {
            return headline;
        }
        TextTable table = new TextTable(ChangeCells.HEADINGS);
        verdict.failing().stream()
                .limit(MOST_SHOWN)
                .forEach(finding -> table.add(ChangeCells.cells(finding.series().origin(), finding.change())));
        int rest = verdict.failing().size() - MOST_SHOWN;
        return headline + "\n" + table.shortenedTo(width)
                + (rest > 0 ? "  and " + rest + " more; --format json lists them all\n" : "");
    }
}
