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

    /** Reads the rows once, in order. The edges are the first row of each bucket, and then the number of rows. */
    static Track of(Fold fold, IntToDoubleFunction source, int[] edges) {
        DoubleBinaryOperator operator = fold.operator();
        double[] values = new double[edges.length - 1];
        for (int bucket = 0; bucket < values.length; bucket++) {
            double kept = Double.NaN;
            for (int row = edges[bucket]; row < edges[bucket + 1]; row++) {
                double next = source.applyAsDouble(row);
                if (Double.isFinite(next)) {
                    kept = Double.isNaN(kept) ? next : operator.applyAsDouble(kept, next);
                }
            }
            values[bucket] = kept;
        }
        return new Track(fold, values);
    }

    Track merge(int[] edges) {
        return of(fold, bucket -> values[bucket], edges);
    }
}
