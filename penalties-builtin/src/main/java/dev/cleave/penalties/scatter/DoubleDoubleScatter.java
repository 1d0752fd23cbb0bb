package dev.cleave.penalties.scatter;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.sums.PrefixSums;

/** A scatter matrix whose cells are the sums of two doubles. */
final class DoubleDoubleScatter extends RoundedScatter {

    private final double[] highs;
    private final double[] lows;

    DoubleDoubleScatter(Moments moments) {
        super(moments);
        this.highs = new double[cell(variables, 0)];
        this.lows = new double[highs.length];
    }

    @Override
    void loadCells(int from, int to) {
        PrefixSums sums = moments.sums();
        for (int j = 0, at = 0; j < variables; j++) {
            double high = sums.high(from, to, j);
            double low = sums.low(from, to, j);
            for (int k = 0; k <= j; k++, at++) {
                double product = sums.high(from, to, variables + at);
                double small =
                        Centring.low(sums.low(from, to, variables + at), offsets[k], rests[k], high, low, offsets[j]);
                store(
                        at,
                        Centring.high(product, offsets[k], high),
                        small + Centring.roundingOfHigh(product, offsets[k], high));
            }
        }
    }

    @Override
    public double squares(int variable) {
        return highs[cell(variable, variable)];
    }

    @Override
    void subtract(int pivot, double[] times) {
        double pivotHigh = highs[cell(pivot, pivot)];
        double pivotLow = lows[cell(pivot, pivot)];
        for (int j = 0; j < variables; j++) {
            if (!eliminated[j]) {
                int at = cell(j, pivot);
                double ratio = highs[at] / pivotHigh;
                double ratioLow = (Rounding.minusProduct(highs[at], ratio, pivotHigh) + (lows[at] - ratio * pivotLow))
                        / pivotHigh;
                times[j] = ratio + ratioLow;
                errorRoots[j] += Math.abs(ratio) * errorRoots[pivot];
                subtractFromRow(j, pivot, ratio, ratioLow);
            }
        }
    }

    private void subtractFromRow(int j, int pivot, double ratio, double ratioLow) {
        for (int k = 0, at = cell(j, 0); k <= j; k++, at++) {
            if (!eliminated[k]) {
                int other = cell(k, pivot);
                double product = ratio * highs[other];
                double productLow = Rounding.ofProduct(ratio, highs[other], product)
                        + (ratio * lows[other] + ratioLow * highs[other]);
                double left = highs[at] - product;
                store(at, left, Rounding.ofSum(highs[at], -product, left) + (lows[at] - productLow));
            }
        }
    }

    private void store(int at, double large, double small) {
        highs[at] = large + small;
        lows[at] = Rounding.ofSum(large, small, large + small);
    }
}
