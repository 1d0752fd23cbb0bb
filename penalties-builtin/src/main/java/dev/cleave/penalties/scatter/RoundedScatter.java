package dev.cleave.penalties.scatter;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.sums.PrefixSums;
import java.util.Arrays;

/** A scatter matrix in double-double arithmetic, which carries a bound on its error through the elimination. Reusable. */
final class RoundedScatter extends Scatter {

    private final DoubleDouble[] cells;
    private final DoubleDouble[] sums;
    private final DoubleDouble weight = new DoubleDouble();
    private final DoubleDouble inverse = new DoubleDouble();
    private final DoubleDouble ratio = new DoubleDouble();

    /** The error of a cell is at most the product of its two variables' errorRoots. */
    private final double[] errorRoots;

    RoundedScatter(int variables) {
        super(variables);
        this.cells = DoubleDouble.array(cell(variables, 0));
        this.sums = DoubleDouble.array(variables);
        this.errorRoots = new double[variables];
    }

    void load(Moments moments, int from, int to) {
        Arrays.fill(eliminated, false);
        weight.setSum(moments.highWeight(from, to), moments.lowWeight(from, to));
        inverse.set(1).divide(weight);
        double share = PrefixSums.productError(to - from + variables);
        double root = moments.isWeightClear(weight.value(), share) ? Math.sqrt(share) : Double.NaN;
        for (int j = 0; j < variables; j++) {
            ratio.set(moments.sums().sum(from, to, j, sums[j])).multiply(inverse);
            errorRoots[j] = root * moments.scale(j, ratio.value());
            for (int k = 0; k <= j; k++) {
                moments.sums()
                        .sum(from, to, moments.product(j, k), cells[cell(j, k)])
                        .subtractProduct(ratio, sums[k]);
            }
        }
    }

    @Override
    public double weight() {
        return weight.value();
    }

    @Override
    public double squares(int variable) {
        return cells[cell(variable, variable)].value();
    }

    @Override
    public double error(int variable) {
        return errorRoots[variable] * errorRoots[variable];
    }

    @Override
    void subtract(int pivot, double[] times) {
        inverse.set(1).divide(cells[cell(pivot, pivot)]);
        for (int j = 0; j < variables; j++) {
            if (!eliminated[j]) {
                times[j] = ratio.set(cells[cell(j, pivot)]).multiply(inverse).value();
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
