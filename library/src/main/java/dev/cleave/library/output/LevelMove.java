package dev.cleave.library.output;

import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.ChangeKind;
import dev.cleave.engine.text.Figures;
import dev.cleave.library.gate.Candidate;
import java.util.Optional;

/** A change of level in the column that shows it best, worded for people. */
public record LevelMove(Candidate level) {

    /** Nothing if something other than a level changes most. */
    public static Optional<LevelMove> of(Solved solved, Change change) {
        return change.shift()
                .filter(shift -> change.kind() == ChangeKind.LEVEL)
                .map(shift -> Candidate.clearest(solved.input(), shift))
                .filter(level -> !Double.isNaN(level.before()) && level.before() != level.after())
                .map(LevelMove::new);
    }

    public String before() {
        return Figures.of(level.before(), digits());
    }

    public String after() {
        return Figures.of(level.after(), digits());
    }

    /** Empty past a tenfold rise, or below zero: a level near zero makes any change look vast. */
    public String percent() {
        boolean telling = level.before() > 0 && level.after() >= 0 && level.percent() < 1000;
        return telling ? ChangeCells.percent(level.percent()) : "";
    }

    String words() {
        return level.column() + (level.after() > level.before() ? " rose from " : " fell from ") + before() + " to "
                + after() + (percent().isEmpty() ? "" : " (" + percent() + ")");
    }

    private int digits() {
        return digits(level.before(), level.after());
    }

    /** Enough to tell two levels apart when they share a large offset. */
    static int digits(double before, double after) {
        return before == after
                ? 4
                : (int) Math.max(4, Math.min(16, 3 + Math.log10(Math.abs(before / (after - before)))));
    }
}
