package dev.cleave.penalties.squares;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.sums.PrefixSums;
import java.util.List;

/**
 * The kernel for several columns, or weights. Its channels are each column's sum, the squares of all columns, and the
 * weight. Its error bounds are those of {@link PrefixSums#PRODUCT_ERROR}, added up over the columns.
 */
final class JointSquares extends Squares {

    private final int count;
    private final boolean weighted;
    private final PrefixSums sums;
    private final double totalSquares;
    private final double totalWeight;

    JointSquares(List<Column> columns) {
        super(columns);
        Column first = columns.get(0);
        Column[] array = columns.toArray(new Column[0]);
        this.count = array.length;
        this.weighted = first.isWeighted();
        this.sums = new PrefixSums(first.size(), count + (weighted ? 2 : 1), (row, terms) -> terms(array, row, terms));
        this.totalSquares = sums.magnitude(count);
        this.totalWeight = first.totalWeight();
    }

    @Override
    public double cost(int from, int to) {
        double weight = weighted ? sums.high(from, to, count + 1) : to - from;
        double inverse = 1 / weight;
        double products = 0;
        for (int column = 0; column < count; column++) {
            double sum = sums.high(from, to, column);
            products += sum * sum;
        }
        double explained = products * inverse;
        double cost = sums.high(from, to, count) - explained;
        double share = PrefixSums.PRODUCT_ERROR + count * Rounding.UNIT;
        if (isTrusted(cost, weight, explained * inverse, share, Rounding.TRUST)) {
            return cost;
        }
        cost = refined(from, to, Rounding.TRUST);
        return cost != DOUBTFUL ? cost : carefully(from, to);
    }

    @Override
    double refined(int from, int to, double trust) {
        if (to - from < 2) {
            return 0;
        }
        double highWeight = weighted ? sums.high(from, to, count + 1) : to - from;
        double lowWeight = weighted ? sums.low(from, to, count + 1) : 0;
        double inverse = 1 / (highWeight + lowWeight);
        double cost = sums.high(from, to, count);
        double costLow = sums.low(from, to, count);
        double squaredMean = 0;
        for (int column = 0; column < count; column++) {
            double sum = sums.high(from, to, column);
            double sumLow = sums.low(from, to, column);
            double mean = (sum + sumLow) * inverse;
            double rest = Rounding.minusProduct(sum, mean, highWeight) + (sumLow - mean * lowWeight);
            double product = mean * sum;
            double left = cost - product;
            costLow += (Rounding.ofSum(cost, -product, left) - Rounding.ofProduct(mean, sum, product))
                    - mean * (sumLow + rest);
            cost = left;
            squaredMean += mean * mean;
        }
        cost += costLow;
        double share = PrefixSums.productError(to - from) * count;
        return isTrusted(cost, highWeight + lowWeight, squaredMean, share, trust) ? cost : DOUBTFUL;
    }

    @Override
    public double weight(int from, int to) {
        if (!weighted) {
            return to - from;
        }
        double weight = sums.sum(from, to, count + 1);
        boolean clear = weight >= Rounding.FULL_TRUST * PrefixSums.ROW_ERROR * (to - from) * totalWeight;
        return clear ? weight : mergedWeight(from, to);
    }

    /** The squared scale of a column, (a + b)^2, is at most 2 (a^2 + b^2), which adds up over the columns. */
    private boolean isTrusted(double cost, double weight, double squaredMean, double share, double trust) {
        return cost >= 2 * trust * share * (totalSquares + totalWeight * squaredMean)
                && weight > Rounding.CLEAR * share * totalWeight;
    }

    private static void terms(Column[] columns, int row, DoubleDouble[] terms) {
        double weight = columns[0].weight(row);
        DoubleDouble squares = terms[columns.length].set(0);
        DoubleDouble spare = terms[columns.length + 1];
        for (int j = 0; j < columns.length; j++) {
            spare.set(terms[j].setSum(columns[j].value(row), -columns[j].centre()));
            squares.add(spare.multiply(columns[j].isWeighted() ? terms[j].multiply(weight) : terms[j]));
        }
        spare.set(weight);
    }
}
