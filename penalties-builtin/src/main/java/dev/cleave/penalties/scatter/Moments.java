package dev.cleave.penalties.scatter;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.sums.PrefixSums;
import dev.cleave.penalties.threads.PerThread;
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
    private final double[] roots;
    private final PrefixSums sums;
    private final ExactMoments exact;
    private final PerThread<RoundedScatter> scratch;

    public Moments(List<Column> variables) {
        int count = variables.size();
        Column first = variables.get(0);
        this.columns = variables.toArray(new Column[0]);
        this.weighted = first.isWeighted();
        this.weightChannel = channels(count) - 1;
        this.totalWeight = first.totalWeight();
        this.weightRoot = Math.sqrt(totalWeight);
        this.roots = new double[count];
        for (int j = 0; j < count; j++) {
            roots[j] = Math.sqrt(columns[j].squares());
        }
        this.sums = new PrefixSums(first.size(), weighted ? weightChannel + 1 : weightChannel, this::terms);
        this.exact = new ExactMoments(variables);
        this.scratch = new PerThread<>(() -> new RoundedScatter(count));
    }

    /** The most channels that so many variables take. */
    public static int channels(int variables) {
        return Math.toIntExact(variables + variables * (variables + 1L) / 2 + 1);
    }

    /** The sums: channel j is variable j, and {@link #product} gives the channel of a pair. */
    public PrefixSums sums() {
        return sums;
    }

    public int product(int j, int k) {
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

    /** See above; {@code mean} is the range's, less the centre. */
    public double scale(int variable, double mean) {
        return roots[variable] + Math.abs(mean) * weightRoot;
    }

    /** The scatter of a non-empty range, which holds until this thread's next call. */
    public Scatter rounded(int from, int to) {
        RoundedScatter scatter = scratch.get();
        scatter.load(this, from, to);
        return scatter;
    }

    public Scatter exact(int from, int to) {
        return exact.of(from, to);
    }

    private void terms(int row, DoubleDouble[] terms) {
        double weight = columns[0].weight(row);
        // Variable j is weighted only after its own products, so that each product takes the weight once.
        for (int j = 0; j < columns.length; j++) {
            terms[j].setSum(columns[j].value(row), -columns[j].centre());
            for (int k = 0; k < j; k++) {
                terms[product(j, k)].set(terms[j]).multiply(terms[k]);
            }
            DoubleDouble square = terms[product(j, j)].set(terms[j]);
            square.multiply(weighted ? terms[j].multiply(weight) : terms[j]);
        }
        terms[weightChannel].set(weight);
    }
}
