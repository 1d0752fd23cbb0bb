package dev.cleave.engine.select.model;

import dev.cleave.engine.request.BuiltIns;
import java.util.List;

/** A straight line for each segment. Any two rows lie on a line, so it takes three. */
final class Lines implements CandidateModel {

    @Override
    public String looksFor() {
        return "slope";
    }

    @Override
    public Form form() {
        return new Form(BuiltIns.LINES, "its own straight-line trend", 3, false);
    }

    @Override
    public boolean isWorthTrying(List<Candidate> earlier) {
        return earlier.stream().noneMatch(Candidate::flat)
                && earlier.get(0).values().series().size() >= 3;
    }
}
