package dev.cleave.penalties.order;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.Ranking;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.threads.Lazy;
import dev.cleave.penalties.threads.PerThread;

/**
 * Medians without weights. The distances are the upper half of the range less its lower half, which the wavelet matrix
 * adds up on its way to the median.
 *
 * <p>Values are rounded to whole numbers of a unit, so sums are exact: they may wrap around, since the result fits in a
 * long. Where that rounding could matter, the remainders are added up in the same way, as a further digit.
 */
final class CountedMedians implements Medians {

    /** Ranges up to this long are read rather than given a further digit. */
    private static final int SHORT = 128;

    /** Shorter ranges leave the levels early and stay in the cache, so they are quicker one by one. */
    private static final int LONG = 1024;

    private static final int CACHED_ROWS = 1 << 17;

    private final Column column;
    private final Ranking ranking;
    private final WaveletMatrix matrix;
    private final Digit first;
    private final PerThread<Descents> scratch = new PerThread<>(Descents::new);

    CountedMedians(Column column) {
        this.column = column;
        this.ranking = Ranking.of(column);
        this.matrix = new WaveletMatrix(ranking);
        this.first = new Digit(ranking.values(), column.distances() + Math.abs(column.centre()));
    }

    @Override
    public double distances(int from, int to) {
        if (to - from < 2) {
            return 0;
        }
        return checked(first.sums.upperLessLower(from, to), from, to);
    }

    /** Takes many ranges down the levels together, so that their reads from memory overlap. */
    @Override
    public void distances(int[] others, int start, int limit, int shared, double[] costs) {
        if (limit - start < 2 || Math.abs(others[start] - shared) < LONG) {
            Medians.super.distances(others, start, limit, shared, costs);
            return;
        }
        Descents descents = scratch.get();
        for (int at = start; at < limit; at += Descents.MOST) {
            int count = Math.min(Descents.MOST, limit - at);
            descents.run(first.sums, others, at, count, shared);
            for (int i = 0; i < count; i++) {
                int from = Math.min(others[at + i], shared);
                int to = Math.max(others[at + i], shared);
                costs[at + i] = to - from < 2 ? 0 : checked(descents.upperLessLower(i), from, to);
            }
        }
    }

    private double checked(long units, int from, int to) {
        double cost = (double) units * first.unit;
        return first.settles(cost, to - from) ? cost : carefully(from, to);
    }

    /** A descent ends once one row is left. The levels of a long series do not fit in the cache. */
    @Override
    public double callWeight(int rows) {
        return 1
                + (column.size() > CACHED_ROWS ? 2.6 : 1.2)
                        * Math.min(matrix.levels(), Integer.SIZE + 1 - Integer.numberOfLeadingZeros(rows));
    }

    @Override
    public double median(int from, int to) {
        return RowByRow.between(value(from, to, (to - from - 1) / 2), value(from, to, (to - from) / 2));
    }

    private double value(int from, int to, int rank) {
        return ranking.values()[matrix.select(from, to, rank)];
    }

    private double carefully(int from, int to) {
        if (column.isConstant(from, to)) {
            return 0;
        }
        if (to - from <= SHORT) {
            return RowByRow.distances(column, from, to, value(from, to, (to - from) / 2));
        }
        double sum = 0;
        double lost = 0;
        for (Digit digit = first; ; digit = digit.next.get()) {
            long units = digit.sums.upperLessLower(from, to);
            // A digit can cancel the one before it, so none of its bits may be rounded away.
            double rounded = (double) units;
            double term = rounded * digit.unit;
            lost += Rounding.ofSum(sum, term, sum + term) + (double) (units - (long) rounded) * digit.unit;
            sum += term;
            if (digit.settles(sum + lost, to - from)) {
                return sum + lost;
            }
        }
    }

    private final class Digit {
        final double unit;
        final Lazy<Digit> next;
        private final long[] byCode;
        private final LevelSums sums;
        private final double largestRemainder;

        /** The bound covers each value and each result. */
        Digit(double[] values, double bound) {
            // Results then stay below 2^61 units, so even twice one fits in a long.
            this.unit = Math.max(Double.MIN_VALUE, Math.scalb(1.0, exponent(bound) - 60));
            this.byCode = new long[values.length];
            double largest = 0;
            for (int code = 0; code < values.length; code++) {
                byCode[code] = (long) Math.rint(values[code] / unit);
                largest = Math.max(largest, Math.abs(remainder(values, code)));
            }
            this.largestRemainder = largest;
            this.sums = new LevelSums(matrix, ranking.codes(), byCode);
            this.next = new Lazy<>(() -> ofRemainders(values));
        }

        boolean settles(double cost, int rows) {
            return cost >= Rounding.TRUST * largestRemainder * rows;
        }

        private double remainder(double[] values, int code) {
            return values[code] - (double) byCode[code] * unit;
        }

        private Digit ofRemainders(double[] values) {
            double[] remainders = new double[values.length];
            for (int code = 0; code < values.length; code++) {
                remainders[code] = remainder(values, code);
            }
            return new Digit(remainders, largestRemainder * column.size());
        }
    }

    /** The extra thousandth covers the rounding of the bound itself. */
    private static int exponent(double bound) {
        return Math.getExponent(1.001 * bound);
    }
}
