package dev.cleave.runner.gate;

import dev.cleave.engine.choice.Shift;
import dev.cleave.runner.input.NamedSeries;
import java.util.Comparator;

/**
 * One change in one column.
 *
 * @param column empty, with levels of NaN, for a change that is not one of level
 * @param pValue NaN for a change of waveform
 */
public record Candidate(ChangePlace place, String column, double before, double after, double percent, double pValue) {

    static Candidate of(ChangePlace place, String column, Shift.Level level) {
        return new Candidate(place, column, level.before(), level.after(), level.percent(), level.pValue());
    }

    static Candidate withoutLevel(ChangePlace place, Shift shift) {
        return new Candidate(place, "", Double.NaN, Double.NaN, Double.NaN, shift.pValue());
    }

    /** A change by the column whose level shows it best. */
    public static Candidate clearest(NamedSeries series, Shift shift) {
        ChangePlace place = ChangePlace.of(series, shift);
        return shift.levels().entrySet().stream()
                .map(column -> of(place, column.getKey(), column.getValue()))
                .filter(level -> !Double.isNaN(shift.pValue()))
                .min(Comparator.comparingDouble(Candidate::pValue))
                .orElseGet(() -> withoutLevel(place, shift));
    }
}
