package dev.cleave.library.gate;

import java.util.Optional;
import java.util.regex.Pattern;

/** Which way a level must move to fail the gate. */
enum Direction {
    RISE,
    FALL,
    ANY,
    /** Whichever is worse, for a column that is named by a unit of JMH. */
    REGRESSION;

    private static final Pattern RATE = Pattern.compile("ops/(ns|us|ms|s|min|hr|day)");
    private static final Pattern TIME = Pattern.compile("(ns|us|ms|s|min|hr|day)/op");

    /** The worse direction, if the column's name tells: JMH gives the mode thrpt a rate, and the others a time. */
    static Optional<Direction> worseFor(String column) {
        if (RATE.matcher(column).matches()) {
            return Optional.of(FALL);
        }
        return TIME.matcher(column).matches() ? Optional.of(RISE) : Optional.empty();
    }

    boolean isTakenBy(double before, double after) {
        return (after > before && this != FALL) || (after < before && this != RISE);
    }
}
