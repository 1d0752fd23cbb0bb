package dev.cleave.penalties.scatter;

import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.threads.Lazy;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The scatter of any range without any rounding: the last resort, for fits so close that no fixed number of digits
 * would do. It takes microseconds and allocates. Its prefix sums, kept every few rows, are built on first need.
 */
public final class ExactMoments {

    /** Rows between stored sums: a call adds at most this many, and the sums take a few bytes a row. */
    private static final int STRIDE = 16;

    private final List<Column> columns;
    private final Lazy<int[]> exponents = new Lazy<>(this::findExponents);
    private final Lazy<BigInteger[][]> prefixSums = new Lazy<>(this::buildPrefixSums);

    public ExactMoments(List<Column> columns) {
        this.columns = columns;
    }

    /** Whether a range is short enough to need no prefix sums. */
    public static boolean readsRows(int from, int to) {
        return to - from <= 2 * STRIDE;
    }

    /** The scatter of a non-empty range. */
    public Scatter of(int from, int to) {
        BigInteger[] moments = zeros();
        if (readsRows(from, to)) {
            add(from, to, moments);
        } else {
            BigInteger[][] prefixes = prefixSums.get();
            int first = (from + STRIDE / 2) / STRIDE;
            int last = Math.min((to + STRIDE / 2) / STRIDE, prefixes.length - 1);
            Arrays.setAll(moments, cell -> prefixes[last][cell].subtract(prefixes[first][cell]));
            add(from, first * STRIDE, moments);
            add(last * STRIDE, to, moments);
        }
        return new ExactScatter(moments, exponents.get());
    }

    /** Adds the rows between two positions, or subtracts them if the positions are reversed. */
    private void add(int from, int to, BigInteger[] moments) {
        int[] units = exponents.get();
        int variables = columns.size();
        BigInteger[] values = new BigInteger[variables + 1];
        values[variables] = BigInteger.ONE;
        for (int row = Math.min(from, to); row < Math.max(from, to); row++) {
            BigInteger weight = whole(Math.signum(to - from) * columns.get(0).weight(row), units[variables]);
            for (int j = 0, cell = 0; j <= variables; j++) {
                if (j < variables) {
                    values[j] = whole(columns.get(j).value(row), units[j]);
                }
                BigInteger weighted = values[j].multiply(weight);
                for (int k = 0; k <= j; k++, cell++) {
                    moments[cell] = moments[cell].add(weighted.multiply(values[k]));
                }
            }
        }
    }

    private BigInteger[] zeros() {
        BigInteger[] moments = new BigInteger[Scatter.cell(columns.size() + 1, 0)];
        Arrays.fill(moments, BigInteger.ZERO);
        return moments;
    }

    private BigInteger[][] buildPrefixSums() {
        BigInteger[][] prefixes = new BigInteger[columns.get(0).size() / STRIDE + 1][];
        prefixes[0] = zeros();
        for (int mark = 1; mark < prefixes.length; mark++) {
            prefixes[mark] = prefixes[mark - 1].clone();
            add((mark - 1) * STRIDE, mark * STRIDE, prefixes[mark]);
        }
        return prefixes;
    }

    private int[] findExponents() {
        int[] units = new int[columns.size() + 1];
        Arrays.setAll(units, j -> lowestBit(j < columns.size() ? columns.get(j)::value : columns.get(0)::weight));
        return units;
    }

    /** The exponent of the largest power of two that divides every row's value. */
    private int lowestBit(IntToDoubleFunction valueOfRow) {
        int lowest = Double.MAX_EXPONENT;
        for (int row = 0; row < columns.get(0).size(); row++) {
            double x = valueOfRow.applyAsDouble(row);
            if (x != 0) {
                lowest = Math.min(lowest, lastPlace(x) + Long.numberOfTrailingZeros(significand(x)));
            }
        }
        return lowest;
    }

    private static BigInteger whole(double x, int exponent) {
        return BigInteger.valueOf(significand(x)).shiftLeft(lastPlace(x) - exponent);
    }

    private static long significand(double x) {
        return (long) Math.scalb(x, -lastPlace(x));
    }

    private static int lastPlace(double x) {
        return Math.getExponent(x) - 52;
    }
}
