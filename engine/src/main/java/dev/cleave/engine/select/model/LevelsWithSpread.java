package dev.cleave.engine.select.model;

import dev.cleave.engine.request.BuiltIns;
import java.util.List;

/** A level and a variance for each segment. The variance of fewer than 8 rows is often tiny by chance. */
final class LevelsWithSpread implements CandidateModel {

    /** A line can beat levels by this much just by following the louder noise. */
    private static final double CLOSE = 30;

    @Override
    public String looksFor() {
        return "spread";
    }

    @Override
    public Form form() {
        return new Form(
                BuiltIns.LEVELS_WITH_SPREAD, "its own constant level, and its own spread around that level", 8, true);
    }

    @Override
    public boolean isWorthTrying(List<Candidate> earlier) {
        Candidate best = Candidate.best(earlier);
        Candidate levels = earlier.get(0);
        return levels.score().uneven() && levels.length() < best.length() + CLOSE;
    }
}
