package dev.cleave.library.output;

import dev.cleave.engine.choice.Change;
import dev.cleave.engine.text.Figures;
import dev.cleave.library.gate.Candidate;
import dev.cleave.library.gate.CauseRange;
import dev.cleave.library.gate.Verdict;
import dev.cleave.library.input.Wording;
import java.util.List;
import java.util.Set;

/** The cells of a table of changes, the same on a terminal, in Markdown and in the report. */
public final class ChangeCells {

    public static final List<String> HEADINGS =
            List.of("series", "before", "after", "change", "p", "last old row", "first new row");

    /** For a gate, whose cause lies after the good row and no later than the bad one, and whose p-value is from its own test. */
    public static final List<String> GATE_HEADINGS =
            List.of("series", "before", "after", "change", "gate's p", "good", "bad");

    /** Those that hold users' text. */
    static final Set<String> TEXTS = Set.of("series", "last old row", "first new row", "good", "bad");

    /** The approximations behind a smaller p-value cannot be checked, and nothing depends on it. */
    private static final double LEAST_P = 1e-9;

    private ChangeCells() {}

    public static List<String> cells(Origin origin, Candidate change) {
        return cells(origin, change, change.place().lastOld(), change.place().firstNew());
    }

    public static List<String> gateCells(Verdict.Finding<SeriesSummary> finding) {
        CauseRange range = finding.change().range();
        return cells(finding.series().origin(), finding.change(), range.goodLabel(), range.badLabel());
    }

    private static List<String> cells(Origin origin, Candidate change, String from, String to) {
        String title = origin.title();
        boolean named = change.column().isEmpty() || Wording.endsInColumn(title, change.column());
        boolean ofLevel = !Double.isNaN(change.before());
        return List.of(
                named ? title : title + " " + change.column(),
                ofLevel ? Figures.of(change.before(), 4) : "",
                ofLevel ? Figures.of(change.after(), 4) : "",
                percent(change.percent()) + (change.kind() == Candidate.Kind.CREEP ? " (creep)" : ""),
                pValue(change.pValue()) + (change.kind() == Candidate.Kind.TURN ? " (turn)" : ""),
                from,
                to);
    }

    static String percent(double percent) {
        return Double.isFinite(percent) ? (percent > 0 ? "+" : "") + Figures.of(percent, 3) + "%" : "";
    }

    public static String pValue(Change change) {
        return change.shift().map(shift -> pValue(shift.pValue())).orElse("");
    }

    public static String pValue(double p) {

        return p < LEAST_P ? "<1e-9" : Figures.of(p, p < 0.01 ? 1 : 2);
    }
}
