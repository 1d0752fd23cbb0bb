package dev.cleave.penalties.scatter;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.sums.PrefixSums;

/** A scatter matrix whose cells are the sums of two doubles. */
final class DoubleDoubleScatter extends RoundedScatter {

    // The lower triangle, by row.
    private final double[][] highs;
    private final double[][] lows;

    // The pivot's cells in a row of their own, so that the loop over a row can use vector instructions.
    private final double[] pivotHighs;
    private final double[] pivotLows;

    /** All variables before this one are eliminated. */
    private int firstLeft;

    DoubleDoubleScatter(Moments moments) {
        super(moments);
        this.highs = new double[variables][variables];
        this.lows = new double[variables][variables];
        this.pivotHighs = new double[variables];
        this.pivotLows = new double[variables];
    }

    @Override
    void loadCells(int from, int to) {
        PrefixSums sums = moments.sums();
        firstLeft = 0;
        for (int j = 0, at = 0; j < variables; j++) {
            double high = sums.high(from, to, j);
            double low = sums.low(from, to, j);
            for (int k = 0; k <= j; k++, at++) {
                double product = sums.high(from, to, variables + at);
                double large = Centring.high(product, offsets[k], high);
                double small =
                        Centring.low(sums.low(from, to, variables + at), offsets[k], rests[k], high, low, offsets[j])
                                + Centring.roundingOfHigh(product, offsets[k], high);
                highs[j][k] = large + small;
                lows[j][k] = Rounding.ofSum(large, small, large + small);
            }
        }
    }

    @Override
    public double squares(int variable) {
        return highs[variable][variable];
    }

    @Override
    void subtract(int pivot, double[] times) {
        while (firstLeft < variables && eliminated[firstLeft]) {
            firstLeft++;
        }
        double pivotHigh = highs[pivot][pivot];
        double pivotLow = lows[pivot][pivot];
        for (int j = firstLeft; j < variables; j++) {
            double high = j > pivot ? highs[j][pivot] : highs[pivot][j];
            double low = j > pivot ? lows[j][pivot] : lows[pivot][j];
            pivotHighs[j] = high;
            pivotLows[j] = low;
            if (!eliminated[j]) {
                double ratio = high / pivotHigh;
                double ratioLow =
                        (Rounding.minusProduct(high, ratio, pivotHigh) + (low - ratio * pivotLow)) / pivotHigh;
                times[j] = ratio + ratioLow;
                errorRoots[j] += Math.abs(ratio) * errorRoots[pivot];
                subtractFromRow(j, ratio, ratioLow);
            }
        }
    }

    /** The cells of eliminated variables are never read again, so no loop skips them. Short loops vectorise. */
    private void subtractFromRow(int j, double ratio, double ratioLow) {
        double[] rowHighs = highs[j];
        double[] rowLows = lows[j];
        double[] otherHighs = pivotHighs;
        double[] otherLows = pivotLows;
        int limit = j + 1;
        for (int k = firstLeft; k < limit; k++) {
            double other = otherHighs[k];
            rowLows[k] -= Rounding.ofProduct(ratio, other, ratio * other) + (ratio * otherLows[k] + ratioLow * other);
        }
        for (int k = firstLeft; k < limit; k++) {
            double product = ratio * otherHighs[k];
            double left = rowHighs[k] - product;
            rowLows[k] += Rounding.ofSum(rowHighs[k], -product, left);
            rowHighs[k] = left;
        }
        for (int k = firstLeft; k < limit; k++) {
            double sum = rowHighs[k] + rowLows[k];
            rowLows[k] = Rounding.ofSum(rowHighs[k], rowLows[k], sum);
            rowHighs[k] = sum;
        }
    }
}
