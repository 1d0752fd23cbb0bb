package dev.cleave.penalties.shape;

import dev.cleave.penalties.arithmetic.Logarithm;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.likelihood.Entropy;
import dev.cleave.penalties.threads.Lazy;
import dev.cleave.penalties.threads.PerThread;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The length of a range times the entropy of its names, added up over the widths: {@code sum(c ln(m / c))}. */
public final class NameEntropy extends Entropy {

    /** Rows between stored counts. Counting the loose rows at both ends then takes less time than the entropy. */
    private static final int STRIDE = 64;

    private final List<Column> columns;
    private final Names names;
    private final int[][] countsBefore;
    private final double[] timesLog;
    private final double trustedShare;
    private final PerThread<int[]> longCounts;

    private final Lazy<Double> noiseGain;

    public NameEntropy(List<Column> columns, Names names) {
        super(LONGEST, names.symbols(), names.widths(), names::symbol);
        this.columns = columns;
        this.names = names;
        this.countsBefore = new int[names.rows() / STRIDE + 1][];
        countsBefore[0] = new int[names.symbols()];
        for (int mark = 1; mark < countsBefore.length; mark++) {
            countsBefore[mark] = countsBefore[mark - 1].clone();
            names.count((mark - 1) * STRIDE, mark * STRIDE, countsBefore[mark]);
        }
        double[] table = new double[names.rows() + 1];
        for (int count = 2; count < table.length; count++) {
            table[count] = count * Logarithm.quick(count);
        }
        this.timesLog = table;
        // As in the entropy of symbols: 18 roundings in the logarithms and products, and one for each addition.
        this.trustedShare = Rounding.TRUST * Rounding.UNIT * (18 + Math.max(names.symbols(), names.widths() * LONGEST));
        this.longCounts = new PerThread<>(() -> new int[names.symbols()]);
        this.noiseGain = new Lazy<>(() -> ShuffledGain.price(names, table));
    }

    /** The counts, the table of logarithms, the names, and for a while each column's sums. */
    public static double bytesPerRow(int columns) {
        return (double) Integer.BYTES * Names.MOST_SYMBOLS / STRIDE + Double.BYTES + 4 + (double) Long.BYTES * columns;
    }

    @Override
    protected double lookUp(int from, int to) {
        return withParts(from, to, parts(counts(from, to)));
    }

    @Override
    protected double withParts(int from, int to, double parts) {
        double whole = names.widths() * timesLog[to - from];
        return whole - parts >= trustedShare * whole ? whole - parts : accurateCost(from, to);
    }

    /** Four totals let the additions overlap; the symbols are a multiple of the four widths. */
    private double parts(int[] counts) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int symbol = 0; symbol < counts.length - 3; symbol += 4) {
            a += timesLog[counts[symbol]];
            b += timesLog[counts[symbol + 1]];
            c += timesLog[counts[symbol + 2]];
            d += timesLog[counts[symbol + 3]];
        }
        return (a + b) + (c + d);
    }

    private int[] counts(int from, int to) {
        int first = nearestMark(from);
        int last = nearestMark(to);
        int[] counts = longCounts.get();
        int[] lower = countsBefore[first];
        int[] upper = countsBefore[last];
        for (int symbol = 0; symbol < counts.length; symbol++) {
            counts[symbol] = upper[symbol] - lower[symbol];
        }
        names.count(from, first * STRIDE, counts);
        names.count(last * STRIDE, to, counts);
        return counts;
    }

    private int nearestMark(int position) {
        return Math.min((position + STRIDE / 2) / STRIDE, countsBefore.length - 1);
    }

    /** Adds positive terms, so nothing cancels. */
    @Override
    public double accurateCost(int from, int to) {
        double cost = 0;
        for (int count : counts(from, to)) {
            if (count > 0) {
                cost += count * StrictMath.log1p((double) (to - from - count) / count);
            }
        }
        return cost;
    }

    @Override
    public OptionalDouble noiseGain() {
        return OptionalDouble.of(noiseGain.get());
    }

    @Override
    public double callWeight(int rows) {
        return 2 + 0.45 * Math.min(rows, LONGEST);
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return OptionalInt.of(Math.max(1, names.symbols() - names.widths()));
    }

    @Override
    public Map<String, Object> describe(int from, int to, int index) {
        Map<String, Object> description = Descriptions.meanAndDeviation(columns.get(index), from, to);
        description.put("window", (double) names.window());
        return description;
    }
}
