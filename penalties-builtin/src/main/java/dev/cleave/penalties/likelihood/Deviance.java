package dev.cleave.penalties.likelihood;

import dev.cleave.penalties.arithmetic.Divergence;
import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Logarithm;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.combine.LeastLoss;
import dev.cleave.penalties.sums.MergedDeviance;
import dev.cleave.penalties.sums.PrefixSums;
import dev.cleave.penalties.sums.TermBatch;
import dev.cleave.penalties.threads.PerThread;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * The Poisson or the exponential deviance of one column. Both are {@code 2 |sum(a ln x) - sum(a) ln mean|}, where a
 * row's mass {@code a} is its weight, times its value for Poisson. It is tried in doubles, then in double-double
 * arithmetic.
 */
public final class Deviance implements LeastLoss {

    public static final int CHANNELS = 3;

    private static final int SUM = 0;
    private static final int LOGS = 1;
    private static final int WEIGHT = 2;

    /** For each unit of mass and of logarithm: 3 from the quick logarithm, 4 from its argument, 3 from the formula. */
    private static final double QUICK_ERROR = 10 * Rounding.UNIT;

    /** For each unit of mass: 2^-76 from the logarithms of the values, and as much from that of the mean. */
    private static final double PRECISE_ERROR = 0x1p-75;

    private final Column column;
    private final boolean poisson;
    private final boolean weighted;

    /** A power of two that brings the values near 1, where their logarithms are small. */
    private final double scale;

    private final PrefixSums sums;
    private final MergedDeviance merged;
    private final PerThread<DoubleDouble[]> scratch = new PerThread<>(() -> DoubleDouble.array(3));

    // For each row of a range, the errors of its sum and its weight. The mass's also stands for that of the logarithms.
    // They are taken four times over, which covers the double-double division and products.
    private final double sumError;
    private final double weightError;

    public Deviance(Column column, Divergence divergence) {
        this.column = column;
        this.poisson = divergence == Divergence.POISSON;
        this.weighted = column.isWeighted();
        this.scale = column.centre() == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(column.centre() * Math.sqrt(2)));
        this.sums = new PrefixSums(column.size(), magnitudes(), column.threads(), this::terms);
        this.merged = new MergedDeviance(column, divergence);
        this.sumError = 4 * PrefixSums.ROW_ERROR * (sums.magnitude(SUM) + (poisson ? sums.magnitude(LOGS) : 0));
        this.weightError = 4 * PrefixSums.ROW_ERROR * (column.totalWeight() + (poisson ? 0 : sums.magnitude(LOGS)));
    }

    public static double bytesPerRow(boolean weighted) {
        return PrefixSums.BYTES * (weighted ? CHANNELS : CHANNELS - 1);
    }

    @Override
    public double cost(int from, int to) {
        double rows = to - from;
        double sum = sums.sum(from, to, SUM);
        double weight = weighted ? sums.sum(from, to, WEIGHT) : rows;
        double log = Logarithm.quick(sum / weight * scale);
        double mass = poisson ? sum : weight;
        double half = (sums.sum(from, to, LOGS) - mass * log) * (poisson ? 1 : -1);
        boolean trusted = half >= Rounding.TRUST * QUICK_ERROR * mass * (1 + Math.abs(log))
                && sum * Rounding.UNIT > rows * sumError
                && weight * Rounding.UNIT > rows * weightError;
        return trusted ? 2 * half : accurateCost(from, to);
    }

    @Override
    public double accurateCost(int from, int to) {
        if (column.isConstant(from, to)) {
            return 0;
        }
        DoubleDouble[] numbers = scratch.get();
        DoubleDouble sum = sums.sum(from, to, SUM, numbers[0]);
        DoubleDouble weight = weighted ? sums.sum(from, to, WEIGHT, numbers[1]) : numbers[1].set(to - from);
        double share = (to - from) * (sumError / Math.abs(sum.value()) + weightError / Math.abs(weight.value()));
        if (share * Rounding.TRUST < 1) {
            DoubleDouble log =
                    Logarithm.precise(numbers[2].set(sum).divide(weight).multiply(scale));
            DoubleDouble mass = poisson ? sum : weight;
            double error = mass.value() * (PRECISE_ERROR + share * (1 + Math.abs(log.value())));
            DoubleDouble logs = sums.sum(from, to, LOGS, poisson ? weight : sum);
            double half = logs.subtractProduct(mass, log).value() * (poisson ? 1 : -1);
            if (half >= Rounding.TRUST * error) {
                return 2 * half;
            }
        }
        return merged.of(from, to);
    }

    @Override
    public double callWeight(int rows) {
        return 1.3;
    }

    @Override
    public Map<String, Object> describe(int from, int to, int index) {
        double mean = RowByRow.mean(column, from, to).value();
        return poisson ? Map.of("rate", mean) : Descriptions.of("mean", mean, "rate", 1 / mean);
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int index) {
        return Descriptions.meanLevel(column, from, to);
    }

    private double[] magnitudes() {
        double sum = 0;
        double logs = 0;
        for (int row = 0; row < column.size(); row++) {
            double value = column.value(row);
            double weight = column.weight(row);
            sum += weight * value;
            // A logarithm to base 2 is within 1 of the exponent, and the natural one is smaller.
            logs += (poisson ? weight * value : weight) * (Math.abs(Math.getExponent(value * scale)) + 1);
        }
        return weighted ? new double[] {sum, logs, column.totalWeight()} : new double[] {sum, logs};
    }

    private void terms(TermBatch batch) {
        DoubleDouble term = new DoubleDouble();
        for (int row = batch.from(); row < batch.to(); row++) {
            double value = column.value(row);
            batch.set(SUM, row, term.set(value));
            term.set(value * scale);
            batch.set(LOGS, row, value == 0 ? term : Logarithm.precise(term));
        }
        if (weighted) {
            batch.setWeights(WEIGHT, column);
            batch.setProduct(SUM, SUM, WEIGHT);
        }
        if (poisson || weighted) {
            batch.setProduct(LOGS, LOGS, poisson ? SUM : WEIGHT);
        }
    }
}
