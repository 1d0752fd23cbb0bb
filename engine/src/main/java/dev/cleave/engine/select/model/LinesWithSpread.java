package dev.cleave.engine.select.model;

import dev.cleave.engine.request.BuiltIns;
import java.util.List;

/** A straight line and a variance for each segment. The variance about a line takes a few more rows than that about a level. */
final class LinesWithSpread implements CandidateModel {

    @Override
    public String looksFor() {
        return "spread";
    }

    @Override
    public Form form() {
        return new Form(
                BuiltIns.LINES_WITH_SPREAD,
                "its own straight-line trend, and its own spread around that line",
                12,
                true);
    }

    @Override
    public boolean isWorthTrying(List<Candidate> earlier) {
        Candidate best = Candidate.best(earlier);
        return best.score().uneven() && !best.flat() && best.form().penalty().equals(BuiltIns.LINES);
    }
}
