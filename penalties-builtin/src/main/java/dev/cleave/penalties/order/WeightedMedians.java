package dev.cleave.penalties.order;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.Ranking;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.sums.PrefixSums;
import dev.cleave.penalties.threads.PerThread;
import java.util.stream.IntStream;

/** Medians with weights: each level of the wavelet matrix has prefix sums of the weights and of the weighted values. */
final class WeightedMedians implements Medians {

    private static final int WEIGHT = 0;
    private static final int SUM = 1;

    private final Column column;
    private final double[] values;
    private final WaveletMatrix matrix;
    private final PrefixSums totals;
    private final PrefixSums[] smaller;
    private final double errorPerRow;
    private final PerThread<DoubleDouble[]> scratch = new PerThread<>(() -> DoubleDouble.array(3));

    WeightedMedians(Column column) {
        Ranking ranking = Ranking.of(column);
        long[] rows = IntStream.range(0, column.size()).asLongStream().toArray();
        this.column = column;
        this.values = ranking.values();
        this.matrix = new WaveletMatrix(ranking);
        this.totals = sums(rows, rows.length);
        this.smaller = new PrefixSums[matrix.levels()];
        matrix.forEachFront(rows, (level, front, count) -> smaller[level] = sums(front, count));
        // An error in the weights can also pick the wrong median, at most twice the reach away. Each level
        // adds its sums twice, and four times that covers the double-double additions.
        double magnitude = totals.magnitude(SUM) + 2 * column.reach() * column.totalWeight();
        this.errorPerRow = 8 * PrefixSums.ROW_ERROR * (smaller.length + 1) * magnitude;
    }

    @Override
    public double distances(int from, int to) {
        if (column.isConstant(from, to)) {
            return 0;
        }
        double cost = upperLessLower(from, to);
        return cost >= Rounding.TRUST * errorPerRow * (to - from)
                ? cost
                : RowByRow.distances(column, from, to, median(from, to));
    }

    @Override
    public double callWeight(int rows) {
        return 3 + 3.0 * matrix.levels();
    }

    @Override
    public double median(int from, int to) {
        return RowByRow.median(column, from, to);
    }

    private double upperLessLower(int from, int to) {
        DoubleDouble[] numbers = scratch.get();
        // Those of the rows from the median up, less those of the rows below it.
        DoubleDouble weight = totals.sum(from, to, WEIGHT, numbers[0]);
        DoubleDouble sum = totals.sum(from, to, SUM, numbers[1]);
        int code = 0;
        for (int level = 0; level < smaller.length; level++) {
            int a = matrix.smaller(level, from);
            int b = matrix.smaller(level, to);
            PrefixSums sums = smaller[level];
            boolean up = a == b || (b - a < to - from && 2 * sums.sum(a, b, WEIGHT) < weight.value());
            if (up) {
                weight.add(-2 * sums.high(a, b, WEIGHT), -2 * sums.low(a, b, WEIGHT));
                sum.add(-2 * sums.high(a, b, SUM), -2 * sums.low(a, b, SUM));
            }
            from = up ? matrix.larger(level, from, a) : a;
            to = up ? matrix.larger(level, to, b) : b;
            code = 2 * code + (up ? 1 : 0);
        }
        return sum.subtractProduct(weight, numbers[2].setSum(values[code], -column.centre()))
                .value();
    }

    private PrefixSums sums(long[] rows, int count) {
        double[] magnitudes = {column.totalWeight(), column.distances()};
        return new PrefixSums(count, magnitudes, column.threads(), batch -> {
            DoubleDouble term = new DoubleDouble();
            for (int at = batch.from(); at < batch.to(); at++) {
                int row = (int) rows[at];
                batch.set(WEIGHT, at, term.set(column.weight(row)));
                batch.set(
                        SUM,
                        at,
                        term.setSum(column.value(row), -column.centre()).multiply(column.weight(row)));
            }
        });
    }
}
