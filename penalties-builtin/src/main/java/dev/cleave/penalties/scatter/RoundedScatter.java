package dev.cleave.penalties.scatter;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.sums.PrefixSums;

/** A scatter matrix that carries a bound on its error through the elimination. One is reused for many ranges. */
abstract sealed class RoundedScatter extends Scatter permits DoubleScatter, DoubleDoubleScatter, TripleDoubleScatter {

    final Moments moments;

    /** The error of a cell is at most the product of its two variables' roots. */
    final double[] errorRoots;

    // For each variable: the double next to its mean less its centre, and its sum about that.
    final double[] offsets;
    final double[] rests;

    private double weight;

    RoundedScatter(Moments moments) {
        super(moments.variables());
        this.moments = moments;
        this.errorRoots = new double[variables];
        this.offsets = new double[variables];
        this.rests = new double[variables];
    }

    final Scatter load(int from, int to) {
        PrefixSums sums = moments.sums();
        double highWeight = moments.highWeight(from, to);
        double lowWeight = moments.lowWeight(from, to);
        weight = highWeight + lowWeight;
        double inverse = 1 / weight;
        // Costs multiply by the weight, so it must be good to far more digits than a pivot.
        boolean weighed = moments.isWeightClear(weight, Rounding.TRUST * PrefixSums.productError(to - from, 0));
        double root = weighed ? Math.sqrt(errorShare(to - from)) : Double.NaN;
        for (int j = 0; j < variables; j++) {
            double high = sums.high(from, to, j);
            double low = sums.low(from, to, j);
            eliminated[j] = false;
            offsets[j] = (high + low) * inverse;
            rests[j] = Centring.rest(high, low, offsets[j], highWeight, lowWeight);
            means[j] = offsets[j] + moments.centre(j);
            errorRoots[j] = root * moments.scale(j, offsets[j]);
        }
        loadCells(from, to);
        for (int j = 0; j < variables; j++) {
            spreads[j] = squares(j);
        }
        return this;
    }

    /** The error of a cell, as a share of its two variables' scales. */
    double errorShare(int rows) {
        return PrefixSums.productError(rows, variables);
    }

    abstract void loadCells(int from, int to);

    @Override
    public final double weight() {
        return weight;
    }

    @Override
    public final double error(int variable) {
        return errorRoots[variable] * errorRoots[variable];
    }
}
