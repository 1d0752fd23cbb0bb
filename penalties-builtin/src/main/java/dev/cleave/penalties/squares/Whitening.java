package dev.cleave.penalties.squares;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowByRow;
import java.util.ArrayList;
import java.util.List;

/** Combinations of the columns that have variance 1 and no correlation over the whole series. */
public final class Whitening {

    /** A column that keeps less of its spread than this, once the earlier ones are taken out, only repeats them. */
    private static final double REPEATS = 1e-5;

    private Whitening() {}

    /** Gives each combination's factors, by the modified Gram-Schmidt process. There is at least one. */
    public static List<double[]> of(List<Column> columns) {
        List<double[]> combinations = new ArrayList<>();
        List<double[]> whitened = new ArrayList<>();
        for (int j = 0; j < columns.size(); j++) {
            Column column = columns.get(j);
            double[] rest = deviations(column);
            double[] factors = new double[columns.size()];
            factors[j] = 1;
            double spread = Math.sqrt(covariance(column, rest, rest));
            for (int k = 0; k < whitened.size(); k++) {
                double shared = covariance(column, rest, whitened.get(k));
                subtract(rest, shared, whitened.get(k));
                subtract(factors, shared, combinations.get(k));
            }
            double left = Math.sqrt(covariance(column, rest, rest));
            if (left > REPEATS * spread && left > rounding(columns, factors)) {
                whitened.add(divide(rest, left));
                combinations.add(divide(factors, left));
            }
        }
        return combinations.isEmpty() ? List.of(new double[columns.size()]) : List.copyOf(combinations);
    }

    /** A unit in the last place of each column, which on a large offset can be more than the share above. */
    private static double rounding(List<Column> columns, double[] factors) {
        double size = 0;
        for (int j = 0; j < factors.length; j++) {
            size += Math.abs(factors[j]) * Math.ulp(columns.get(j).centre());
        }
        return size;
    }

    private static double[] deviations(Column column) {
        DoubleDouble mean = RowByRow.mean(column, 0, column.size());
        double[] deviations = new double[column.size()];
        for (int row = 0; row < deviations.length; row++) {
            deviations[row] = (column.value(row) - mean.value()) - mean.rest();
        }
        return deviations;
    }

    private static double covariance(Column weights, double[] a, double[] b) {
        double sum = 0;
        double lost = 0;
        for (int row = 0; row < a.length; row++) {
            double term = weights.weight(row) * a[row] * b[row];
            lost += Rounding.ofSum(sum, term, sum + term);
            sum += term;
        }
        return (sum + lost) / weights.totalWeight();
    }

    private static void subtract(double[] vector, double times, double[] other) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] -= times * other[i];
        }
    }

    private static double[] divide(double[] vector, double divisor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= divisor;
        }
        return vector;
    }
}
