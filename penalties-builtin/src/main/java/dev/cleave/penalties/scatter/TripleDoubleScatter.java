package dev.cleave.penalties.scatter;

import dev.cleave.penalties.arithmetic.TripleDouble;

/** A scatter matrix whose cells are the sums of three doubles: enough to see residuals as small as rounding. */
final class TripleDoubleScatter extends RoundedScatter {

    /** For the centring and for each elimination: an inverse, a ratio and a product, with room to spare. */
    private static final double STEP_ERROR = 0x1p-148;

    private final ThirdParts thirds;
    private final TripleDouble[] cells;
    private final TripleDouble[] sums;
    private final TripleDouble weight = new TripleDouble();
    private final TripleDouble inverse = new TripleDouble();
    private final TripleDouble ratio = new TripleDouble();

    TripleDoubleScatter(Moments moments, ThirdParts thirds) {
        super(moments);
        this.thirds = thirds;
        this.cells = TripleDouble.array(cell(variables, 0));
        this.sums = TripleDouble.array(variables);
    }

    @Override
    double errorShare(int rows) {
        return thirds.errorShare(rows) + STEP_ERROR * variables;
    }

    @Override
    void loadCells(int from, int to) {
        inverse.setInverse(thirds.weight(from, to, weight), ratio);
        for (int j = 0; j < variables; j++) {
            ratio.setProduct(thirds.sum(from, to, j, sums[j]), inverse);
            for (int k = 0; k <= j; k++) {
                thirds.sum(from, to, moments.product(j, k), cells[cell(j, k)]).subtractProduct(ratio, sums[k]);
            }
        }
    }

    @Override
    public double squares(int variable) {
        return cells[cell(variable, variable)].value();
    }

    @Override
    void subtract(int pivot, double[] times) {
        inverse.setInverse(cells[cell(pivot, pivot)], ratio);
        for (int j = 0; j < variables; j++) {
            if (!eliminated[j]) {
                times[j] = ratio.setProduct(cells[cell(j, pivot)], inverse).value();
                errorRoots[j] += Math.abs(times[j]) * errorRoots[pivot];
                for (int k = 0; k <= j; k++) {
                    if (!eliminated[k]) {
                        cells[cell(j, k)].subtractProduct(ratio, cells[cell(k, pivot)]);
                    }
                }
            }
        }
    }
}
