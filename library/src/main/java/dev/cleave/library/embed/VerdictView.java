package dev.cleave.library.embed;

import dev.cleave.library.gate.Candidate;
import dev.cleave.library.gate.CauseRange;
import dev.cleave.library.gate.Verdict;
import dev.cleave.library.output.SeriesSummary;
import dev.cleave.library.output.VerdictText;
import dev.cleave.library.value.GateVerdict;
import java.util.List;
import java.util.Optional;

/** A gate's verdict, as an embedder sees it. */
record VerdictView(Verdict<SeriesSummary> verdict, boolean passed) implements GateVerdict {

    private static final int WIDTH = 100;

    private record FindingView(
            String series,
            String column,
            int row,
            double before,
            double after,
            double percent,
            double pValue,
            String goodLabel,
            String badLabel,
            Optional<String> bisect)
            implements Finding {}

    @Override
    public List<Finding> failing() {
        return verdict.failing().stream().map(VerdictView::view).toList();
    }

    @Override
    public List<String> notes() {
        return verdict.notes();
    }

    @Override
    public String toString() {
        return VerdictText.of(verdict, WIDTH);
    }

    private static Finding view(Verdict.Finding<SeriesSummary> finding) {
        Candidate change = finding.change();
        CauseRange range = change.range();
        return new FindingView(
                finding.series().origin().name(),
                change.column(),
                change.place().row(),
                change.before(),
                change.after(),
                change.percent(),
                change.pValue(),
                range.goodLabel(),
                range.badLabel(),
                range.bisect());
    }
}
