package dev.cleave.penalties.scatter;

import dev.cleave.penalties.sums.PrefixSums;

/** A scatter matrix that is centred with exact products, and then held in doubles. */
final class DoubleScatter extends RoundedScatter {

    /** The lower triangle, by row. */
    private final double[][] cells;

    private final double[] pivotCells;

    /** All variables before this one are eliminated. */
    private int firstLeft;

    DoubleScatter(Moments moments) {
        super(moments);
        this.cells = new double[variables][variables];
        this.pivotCells = new double[variables];
    }

    @Override
    void loadCells(int from, int to) {
        PrefixSums sums = moments.sums();
        double roundings = Centring.roundings(variables);
        firstLeft = 0;
        for (int j = 0; j < variables; j++) {
            double[] row = cells[j];
            double high = sums.high(from, to, j);
            double low = sums.low(from, to, j);
            double offset = offsets[j];
            int channel = moments.product(j, 0);
            for (int k = 0; k <= j; k++) {
                row[k] = Centring.high(sums.high(from, to, channel + k), offsets[k], high)
                        + Centring.low(sums.low(from, to, channel + k), offsets[k], rests[k], high, low, offset);
            }
            errorRoots[j] = Math.sqrt(error(j) + roundings * Math.abs(row[j]));
        }
    }

    @Override
    public double squares(int variable) {
        return cells[variable][variable];
    }

    @Override
    void subtract(int pivot, double[] times) {
        while (firstLeft < variables && eliminated[firstLeft]) {
            firstLeft++;
        }
        double inverse = 1 / cells[pivot][pivot];
        for (int j = firstLeft; j < variables; j++) {
            pivotCells[j] = j > pivot ? cells[j][pivot] : cells[pivot][j];
            if (!eliminated[j]) {
                double ratio = pivotCells[j] * inverse;
                times[j] = ratio;
                errorRoots[j] += Math.abs(ratio) * errorRoots[pivot];
                // The cells of eliminated variables are never read again, so the loop need not skip them.
                double[] row = cells[j];
                for (int k = firstLeft; k <= j; k++) {
                    row[k] -= ratio * pivotCells[k];
                }
            }
        }
    }
}
