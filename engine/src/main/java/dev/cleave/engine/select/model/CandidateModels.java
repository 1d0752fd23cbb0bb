package dev.cleave.engine.select.model;

import dev.cleave.engine.request.BuiltIns;
import java.util.List;

/** The models that compete, in the order in which they are tried. */
public final class CandidateModels {

    private CandidateModels() {}

    /** Returns those of the default rule. */
    public static List<CandidateModel> all() {
        return List.of(
                new Levels(),
                new RunningTotal(),
                new Lines(),
                new JoinedLines(BuiltIns.LINES, false),
                new LevelsWithSpread(),
                new LinesWithSpread());
    }

    /** Returns those of the textbook rules, which are also enough to find a season. */
    public static List<CandidateModel> levelsAndLines() {
        return List.of(new Levels(), new Lines());
    }

    /** Returns a least-squares penalty that the user named, as the only model. */
    public static List<CandidateModel> named(String penalty) {
        return List.of(new Named(new Form(penalty, "", 1, false)));
    }

    /** Returns the joined lines of a penalty, as the only model. */
    public static List<CandidateModel> joined(String penalty) {
        return List.of(new JoinedLines(penalty, true));
    }

    private record Named(Form form) implements CandidateModel {

        @Override
        public String looksFor() {
            return "what penalty '" + form.penalty() + "' measures";
        }

        @Override
        public boolean isWorthTrying(List<Candidate> earlier) {
            return true;
        }
    }
}
