package dev.cleave.library.gate;

import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.Shift;
import dev.cleave.library.input.NamedSeries;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;

/**
 * One change in one column.
 *
 * @param column empty, with levels of NaN, if the series has no numbers
 */
public record Candidate(
        ChangePlace place, CauseRange range, String column, double before, double after, double pValue, Kind kind) {

    /** How the level got from the one to the other. */
    public enum Kind {
        STEP,
        /** In a series that wanders. */
        TURN,
        /** In steps that are each too small to matter. */
        CREEP,
        /** In a run that is not part of the history. */
        PROPOSED
    }

    static Candidate of(NamedSeries series, Shift shift, String column) {
        Shift.Level level = Objects.requireNonNull(shift.levels().get(column));
        return of(series, shift, column, level.before(), level.after(), level.pValue());
    }

    /** A change with its own p-value, by the column whose level shows it best. */
    public static Candidate clearest(NamedSeries series, Shift shift) {
        return shift.levels().entrySet().stream()
                .min(Map.Entry.comparingByValue(Comparator.comparingDouble(Shift.Level::pValue)))
                .map(best -> of(series, shift, best.getKey()).withPValue(shift.pValue()))
                .orElseGet(() -> of(series, shift, "", Double.NaN, Double.NaN, shift.pValue()));
    }

    private static Candidate of(
            NamedSeries series, Shift shift, String column, double before, double after, double pValue) {
        CauseRange range = shift instanceof Change change
                ? CauseRange.of(series, change.earliest() - 1, change.latest())
                : CauseRange.of(series, shift.lastOldRow(), shift.row());
        return new Candidate(
                ChangePlace.of(series, shift),
                range,
                column,
                before,
                after,
                pValue,
                shift.isTurn() ? Kind.TURN : Kind.STEP);
    }

    /** The difference in per cent of the size of the level before. */
    public double percent() {
        return after == before ? 0 : 100 * ((after - before) / Math.abs(before));
    }

    Candidate withPValue(double other) {
        return new Candidate(place, range, column, before, after, other, kind);
    }

    boolean overlaps(Candidate other) {
        return range.goodRow() < other.range.badRow() && other.range.goodRow() < range.badRow();
    }

    /** This change, which the gate's own test has found too. That one's range is the sharper in few builds. */
    Candidate confirmedBy(Candidate other, NamedSeries series) {
        CauseRange both = CauseRange.of(
                series,
                Math.min(place.lastOldRow(), other.range.goodRow()),
                Math.max(place.row(), other.range.badRow()));
        return new Candidate(place, both, column, before, after, Math.min(pValue, other.pValue), Kind.STEP);
    }
}
