package dev.cleave.penalties.squares;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowSet;
import dev.cleave.penalties.sums.PrefixSums;
import dev.cleave.penalties.sums.TermBatch;
import dev.cleave.penalties.threads.Lazy;
import java.util.Arrays;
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

    /** As a share of a range's squares: one for each addition of four running totals, and 12 for the rest. */
    private final double roundings;

    /** The rows that differ from the one before. A run would otherwise take every attempt, in every column. */
    private final Lazy<RowSet> changes;

    JointSquares(List<Column> columns) {
        super(columns);
        Column first = columns.get(0);
        this.count = columns.size();
        this.weighted = first.isWeighted();
        this.totalWeight = first.totalWeight();
        double[] magnitudes = new double[count + (weighted ? 2 : 1)];
        for (int column = 0; column < count; column++) {
            magnitudes[column] = columns.get(column).distances();
            magnitudes[count] += columns.get(column).squares();
        }
        Arrays.fill(magnitudes, count + 1, magnitudes.length, totalWeight);
        this.sums = new PrefixSums(first.size(), magnitudes, first.threads(), batch -> terms(columns, batch));
        this.totalSquares = sums.magnitude(count);
        this.changes = new Lazy<>(() ->
                RowSet.of(first.size(), row -> row > 0 && !Column.areConstant(columns, row - 1, row + 1)));
        this.roundings = (count / 4.0 + 12) * Rounding.UNIT;
    }

    @Override
    public double cost(int from, int to) {
        double weight = weighted ? sums.high(from, to, count + 1) : to - from;
        double inverse = 1 / weight;
        double explained = sums.squaredHighs(from, to, count) * inverse;
        double squares = sums.high(from, to, count);
        double spare = squares - explained - Rounding.TRUST * roundings * squares;
        return isTrusted(spare, weight, explained * inverse, PrefixSums.PRODUCT_ERROR, Rounding.TRUST)
                ? squares - explained
                : fromRoundedSums(from, to);
    }

    /** Adds the low parts but takes no exact products, which serves a short range unless it is far from the centre. */
    private double fromRoundedSums(int from, int to) {
        if (to - from < 2 || !changes.get().hasAny(from + 1, to)) {
            return 0;
        }
        double weight = weighted ? sums.sum(from, to, count + 1) : to - from;
        double explained = sums.squaredSums(from, to, count) / weight;
        double squares = sums.sum(from, to, count);
        double spare = squares - explained - Rounding.TRUST * roundings * squares;
        if (isTrusted(spare, weight, explained / weight, errorOfBothParts(from, to), Rounding.TRUST)) {
            return squares - explained;
        }
        double cost = refined(from, to, Rounding.TRUST);
        return cost != DOUBTFUL ? cost : carefully(from, to);
    }

    @Override
    public double callWeight(int rows) {
        return 1 + count / 7.0;
    }

    private double errorOfBothParts(int from, int to) {
        return PrefixSums.productError(to - from, count) * count;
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
        double share = errorOfBothParts(from, to);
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

    private void terms(List<Column> columns, TermBatch batch) {
        int weights = count + 1;
        int spare = count + 2;
        if (weighted) {
            batch.setWeights(weights, columns.get(0));
        }
        for (int j = 0; j < count; j++) {
            int deviations = weighted ? spare : j;
            batch.setDeviations(deviations, columns.get(j));
            if (weighted) {
                batch.setProduct(j, deviations, weights);
            }
            batch.setProduct(j == 0 ? count : spare, deviations, j);
            if (j > 0) {
                batch.add(count, spare);
            }
        }
    }
}
