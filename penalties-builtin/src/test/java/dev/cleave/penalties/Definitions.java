package dev.cleave.penalties;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.cleave.api.Series;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sums over a range of rows in BigDecimal, from which the tests spell out each penalty's definition. */
final class Definitions {

    static final MathContext DIGITS = new MathContext(110);
    private static final BigDecimal LOG_2 = logNearOne(BigDecimal.valueOf(2));

    private final BigDecimal[] weights;
    private final Series series;

    Definitions(Series series) {
        this.series = series;
        this.weights = exactly(series::weight);
    }

    BigDecimal[] exactly(IntToDoubleFunction values) {
        return IntStream.range(0, series.size())
                .mapToObj(row -> new BigDecimal(values.applyAsDouble(row)))
                .toArray(BigDecimal[]::new);
    }

    BigDecimal[] column(int column) {
        return exactly(row -> series.value(row, column));
    }

    List<BigDecimal[]> columns() {
        return IntStream.range(0, series.columnCount()).mapToObj(this::column).toList();
    }

    /** The weighted sum, exactly. */
    BigDecimal sum(int from, int to, IntFunction<BigDecimal> term) {
        BigDecimal sum = ZERO;
        for (int row = from; row < to; row++) {
            sum = sum.add(weights[row].multiply(term.apply(row)));
        }
        return sum;
    }

    BigDecimal weight(int from, int to) {
        return sum(from, to, row -> ONE);
    }

    /** The centred products times the range's weight, exactly. */
    BigDecimal[][] scaledScatter(int from, int to, List<BigDecimal[]> variables) {
        BigDecimal weight = weight(from, to);
        List<BigDecimal> sums =
                variables.stream().map(x -> sum(from, to, row -> x[row])).toList();
        BigDecimal[][] scatter = new BigDecimal[sums.size()][sums.size()];
        for (int j = 0; j < scatter.length; j++) {
            for (int k = 0; k <= j; k++) {
                BigDecimal[] x = variables.get(j);
                BigDecimal[] y = variables.get(k);
                scatter[j][k] = sum(from, to, row -> x[row].multiply(y[row]))
                        .multiply(weight)
                        .subtract(sums.get(j).multiply(sums.get(k)));
                scatter[k][j] = scatter[j][k];
            }
        }
        return scatter;
    }

    /** The least squared residuals of the last variable on a constant and the others: a ratio of determinants. */
    double residuals(int from, int to, List<BigDecimal[]> variables) {
        BigDecimal[][] scatter = scaledScatter(from, to, variables);
        List<Integer> kept = new ArrayList<>();
        for (int j = 0; j < scatter.length - 1; j++) {
            kept.add(j);
            if (determinant(scatter, kept, kept).signum() == 0
                    || addsOnlyRounding(from, to, variables.get(j), scatter, kept)) {
                kept.remove(kept.size() - 1);
            }
        }
        BigDecimal divisor = determinant(scatter, kept, kept).multiply(weight(from, to));
        kept.add(scatter.length - 1);
        return determinant(scatter, kept, kept).divide(divisor, DIGITS).doubleValue();
    }

    /**
     * Whether the earlier regressors explain the last one but for residuals that are negligible beside its variance,
     * the size of its values and its steps. The manual leaves such a column out of the fit.
     */
    private boolean addsOnlyRounding(int from, int to, BigDecimal[] x, BigDecimal[][] scatter, List<Integer> kept) {
        List<Integer> earlier = kept.subList(0, kept.size() - 1);
        int last = kept.get(earlier.size());
        BigDecimal left = determinant(scatter, kept, kept).divide(determinant(scatter, earlier, earlier), DIGITS);
        if (left.divide(scatter[last][last], DIGITS).doubleValue() > 0x1p-34) {
            return false;
        }
        double size = Math.sqrt(sum(from, to, row -> x[row].pow(2))
                .divide(weight(from, to), DIGITS)
                .doubleValue());
        double finestStep = IntStream.range(1, x.length)
                .mapToDouble(row -> x[row].subtract(x[row - 1]).abs().doubleValue())
                .filter(step -> step > 0)
                .min()
                .orElseThrow();
        double lightest = Collections.min(List.of(weights)).doubleValue();
        double residual = Math.min(0x1p-47 * size, 0x1p-10 * finestStep);
        return left.divide(weight(from, to), DIGITS).doubleValue() <= (to - from) * lightest * residual * residual;
    }

    double squares(int from, int to, BigDecimal[] values) {
        return residuals(from, to, List.<BigDecimal[]>of(values));
    }

    static BigDecimal determinant(BigDecimal[][] matrix, List<Integer> rows, List<Integer> columns) {
        BigDecimal sum = rows.isEmpty() ? ONE : ZERO;
        for (int i = 0; i < columns.size(); i++) {
            List<Integer> others = new ArrayList<>(columns);
            BigDecimal term = matrix[rows.get(0)][others.remove(i)].multiply(
                    determinant(matrix, rows.subList(1, rows.size()), others));
            sum = i % 2 == 0 ? sum.add(term) : sum.subtract(term);
        }
        return sum;
    }

    static BigDecimal[] logs(BigDecimal[] values) {
        return Arrays.stream(values).map(x -> x.signum() == 0 ? ZERO : log(x)).toArray(BigDecimal[]::new);
    }

    static BigDecimal log(BigDecimal x) {
        int exponent = Math.getExponent(x.doubleValue() * Math.sqrt(2));
        BigDecimal reduced = x.multiply(new BigDecimal(Math.scalb(1.0, -exponent)), DIGITS);
        return logNearOne(reduced).add(LOG_2.multiply(BigDecimal.valueOf(exponent)), DIGITS);
    }

    private static BigDecimal logNearOne(BigDecimal x) {
        BigDecimal power = x.subtract(ONE).divide(x.add(ONE), DIGITS);
        BigDecimal square = power.multiply(power, DIGITS);
        BigDecimal sum = ZERO;
        for (int odd = 1; power.signum() != 0 && power.scale() - power.precision() < DIGITS.getPrecision(); odd += 2) {
            sum = sum.add(power.divide(BigDecimal.valueOf(odd), DIGITS));
            power = power.multiply(square, DIGITS);
        }
        return sum.add(sum, DIGITS);
    }
}
