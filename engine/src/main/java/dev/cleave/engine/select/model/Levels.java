package dev.cleave.engine.select.model;

import dev.cleave.engine.request.BuiltIns;
import java.util.List;

/** A level for each segment. */
final class Levels implements CandidateModel {

    @Override
    public String looksFor() {
        return "level";
    }

    @Override
    public Form form() {
        return new Form(BuiltIns.LEVELS, "its own constant level", 1, false);
    }

    @Override
    public boolean isWorthTrying(List<Candidate> earlier) {
        return true;
    }
}
