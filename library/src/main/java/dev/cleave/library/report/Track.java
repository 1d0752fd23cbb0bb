package dev.cleave.library.report;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * One number for each bucket of consecutive rows, or NaN if all its rows are missing. Merging buckets gives what wider
 * buckets would have given, so a series can be thinned further after its rows are gone.
 */
record Track(Fold fold, double[] values) {

    enum Fold {
        LEAST,
        GREATEST,
        FIRST,
        LAST,
        SUM;

        private DoubleBinaryOperator operator() {
            return switch (this) {
                case LEAST -> Math::min;
                case GREATEST -> Math::max;
                case FIRST -> (kept, next) -> kept;
                case LAST -> (kept, next) -> next;
                case SUM -> Double::sum;
            };
        }
    }

    /** Reads the rows once, in order. */
    static Track of(Fold fold, IntToDoubleFunction source, int rows, int width) {
        DoubleBinaryOperator operator = fold.operator();
        double[] values = new double[(rows - 1) / width + 1];
        for (int bucket = 0; bucket < values.length; bucket++) {
            int start = bucket * width;
            int end = start + Math.min(width, rows - start);
            double kept = Double.NaN;
            for (int row = start; row < end; row++) {
                double next = source.applyAsDouble(row);
                if (Double.isFinite(next)) {
                    kept = Double.isNaN(kept) ? next : operator.applyAsDouble(kept, next);
                }
            }
            values[bucket] = kept;
        }
        return new Track(fold, values);
    }

    Track merge(int factor) {
        return of(fold, bucket -> values[bucket], values.length, factor);
    }
}
