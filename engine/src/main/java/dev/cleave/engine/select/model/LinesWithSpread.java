package dev.cleave.engine.select.model;

import dev.cleave.engine.request.BuiltIns;
import java.util.List;
import java.util.Optional;

/** A straight line and a variance for each segment. The variance about a line takes a few more rows than that about a level. */
final class LinesWithSpread implements CandidateModel {

    @Override
    public String looksFor() {
        return "spread";
    }

    @Override
    public Form form() {
        return new Form(BuiltIns.LINES_WITH_SPREAD, "a straight line and a spread of its own", 12, true);
    }

    /** With one segment, the spread is no different from the noise of the model before. */
    @Override
    public Optional<Candidate> fit(ModelFitter fitter, PreparedValues values, List<Candidate> earlier) {
        return Optional.of(fitter.fit(form(), values))
                .filter(candidate -> candidate.clear().k() > 1);
    }

    @Override
    public boolean isWorthTrying(List<Candidate> earlier) {
        Candidate best = Candidate.best(earlier);
        return best.score().uneven() && best.form().penalty().equals(BuiltIns.LINES);
    }
}
