package dev.cleave.penalties;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.penalties.column.Column;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** The floor under each column's variance, which keeps a stretch without noise from being infinitely likely. */
final class VarianceFloors {

    // These keep the inverse of a floor, and a variance counted in floors, within the range of a double.
    private static final double LEAST_FLOOR = 1e-300;
    private static final double WIDEST_RATIO = 1e300;

    /** The median of so many steps is within a few percent of that of all. */
    private static final int SAMPLES = 4096;

    /** The floor's share of the square of a typical step: noise a hundred times quieter counts as none. */
    private static final double QUIETEST = 1e-4;

    /** A bend this small beside the values is their rounding to 15 digits. */
    private static final double ROUNDING = 0x1p-46;

    static final Parameter<Double> MIN_VARIANCE = Parameter.number(
                    "min-variance", "the floor under a segment's variance; by default from each column's steps")
            .above(0);

    private VarianceFloors() {}

    /** The floor that was given, or else each column's default. */
    static double[] of(Checks checks, Options options, ToDoubleFunction<Column> byDefault) {
        List<Column> columns = checks.columns();
        Optional<Double> given = options.find(MIN_VARIANCE);
        List<Double> found =
                Column.map(columns, j -> given.isPresent() ? given.get() : byDefault.applyAsDouble(columns.get(j)));
        double[] floors = new double[columns.size()];
        for (int j = 0; j < floors.length; j++) {
            floors[j] = found.get(j);
            double reach = columns.get(j).reach();
            double least = Math.max(LEAST_FLOOR, reach * reach / WIDEST_RATIO);
            if (floors[j] < least) {
                throw new InvalidDataException("the variance of " + checks.name(j) + " in floors of " + floors[j]
                        + " overflows: set min-variance to " + 2 * least + " or more");
            }
        }
        return floors;
    }

    /** The default about a level, from the steps between neighbours. */
    static double aboutLevel(Column column) {
        return fromSteps(column.size(), row -> Math.abs(column.value(row) - column.value(row - 1)));
    }

    /** The default about a line, from the changes in those steps, so that a steep trend does not pass for noise. */
    static double aboutLine(Column times, Column column) {
        return fromSteps(column.size() - 1, row -> {
            double before = column.value(row - 1);
            double after = column.value(row + 1);
            double share = (times.value(row) - times.value(row - 1)) / (times.value(row + 1) - times.value(row - 1));
            double expected = (after - before) * (share >= 0 && share <= 1 ? share : 0.5);
            double bend = 2 * Math.abs(column.value(row) - before - expected);
            return bend > ROUNDING * (Math.abs(before) + Math.abs(after)) ? bend : 0;
        });
    }

    /** The variance of rounding to the smallest step, or a share of a typical step's if more. */
    private static double fromSteps(int limit, IntToDoubleFunction stepOfRow) {
        double smallest = Double.POSITIVE_INFINITY;
        long steps = 0;
        for (int row = 1; row < limit; row++) {
            double step = stepOfRow.applyAsDouble(row);
            if (step > 0) {
                steps++;
                smallest = step < smallest ? step : smallest;
            }
        }
        if (steps == 0) {
            return 1;
        }
        double[] sample = new double[(int) Math.min(steps, SAMPLES)];
        int taken = 0;
        for (int row = 1, seen = 0; taken < sample.length; row++) {
            double step = stepOfRow.applyAsDouble(row);
            if (step > 0 && (long) seen++ * sample.length >= taken * steps) {
                sample[taken++] = step;
            }
        }
        Arrays.sort(sample);
        double typical = sample[(sample.length - 1) / 2];
        return Math.max(LEAST_FLOOR, Math.max(smallest * smallest / 12, QUIETEST * typical * typical));
    }
}
