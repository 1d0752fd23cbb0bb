package dev.cleave.penalties.likelihood;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Logarithm;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.Ranking;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.sums.PrefixSums;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;

/** The entropy of one column's symbols, which may have weights. */
public final class SymbolEntropy extends Entropy {

    /** The table then takes 32 KiB, which stays in the fastest cache. */
    private static final int TABULATED = 4096;

    /** With fewer symbols, hardly a range is quicker to read than to look up, and the rows' codes need not be kept. */
    private static final int MANY_SYMBOLS = 64;

    private final double[] values;
    private final List<String> texts;
    private final boolean weighted;
    private final SymbolCounts counts;
    private final double[] countTimesLog;

    // The weights in order of symbol and then row, and where each symbol's begin. Empty without weights.
    private final int[] firstOfSymbol;
    private final double[] weights;
    private final PrefixSums weightSums;

    /** Takes the texts that the column's values stand for, or none if it is numeric. */
    public SymbolEntropy(Column column, Ranking ranking, List<String> texts) {
        this(column, ranking, texts, !column.isWeighted() && ranking.values().length >= MANY_SYMBOLS);
    }

    private SymbolEntropy(Column column, Ranking ranking, List<String> texts, boolean reads) {
        super(
                reads ? Math.min(LONGEST, ranking.values().length / 2) : -1,
                ranking.values().length,
                1,
                symbolsOf(reads ? ranking.codes() : new int[0]));
        int[] codes = ranking.codes();
        this.values = ranking.values();
        this.texts = texts;
        this.weighted = column.isWeighted();
        this.counts = new SymbolCounts(codes, values.length);
        this.countTimesLog = new double[Math.min(TABULATED, codes.length + 1)];
        for (int count = 2; count < countTimesLog.length; count++) {
            countTimesLog[count] = count * Logarithm.quick(count);
        }
        this.firstOfSymbol = new int[values.length];
        for (int symbol = 1; symbol < values.length; symbol++) {
            firstOfSymbol[symbol] = firstOfSymbol[symbol - 1] + counts.before(codes.length, symbol - 1);
        }
        double[] ordered = new double[weighted ? codes.length : 0];
        for (int row = 0; row < ordered.length; row++) {
            ordered[firstOfSymbol[codes[row]] + counts.before(row, codes[row])] = column.weight(row);
        }
        this.weights = ordered;
        this.weightSums =
                new PrefixSums(ordered.length, new double[] {column.totalWeight()}, column.threads(), batch -> {
                    DoubleDouble term = new DoubleDouble();
                    for (int at = batch.from(); at < batch.to(); at++) {
                        batch.set(0, at, term.set(ordered[at]));
                    }
                });
    }

    private static IntBinaryOperator symbolsOf(int[] codes) {
        return (place, row) -> codes[row];
    }

    @Override
    protected double lookUp(int from, int to) {
        if (weighted) {
            return carefully(from, to);
        }
        double parts = 0;
        for (int symbol = 0; symbol < values.length; symbol++) {
            parts += timesLog(counts.before(to, symbol) - counts.before(from, symbol));
        }
        return withParts(from, to, parts);
    }

    @Override
    protected double withParts(int from, int to, double parts) {
        double whole = timesLog(to - from);
        double cost = whole - parts;
        // In units of the whole: 9 for its logarithm and product, 9 for those of the parts, and 1 for each addition.
        return cost >= Rounding.TRUST * Rounding.UNIT * (18 + values.length) * whole ? cost : carefully(from, to);
    }

    private double timesLog(int count) {
        return count < countTimesLog.length ? countTimesLog[count] : count * Logarithm.quick(count);
    }

    /** Adds positive terms. Only the commonest symbol's share can be so near 1 that its logarithm needs care. */
    private double carefully(int from, int to) {
        int mode = mode(from, to);
        double most = weight(from, to, mode);
        double rest = rest(from, to, mode);
        if (rest == 0) {
            return 0;
        }
        // The quick logarithm has an absolute error, which is small enough beside ln(1 + 1/16).
        double cost = most * (rest > most / 16 ? Logarithm.quick(1 + rest / most) : StrictMath.log1p(rest / most));
        for (int symbol = 0; symbol < values.length; symbol++) {
            double weight = symbol == mode ? 0 : weight(from, to, symbol);
            if (weight > 0) {
                cost += weight * Logarithm.quick((most + rest) / weight);
            }
        }
        return cost;
    }

    private int mode(int from, int to) {
        int mode = 0;
        double most = 0;
        for (int symbol = 0; symbol < values.length; symbol++) {
            double weight = weight(from, to, symbol);
            if (weight > most) {
                mode = symbol;
                most = weight;
            }
        }
        return mode;
    }

    private double rest(int from, int to, int mode) {
        double rest = 0;
        for (int symbol = 0; symbol < values.length; symbol++) {
            rest += symbol == mode ? 0 : weight(from, to, symbol);
        }
        return rest;
    }

    private double weight(int from, int to, int symbol) {
        int first = firstOfSymbol[symbol] + counts.before(from, symbol);
        int limit = firstOfSymbol[symbol] + counts.before(to, symbol);
        if (!weighted) {
            return limit - first;
        }
        double weight = weightSums.sum(first, limit, 0);
        // The factor leaves most of the allowance to the logarithm that the weight goes into.
        if (weight >= 8 * Rounding.TRUST * PrefixSums.ROW_ERROR * (limit - first) * weightSums.magnitude(0)) {
            return weight;
        }
        double sum = 0;
        double lost = 0;
        for (int at = first; at < limit; at++) {
            lost += Rounding.ofSum(sum, weights[at], sum + weights[at]);
            sum += weights[at];
        }
        return sum + lost;
    }

    @Override
    public double accurateCost(int from, int to) {
        return carefully(from, to);
    }

    @Override
    public double callWeight(int rows) {
        return isShort(rows) ? 1 + 0.4 * rows : 1 + values.length * (weighted ? 1.5 : 0.25);
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return OptionalInt.of(Math.max(1, values.length - 1));
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        int mode = mode(from, to);
        double most = weight(from, to, mode);
        Object symbol = texts.isEmpty() ? (Object) values[mode] : texts.get((int) values[mode]);
        return Descriptions.of("mode", symbol, "share", most / (most + rest(from, to, mode)));
    }
}
