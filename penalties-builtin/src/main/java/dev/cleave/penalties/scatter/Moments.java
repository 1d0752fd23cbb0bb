package dev.cleave.penalties.scatter;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.sums.PrefixSums;
import dev.cleave.penalties.sums.TermBatch;
import dev.cleave.penalties.threads.Lazy;
import dev.cleave.penalties.threads.PerThread;
import java.util.Arrays;
import java.util.List;

/**
 * The weight, sums and pairwise products of several columns over any range, about the columns' centres.
 *
 * <p>If each prefix sum is off by a share g of its channel's magnitude, then by Cauchy and Schwarz the centred product
 * of two variables is off by at most g times their two {@link #scale scales}.
 */
public final class Moments {

    private final Column[] columns;
    private final boolean weighted;
    private final int weightChannel;
    private final double totalWeight;
    private final double weightRoot;
    private final double[] centres;
    private final double[] roots;
    private final PrefixSums sums;
    private final ExactMoments exact;
    private final PerThread<RoundedScatter> doubles = new PerThread<>(() -> new DoubleScatter(this));
    private final PerThread<RoundedScatter> doubleDoubles = new PerThread<>(() -> new DoubleDoubleScatter(this));
    private final PerThread<RoundedScatter> tripleDoubles;

    public Moments(List<Column> variables) {
        int count = variables.size();
        Column first = variables.get(0);
        this.columns = variables.toArray(new Column[0]);
        this.weighted = first.isWeighted();
        this.weightChannel = channels(count) - 1;
        this.totalWeight = first.totalWeight();
        this.weightRoot = Math.sqrt(totalWeight);
        this.centres = new double[count];
        this.roots = new double[count];
        double[] magnitudes = new double[weighted ? weightChannel + 1 : weightChannel];
        Arrays.fill(magnitudes, totalWeight);
        for (int j = 0; j < count; j++) {
            centres[j] = columns[j].centre();
            roots[j] = Math.sqrt(columns[j].squares());
            magnitudes[j] = columns[j].distances();
            for (int k = 0; k <= j; k++) {
                magnitudes[product(j, k)] = roots[j] * roots[k];
            }
        }
        this.sums = new PrefixSums(first.size(), magnitudes, first.threads(), this::terms);
        this.exact = new ExactMoments(variables);
        Lazy<ThirdParts> thirds = new Lazy<>(() -> new ThirdParts(this, variables));
        this.tripleDoubles = new PerThread<>(() -> new TripleDoubleScatter(this, thirds.get()));
    }

    /** With room for a copy of each column, and for the third parts of the sums. */
    public static double bytesPerRow(int variables) {
        return (double) (PrefixSums.BYTES + Double.BYTES) * channels(variables) + (double) Double.BYTES * variables;
    }

    int variables() {
        return columns.length;
    }

    double centre(int variable) {
        return centres[variable];
    }

    /** The most channels that so many variables take. */
    public static int channels(int variables) {
        return Math.toIntExact(variables + variables * (variables + 1L) / 2 + 1);
    }

    /** The sums: channel j is variable j, and the pairs follow as the rows of a lower triangle. */
    public PrefixSums sums() {
        return sums;
    }

    int product(int j, int k) {
        return columns.length + Scatter.cell(j, k);
    }

    public double highWeight(int from, int to) {
        return weighted ? sums.high(from, to, weightChannel) : to - from;
    }

    public double lowWeight(int from, int to) {
        return weighted ? sums.low(from, to, weightChannel) : 0;
    }

    /** Whether a range's weight stands far enough above its error for bounds of the first order to hold. */
    public boolean isWeightClear(double weight, double share) {
        return weight > Rounding.CLEAR * share * totalWeight;
    }

    /** The scale of a variable in the bound on an error; {@code mean} is the range's, less the centre. */
    public double scale(int variable, double mean) {
        return roots[variable] + Math.abs(mean) * weightRoot;
    }

    /** The scatter of a non-empty range, which holds until this thread's next call. */
    public Scatter scatter(int from, int to, Precision precision) {
        return switch (precision) {
            case DOUBLE -> doubles.get().load(from, to);
            case DOUBLE_DOUBLE -> doubleDoubles.get().load(from, to);
            case TRIPLE_DOUBLE -> tripleDoubles.get().load(from, to);
            case EXACT -> exact.of(from, to);
        };
    }

    private void terms(TermBatch batch) {
        int spare = weightChannel + 1;
        if (weighted) {
            batch.setWeights(weightChannel, columns[0]);
        }
        // The earlier variables are weighted already, so that each product takes the weight once.
        for (int j = 0; j < columns.length; j++) {
            int deviations = weighted ? spare : j;
            batch.setDeviations(deviations, columns[j]);
            if (weighted) {
                batch.setProduct(j, deviations, weightChannel);
            }
            for (int k = 0; k <= j; k++) {
                batch.setProduct(product(j, k), deviations, k);
            }
        }
    }
}
