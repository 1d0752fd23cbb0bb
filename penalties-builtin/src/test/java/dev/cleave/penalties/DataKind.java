package dev.cleave.penalties;

import dev.cleave.api.Series;
import java.util.Random;

/** Kinds of data, most of which break the textbook formulas. */
enum DataKind {
    STEPS,
    WALK,
    SMALL_COUNTS,
    LARGE_COUNTS,
    OFFSET,
    FILL_VALUE,
    HUGE_THEN_TINY,
    LEVELS_FAR_APART,
    HUGE_SCALE,
    TINY_SCALE,
    CONSTANT_RUNS,
    CONSTANT,
    WHOLE_RAMPS,
    NEARLY_STRAIGHT,
    EVERY_MAGNITUDE;

    /** How rows are weighted. */
    enum Weights {
        NONE,
        ORDINARY,
        EXTREME
    }

    double[] values(int rows, Random random) {
        double[] values = new double[rows];
        int fill = random.nextInt(rows);
        double walk = 0;
        for (int row = 0; row < rows; row++) {
            double noise = random.nextGaussian();
            int piece = 4 * row / rows;
            walk += noise;
            values[row] = switch (this) {
                case STEPS -> piece % 3 + noise;
                case WALK -> walk;
                case SMALL_COUNTS -> random.nextInt(2 + piece);
                case LARGE_COUNTS -> Math.rint(1e8 * (1 + piece) + 1e4 * noise);
                case OFFSET -> 1e12 + piece + noise;
                case FILL_VALUE -> row == fill ? 1e20 : 20 + noise;
                case HUGE_THEN_TINY -> piece < 2 ? 1e15 + Math.rint(noise) : 1e-6 * noise;
                case LEVELS_FAR_APART -> 1e9 * piece + 1e-3 * noise;
                case HUGE_SCALE -> 1e120 * (piece + noise);
                case TINY_SCALE -> 1e-120 * (piece + noise);
                case CONSTANT_RUNS -> piece == 2 ? noise : 0.1 + 0.6 * piece;
                case CONSTANT -> 0.1;
                case WHOLE_RAMPS -> (3.0 - 2 * piece) * row;
                case NEARLY_STRAIGHT -> 0.1 * row + 1e-9 * noise;
                case EVERY_MAGNITUDE -> noise * Math.pow(10, random.nextInt(41) - 20);
            };
        }
        return values;
    }

    /** Draws a series whose first column has this kind; the others have it or are ordinary. */
    Series.Builder series(int rows, int columns, Weights weights, boolean positive, Random random) {
        Series.Builder builder = Series.builder();
        for (int column = 0; column < columns; column++) {
            double[] values = (column == 0 || random.nextBoolean() ? this : STEPS).values(rows, random);
            for (int row = 0; positive && row < rows; row++) {
                values[row] = values[row] == 0 ? 1 : Math.abs(values[row]);
            }
            builder.column("c" + column, values);
        }
        return switch (weights) {
            case NONE -> builder;
            case ORDINARY -> builder.weights(random.doubles(rows, 0.1, 5).toArray());
            case EXTREME ->
                builder.weights(
                        random.doubles(rows, -25, 25).map(e -> Math.pow(10, e)).toArray());
        };
    }
}
