package dev.cleave.penalties.likelihood;

import dev.cleave.penalties.arithmetic.Divergence;
import dev.cleave.penalties.arithmetic.Logarithm;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.combine.LeastLoss;
import dev.cleave.penalties.scatter.Centring;
import dev.cleave.penalties.sums.MergedDeviance;
import dev.cleave.penalties.sums.PrefixSums;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/**
 * The sum of {@link Variance} over many unweighted columns. A position's sums lie side by side in memory, and the
 * columns' logarithms are taken as one, of a product.
 */
public final class JointVariances implements LeastLoss {

    public static final int CHANNELS = 2;

    /** Below this many columns, a kernel for each is as quick and takes less memory. */
    public static final int FEWEST_COLUMNS = 4;

    /** Of a range's squares about the centre: one for them, and two for the sum, with the formula's four. */
    private static final double ROUNDINGS = 7 * Rounding.UNIT;

    private static final double LARGEST_PRODUCT = 1e300;

    private final List<Column> columns;
    private final double[] perFloor;
    private final double[] squaredScales;
    private final PrefixSums sums;
    private final List<MergedDeviance> merged;

    public JointVariances(List<Column> columns, double[] floors) {
        this.columns = columns;
        this.perFloor = Arrays.stream(floors).map(floor -> 1 / floor).toArray();
        this.squaredScales = new double[floors.length];
        double[] magnitudes = new double[CHANNELS * floors.length];
        for (int j = 0; j < floors.length; j++) {
            Column column = columns.get(j);
            magnitudes[2 * j] = column.distances();
            magnitudes[2 * j + 1] = column.squares();
            squaredScales[j] = 2 * (column.squares() + column.size() * column.reach() * column.reach());
        }
        this.sums =
                new PrefixSums(columns.get(0).size(), magnitudes, columns.get(0).threads(), batch -> {
                    for (int j = 0; j < floors.length; j++) {
                        batch.setDeviations(2 * j, columns.get(j));
                        batch.setProduct(2 * j + 1, 2 * j, 2 * j);
                    }
                });
        this.merged = columns.stream()
                .map(column -> new MergedDeviance(column, Divergence.SQUARED))
                .toList();
    }

    @Override
    public double cost(int from, int to) {
        if (to - from < 2) {
            return 0;
        }
        double inverse = 1.0 / (to - from);
        double share = PrefixSums.productError(to - from, 1);
        double total = 0;
        double product = 1;
        for (int j = 0; j < perFloor.length; j++) {
            double sum = sums.sum(from, to, 2 * j);
            double squares = sums.sum(from, to, 2 * j + 1);
            double deviations = squares - sum * inverse * sum;
            if (!(deviations >= Rounding.TRUST * (ROUNDINGS * squares + share * squaredScales[j]))) {
                deviations = carefully(from, to, j, share);
            }
            double ratio = deviations * inverse * perFloor[j];
            if (ratio <= 1) {
                total += ratio;
            } else if (product * ratio < LARGEST_PRODUCT) {
                total += 1;
                product *= ratio;
            } else {
                total += Variance.ofRatio(ratio);
            }
        }
        return (to - from) * (product > 1 ? total + Logarithm.quick(product) : total);
    }

    private double carefully(int from, int to, int j, double share) {
        double high = sums.high(from, to, 2 * j);
        double low = sums.low(from, to, 2 * j);
        double offset = (high + low) / (to - from);
        double rest = Centring.rest(high, low, offset, to - from, 0);
        double deviations = Centring.high(sums.high(from, to, 2 * j + 1), offset, high)
                + Centring.low(sums.low(from, to, 2 * j + 1), offset, rest, high, low, offset);
        return deviations >= Rounding.TRUST * share * squaredScales[j]
                ? deviations
                : merged.get(j).of(from, to);
    }

    @Override
    public double accurateCost(int from, int to) {
        double total = 0;
        for (int j = 0; to - from > 1 && j < perFloor.length; j++) {
            total += (to - from) * Variance.ofRatio(variance(from, to, j) * perFloor[j]);
        }
        return total;
    }

    private double variance(int from, int to, int column) {
        return merged.get(column).of(from, to) / (to - from);
    }

    @Override
    public double callWeight(int rows) {
        return 2 + 0.6 * perFloor.length;
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return OptionalInt.of(2 * perFloor.length);
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        return Descriptions.of("mean", mean(from, to, column), "sd", Math.sqrt(variance(from, to, column)));
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return Descriptions.level(mean(from, to, column));
    }

    private double mean(int from, int to, int column) {
        return RowByRow.mean(columns.get(column), from, to).value();
    }
}
