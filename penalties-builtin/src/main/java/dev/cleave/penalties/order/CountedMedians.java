package dev.cleave.penalties.order;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.Ranking;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.threads.Lazy;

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

    private final Column column;
    private final Ranking ranking;
    private final WaveletMatrix matrix;
    private final Digit first;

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
        double cost = (double) first.upperLessLower(from, to) * first.unit;
        return first.settles(cost, to - from) ? cost : carefully(from, to);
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
            long units = digit.upperLessLower(from, to);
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
        private final long[] totals;
        private final long[][] smaller;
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
            this.totals = sums(ranking.codes(), column.size());
            this.smaller = new long[matrix.levels()][];
            matrix.forEachFront(ranking.codes().clone(), (level, codes, count) -> smaller[level] = sums(codes, count));
            this.next = new Lazy<>(() -> ofRemainders(values));
        }

        boolean settles(double cost, int rows) {
            return cost >= Rounding.TRUST * largestRemainder * rows;
        }

        long upperLessLower(int from, int to) {
            long all = totals[to] - totals[from];
            int odd = (to - from) & 1;
            int rank = (to - from) >>> 1;
            int code = 0;
            long lower = 0;
            long left = all;
            for (int level = 0; level < smaller.length; level++) {
                if (to - from == 1) {
                    // The one row left is the median.
                    return all - 2 * lower - odd * left;
                }
                int a = matrix.smaller(level, from);
                int b = matrix.smaller(level, to);
                // All ones if the median is among the larger codes; a branch here would often be mispredicted.
                int up = (b - a - 1 - rank) >> 31;
                long sum = smaller[level][b] - smaller[level][a];
                lower += sum & up;
                left = sum + ((left - 2 * sum) & up);
                rank -= (b - a) & up;
                from = a + ((matrix.larger(level, from, a) - a) & up);
                to = b + ((matrix.larger(level, to, b) - b) & up);
                code = 2 * code - up;
            }
            // What is left of the lower half equals the median, and so does the middle row of an odd range.
            return all - 2 * lower - (2L * rank + odd) * byCode[code];
        }

        private double remainder(double[] values, int code) {
            return values[code] - (double) byCode[code] * unit;
        }

        private long[] sums(int[] codes, int count) {
            long[] sums = new long[count + 1];
            for (int i = 0; i < count; i++) {
                sums[i + 1] = sums[i] + byCode[codes[i]];
            }
            return sums;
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
