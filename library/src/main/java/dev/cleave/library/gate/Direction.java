package dev.cleave.library.gate;

import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Worse;
import java.util.Optional;

/** Which way a level must move to fail the gate. */
enum Direction {
    RISE,
    FALL,
    ANY,
    /** Whichever is worse, where the format or the unit tells. */
    REGRESSION;

    /** The worse direction, as the series' format gives it or else as the unit in the column's name implies. */
    static Optional<Direction> worseFor(NamedSeries series, String column) {
        return Optional.ofNullable(series.worse().get(column))
                .or(() -> Worse.ofUnit(column))
                .map(worse -> worse == Worse.RISE ? RISE : FALL);
    }

    boolean isTakenBy(double before, double after) {
        return (after > before && this != FALL) || (after < before && this != RISE);
    }
}
