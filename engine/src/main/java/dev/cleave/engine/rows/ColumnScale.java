package dev.cleave.engine.rows;

import dev.cleave.api.Series;
import dev.cleave.engine.request.Scaling;

/** Measures what a {@link Scaling} divides a column by, in a few passes that copy nothing. */
public final class ColumnScale {

    /** Seven such digits make up the bits of a double that is not negative. */
    private static final int DIGIT_BITS = 9;

    private final Series series;
    private final int column;
    private final RowChunks chunks;
    private double largest = Double.MIN_NORMAL;
    private double shrink;
    private double weight;
    private double mean;
    private double squares;

    private ColumnScale(Series series, int column, RowChunks chunks) {
        this.series = series;
        this.column = column;
        this.chunks = chunks;
    }

    /** Returns the spread, or 1 for a constant column. Every value divided by it is finite. */
    public static double of(Series series, int column, Scaling scale, RowChunks chunks) {
        return new ColumnScale(series, column, chunks).measure(scale);
    }

    private double measure(Scaling scale) {
        chunks.forEach(series.size(), (from, to) -> {
            for (int row = from; row < to; row++) {
                double size = Math.abs(series.value(row, column));
                if (size > largest) {
                    largest = size;
                }
            }
        });
        // Working in a power of two near the largest value is exact, and keeps squares from overflowing.
        shrink = Math.scalb(1.0, -Math.getExponent(largest));
        double spread = (scale == Scaling.SD ? deviation() : noise()) / shrink;
        return Double.isFinite(spread) && Double.isFinite(largest / spread) ? spread : 1;
    }

    private double deviation() {
        // Measured from its first value, a constant column has a mean of exactly 0.
        double origin = value(0);
        chunks.forEach(series.size(), (from, to) -> {
            for (int row = from; row < to; row++) {
                weight += series.weight(row);
                mean += series.weight(row) * (value(row) - origin);
            }
        });
        mean /= weight;
        chunks.forEach(series.size(), (from, to) -> {
            for (int row = from; row < to; row++) {
                double deviation = value(row) - origin - mean;
                squares += series.weight(row) * deviation * deviation;
            }
        });
        return Math.sqrt(squares / weight);
    }

    private double noise() {
        int steps = series.size() - 1;
        if (steps == 0) {
            return 0;
        }
        double median = stepOfRank(steps / 2);
        if (median > 0) {
            return StepNoise.ofMedian(median);
        }
        // Most neighbours are equal, as in coarsely rounded readings.
        chunks.forEach(steps, (from, to) -> {
            for (int row = from; row < to; row++) {
                squares += step(row) * step(row);
            }
        });
        return Math.sqrt(squares / (2.0 * steps));
    }

    /** Finds the bits of the answer from the top, by counting: numbers that are not negative order as their bits do. */
    private double stepOfRank(int rank) {
        long known = 0;
        int left = rank;
        for (int shift = Long.SIZE - 1 - DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
            int[] counts = countDigits(known << DIGIT_BITS, shift);
            int digit = 0;
            while (left >= counts[digit]) {
                left -= counts[digit++];
            }
            known = known << DIGIT_BITS | digit;
        }
        return Double.longBitsToDouble(known);
    }

    private int[] countDigits(long first, int shift) {
        int[] counts = new int[1 << DIGIT_BITS];
        chunks.forEach(series.size() - 1, (from, to) -> {
            for (int row = from; row < to; row++) {
                long digit = (Double.doubleToRawLongBits(step(row)) >>> shift) - first;
                if (digit >>> DIGIT_BITS == 0) {
                    counts[(int) digit]++;
                }
            }
        });
        return counts;
    }

    private double step(int row) {
        return Math.abs(value(row + 1) - value(row));
    }

    private double value(int row) {
        return series.value(row, column) * shrink;
    }
}
