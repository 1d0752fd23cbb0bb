package dev.cleave.penalties.joined;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import java.util.function.IntUnaryOperator;

/** What a series must be like for one line to run through it, and the row from which a knot's value is measured. */
final class KnotRows {

    /** A knot on a row of little weight may lie far from its value, and the digits that it loses there are needed. */
    private static final double WIDEST_WEIGHTS = 1e12;

    private KnotRows() {}

    /** Checks the series, and maps each row to the first with its time. */
    static IntUnaryOperator firstAtTime(Series series) {
        requireComparableWeights(series);
        double direction = 0;
        boolean repeats = false;
        for (int row = 1; series.hasTimes() && row < series.size(); row++) {
            double step = Math.signum(series.time(row) - series.time(row - 1));
            if (step * direction < 0) {
                throw new InvalidDataException(
                        row,
                        "the time turns back, but joined lines need the rows in order of time: sort them (order: time), or leave"
                                + " out the time column");
            }
            repeats |= step == 0;
            direction = step == 0 ? direction : step;
        }
        if (!repeats) {
            return IntUnaryOperator.identity();
        }
        int[] first = new int[series.size()];
        for (int row = 1; row < first.length; row++) {
            first[row] = series.time(row) == series.time(row - 1) ? first[row - 1] : row;
        }
        return row -> first[row];
    }

    private static void requireComparableWeights(Series series) {
        int lightest = 0;
        double heaviest = 0;
        for (int row = 0; series.hasWeights() && row < series.size(); row++) {
            lightest = series.weight(row) < series.weight(lightest) ? row : lightest;
            heaviest = Math.max(heaviest, series.weight(row));
        }
        if (heaviest > WIDEST_WEIGHTS * series.weight(lightest)) {
            throw new InvalidDataException(
                    lightest,
                    "the weight is " + series.weight(lightest) + " and another is " + heaviest
                            + ", but joined lines take weights within a factor of 1e12: leave the row out");
        }
    }
}
