package dev.cleave.library.gate;

import dev.cleave.engine.choice.Shift;
import dev.cleave.library.input.NamedSeries;
import java.util.Comparator;
import java.util.Objects;

/**
 * One change in one column.
 *
 * @param column empty, with levels of NaN, for a change that is not one of level
 *
 */
public record Candidate(
        ChangePlace place, String column, double before, double after, double percent, double pValue, boolean isTurn) {

    static Candidate of(ChangePlace place, Shift shift, String column) {
        Shift.Level level = Objects.requireNonNull(shift.levels().get(column));
        return new Candidate(
                place, column, level.before(), level.after(), level.percent(), level.pValue(), shift.isTurn());
    }

    static Candidate withoutLevel(ChangePlace place, Shift shift) {
        return new Candidate(place, "", Double.NaN, Double.NaN, Double.NaN, shift.pValue(), shift.isTurn());
    }

    /** A change by the column whose level shows it best, unless it shows in none as well as in something else. */
    public static Candidate clearest(NamedSeries series, Shift shift) {
        ChangePlace place = ChangePlace.of(series, shift);
        return shift.levels().keySet().stream()
                .map(column -> of(place, shift, column))
                .filter(level -> level.pValue() <= shift.pValue())
                .min(Comparator.comparingDouble(Candidate::pValue))
                .orElseGet(() -> withoutLevel(place, shift));
    }
}
