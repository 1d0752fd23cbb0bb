package dev.cleave.engine.kit;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.LineError;
import dev.cleave.api.Series;
import dev.cleave.engine.guard.GuardedCost;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Checks a cost's {@link LineError} by what the search for joined lines relies on: one straight line has the same error
 * on a range as on the two parts of that range. This holds however the penalty weighs its rows.
 */
final class LineErrorTrial {

    /** A quadratic in two values has six coefficients. */
    private static final int LINES = 6;

    /** Far above the rounding of a formula on small samples, and far below a mistake in it. */
    private static final double TOLERANCE = 1e-6;

    /** A straight line in each column, by its values at the series' first and last time. */
    private record Line(double[] first, double[] last) {}

    private final GuardedCost cost;
    private final Series series;
    private final int[] positions;

    LineErrorTrial(GuardedCost cost, Series series, int[] positions) {
        this.cost = cost;
        this.series = series;
        this.positions = positions;
    }

    void check() {
        try {
            if (isOffered()) {
                SplittableRandom random = new SplittableRandom(1);
                for (int i = 0; i < LINES; i++) {
                    splits(new Line(nearTheData(random), nearTheData(random)));
                }
                Line astray = new Line(nearTheData(random), nearTheData(random));
                for (int i = 0; i < positions.length - 1; i++) {
                    lineThrough(positions[i], astray);
                }
            }
        } catch (InvalidDataException noUnbrokenLine) {
            // The cost may refuse to join the lines of this sample, and still score it.
        }
    }

    private boolean isOffered() {
        boolean offered = cost.lineError(0, series.size()).isPresent();
        for (int a = 0; a < positions.length; a++) {
            for (int b = a + 1; b < positions.length; b++) {
                int columns = cost.lineError(positions[a], positions[b])
                        .map(LineError::columnCount)
                        .orElse(0);
                if (offered != (columns > 0)) {
                    throw cost.caller()
                            .fault("has a lineError for only one of " + cost.rows(0, series.size()) + " and "
                                    + cost.rows(positions[a], positions[b]));
                }
                if (offered && columns != series.columnCount()) {
                    throw cost.caller()
                            .fault("has a lineError of " + columns + " columns for a series of "
                                    + series.columnCount());
                }
            }
        }
        return offered;
    }

    private void splits(Line line) {
        double[][] errors = new double[positions.length][positions.length];
        for (int b = 1; b < positions.length; b++) {
            for (int a = b - 1; a >= 0; a--) {
                errors[a][b] = error(line, positions[a], positions[b]);
                for (int cut = a + 1; cut < b; cut++) {
                    double parts = errors[a][cut] + errors[cut][b];
                    if (!(Math.abs(parts - errors[a][b]) <= TOLERANCE * parts)) {
                        throw cost.caller()
                                .fault("has a lineError by which one straight line costs " + errors[a][b] + " on "
                                        + cost.rows(positions[a], positions[b]) + ", but " + parts
                                        + " on the same rows when they are cut at " + positions[cut]);
                    }
                }
            }
        }
    }

    /** Splitting alone would not notice end values that are all measured from the wrong place. */
    private void lineThrough(int row, Line astray) {
        double[] values = new double[series.columnCount()];
        Arrays.setAll(values, column -> series.value(row, column));
        double error = error(new Line(values, values), row, row + 1);
        if (error > cost.cost(row, row + 1) + TOLERANCE * error(astray, row, row + 1)) {
            throw cost.caller()
                    .fault("has a lineError by which a line through the only row of " + cost.rows(row, row + 1)
                            + " costs " + error);
        }
    }

    private double error(Line line, int from, int to) {
        LineError quadratic = cost.lineError(from, to).orElseThrow();
        double error = cost.cost(from, to);
        for (int column = 0; column < series.columnCount(); column++) {
            double endMiss = endValue(line, Math.min(to, series.size() - 1), column) - quadratic.bestEnd(column);
            double startMiss =
                    endValue(line, from, column) - quadratic.bestStart(column) + quadratic.coupling() * endMiss;
            // An infinite weight only says that both ends have one time, and there a line has one value.
            error += Double.isInfinite(quadratic.startWeight()) ? 0 : quadratic.startWeight() * startMiss * startMiss;
            error += quadratic.endWeight() * endMiss * endMiss;
        }
        return error;
    }

    /** The line at a row's time, measured from the first row that has that time. */
    private double endValue(Line line, int row, int column) {
        int origin = row;
        while (origin > 0 && series.time(origin - 1) == series.time(row)) {
            origin--;
        }
        double span = series.time(series.size() - 1) - series.time(0);
        double share = span == 0 ? 0 : (series.time(row) - series.time(0)) / span;
        return line.first[column] - series.value(origin, column) + share * (line.last[column] - line.first[column]);
    }

    /** Draws a value for each column, off the data by about their range, so that no error is mere rounding. */
    private double[] nearTheData(SplittableRandom random) {
        double[] values = new double[series.columnCount()];
        for (int column = 0; column < values.length; column++) {
            double reach = 0;
            for (int position : positions) {
                double value = series.value(Math.min(position, series.size() - 1), column);
                reach = Math.max(reach, Math.abs(value - series.value(0, column)));
            }
            values[column] = series.value(0, column) + (reach > 0 ? reach : 1) * random.nextDouble(-2, 2);
        }
        return values;
    }
}
