package dev.cleave.library.output;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A series in one line of block characters, and a line to put under it that marks the changes. */
final class Sparkline {

    private static final String BLOCKS = "▁▂▃▄▅▆▇█";

    private Sparkline() {}

    /** Each character is the weighted mean of its rows, or a blank if they are all missing. */
    static String of(IntToDoubleFunction values, IntToDoubleFunction weights, int rows, int width) {
        double[] means = new double[Math.min(width, rows)];
        double[] counts = new double[means.length];
        for (int row = 0; row < rows; row++) {
            double value = values.applyAsDouble(row);
            double weight = weights.applyAsDouble(row);
            if (!Double.isNaN(value) && weight > 0) {
                int cell = cell(row, rows, width);
                counts[cell] += weight;
                // Halved and running, so that neither sums nor differences overflow.
                means[cell] += (value / 2 - means[cell]) * (weight / counts[cell]);
            }
        }
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int cell = 0; cell < means.length; cell++) {
            if (counts[cell] > 0) {
                low = Math.min(low, means[cell]);
                high = Math.max(high, means[cell]);
            }
        }
        StringBuilder line = new StringBuilder();
        for (int cell = 0; cell < means.length; cell++) {
            double height = high > low ? (means[cell] - low) / (high - low) : 0;
            line.append(counts[cell] == 0 ? ' ' : BLOCKS.charAt((int) Math.round(height * (BLOCKS.length() - 1))));
        }
        return line.toString();
    }

    static String marks(int[] changePoints, int rows, int width) {
        char[] line = new char[Math.min(width, rows)];
        Arrays.fill(line, ' ');
        for (int row : changePoints) {
            line[cell(row, rows, width)] = '^';
        }
        return new String(line).stripTrailing();
    }

    private static int cell(int row, int rows, int width) {
        return (int) ((long) row * Math.min(width, rows) / rows);
    }
}
