package dev.cleave.penalties.scatter;

import java.math.BigInteger;

/** A scatter matrix in whole numbers over one denominator, which Bareiss's elimination keeps whole. */
final class ExactScatter extends Scatter {

    private static final int QUOTIENT_BITS = 62;

    private final BigInteger[] cells;
    private final BigInteger weight;
    private final int[] exponents;
    private BigInteger denominator;

    /**
     * Centres raw moments.
     *
     * @param moments the triangle of the weighted products of the variables and, last, the constant 1
     * @param exponents the power of two in which each variable is counted and, last, the weight
     */
    ExactScatter(BigInteger[] moments, int[] exponents) {
        super(exponents.length - 1);
        this.cells = moments;
        this.exponents = exponents;
        this.weight = moments[cell(variables, variables)];
        this.denominator = BigInteger.ONE;
        reduce(variables);
        for (int j = 0; j < variables; j++) {
            means[j] = quotient(moments[cell(variables, j)], weight, exponents[j]);
            spreads[j] = squares(j);
        }
    }

    @Override
    public double weight() {
        return quotient(weight, BigInteger.ONE, exponents[variables]);
    }

    @Override
    public double squares(int variable) {
        return quotient(cells[cell(variable, variable)], denominator, 2 * exponents[variable] + exponents[variables]);
    }

    @Override
    public double error(int variable) {
        return 0;
    }

    @Override
    void subtract(int pivot, double[] times) {
        for (int j = 0; j < variables; j++) {
            if (!eliminated[j]) {
                times[j] = quotient(cells[cell(j, pivot)], cells[cell(pivot, pivot)], exponents[j] - exponents[pivot]);
            }
        }
        reduce(pivot);
    }

    private void reduce(int pivot) {
        BigInteger diagonal = cells[cell(pivot, pivot)];
        for (int j = 0; j < variables; j++) {
            for (int k = 0; k <= j && !eliminated[j]; k++) {
                if (!eliminated[k]) {
                    cells[cell(j, k)] = cells[cell(j, k)]
                            .multiply(diagonal)
                            .subtract(cells[cell(j, pivot)].multiply(cells[cell(k, pivot)]))
                            .divide(denominator);
                }
            }
        }
        denominator = diagonal;
    }

    /** Gives {@code a / b * 2^exponent}, although either number may be too large for a double. */
    private static double quotient(BigInteger a, BigInteger b, int exponent) {
        int aShift = a.bitLength() - QUOTIENT_BITS;
        int bShift = b.bitLength() - QUOTIENT_BITS;
        double ratio = (double) a.shiftRight(aShift).longValue()
                / (double) b.shiftRight(bShift).longValue();
        return Math.scalb(ratio, exponent + aShift - bShift);
    }
}
