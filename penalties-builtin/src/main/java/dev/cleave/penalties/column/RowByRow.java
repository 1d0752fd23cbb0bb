package dev.cleave.penalties.column;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Rounding;
import java.util.Arrays;

/** Statistics of a range to the last digit, in time linear in its length. */
public final class RowByRow {

    /** What rounding takes is carried into a sum after this many rows. A carry in every row would stall the loop. */
    private static final int BATCH = 32;

    private RowByRow() {}

    /** The weighted mean of a non-empty range. */
    public static DoubleDouble mean(Column column, int from, int to) {
        DoubleDouble sum = new DoubleDouble();
        if (column.isConstant(from, to)) {
            return sum.set(column.value(from));
        }
        for (int start = from; start < to; start += Math.min(BATCH, to - start)) {
            addBatch(sum, column, start, start + Math.min(BATCH, to - start));
        }
        return sum.divide(weight(column, from, to));
    }

    private static void addBatch(DoubleDouble total, Column column, int from, int to) {
        double sum = 0;
        double lost = 0;
        for (int row = from; row < to; row++) {
            double value = column.value(row);
            double weight = column.weight(row);
            double term = value * weight;
            lost += Rounding.ofSum(sum, term, sum + term) + Rounding.ofProduct(value, weight, term);
            sum += term;
        }
        total.add(sum, lost);
    }

    public static DoubleDouble weight(Column column, int from, int to) {
        DoubleDouble weight = new DoubleDouble();
        if (!column.isWeighted()) {
            return weight.set(to - from);
        }
        for (int row = from; row < to; row++) {
            weight.add(column.weight(row));
        }
        return weight;
    }

    /** The weighted squared deviations from the mean. */
    public static DoubleDouble squares(Column column, int from, int to) {
        return products(column, column, from, to);
    }

    /** The weighted products of two columns' deviations from their means. */
    public static DoubleDouble products(Column a, Column b, int from, int to) {
        DoubleDouble products = new DoubleDouble();
        if (a.isConstant(from, to) || b.isConstant(from, to)) {
            return products;
        }
        // Distances from a double are exact. From a double-double mean they are not, which shows if one row has all the
        // weight.
        double nearA = mean(a, from, to).value();
        double nearB = a.equals(b) ? nearA : mean(b, from, to).value();
        DoubleDouble sumA = new DoubleDouble();
        DoubleDouble sumB = new DoubleDouble();
        DoubleDouble term = new DoubleDouble();
        DoubleDouble factor = new DoubleDouble();
        for (int row = from; row < to; row++) {
            sumB.add(factor.setSum(b.value(row), -nearB).multiply(b.weight(row)));
            products.add(term.setSum(a.value(row), -nearA).multiply(factor));
            sumA.add(term.setSum(a.value(row), -nearA).multiply(a.weight(row)));
        }
        return products.subtractProduct(sumA.divide(weight(a, from, to)), sumB);
    }

    /** The weighted distances from a given value. */
    public static double distances(Column column, int from, int to, double centre) {
        double sum = 0;
        double lost = 0;
        for (int row = from; row < to; row++) {
            double term = column.weight(row) * Math.abs(column.value(row) - centre);
            lost += Rounding.ofSum(sum, term, sum + term);
            sum += term;
        }
        return sum + lost;
    }

    /** The weighted median of a non-empty range, by sorting; where two values share the middle, their mean. */
    public static double median(Column column, int from, int to) {
        double[] sorted = new double[to - from];
        Arrays.setAll(sorted, i -> column.value(from + i));
        Arrays.sort(sorted);
        if (!column.isWeighted()) {
            return between(sorted[(sorted.length - 1) / 2], sorted[sorted.length / 2]);
        }
        int low = 0;
        int high = sorted.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (excessAbove(column, from, to, sorted[middle]) > 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        double median = sorted[low];
        if (excessAbove(column, from, to, median) < 0) {
            return median;
        }
        return between(
                median,
                Arrays.stream(sorted).filter(x -> x > median).findFirst().orElse(median));
    }

    /** The middle of two values, without overflow. */
    public static double between(double low, double high) {
        return low == high ? low : low / 2 + high / 2;
    }

    /** The weight of the rows above a value, less that of the others. */
    private static double excessAbove(Column column, int from, int to, double value) {
        DoubleDouble excess = new DoubleDouble();
        for (int row = from; row < to; row++) {
            excess.add(column.value(row) > value ? column.weight(row) : -column.weight(row));
        }
        return excess.value();
    }
}
