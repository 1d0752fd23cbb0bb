package dev.cleave.penalties.scatter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.threads.Threads;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The error that a rounded scatter states covers its distance from the exact one, however little the fit leaves. */
class ScatterTest {

    private static final int ROWS = 4000 * Integer.getInteger("rounds", 1);

    @ParameterizedTest
    @CsvSource({"1, 0, false", "1, 1e-9, true", "2, 0, true", "2, 1e-4, false", "4, 1e-12, false", "4, 1e-6, true"})
    void theStatedErrorHolds(int regressors, double noise, boolean weighted) {
        Random random = new Random(regressors);
        Moments moments = new Moments(nearlyCollinear(regressors, noise, weighted, random));
        int[] checked = new int[Precision.RISING.size() - 1];
        for (int range = 0; range < 150; range++) {
            int length = regressors + 2 + (int) Math.pow(ROWS / 2.0, random.nextDouble());
            int from = random.nextInt(ROWS - length);
            for (int tier = 0; tier < checked.length; tier++) {
                Scatter rounded = moments.scatter(from, from + length, Precision.RISING.get(tier));
                Scatter exact = moments.scatter(from, from + length, Precision.EXACT);
                for (int j = 0; j <= regressors; j++) {
                    assertThat(Math.abs(rounded.squares(j) - exact.squares(j)))
                            .isLessThanOrEqualTo(rounded.error(j) + 4 * Math.ulp(exact.squares(j)));
                    checked[tier] += j == regressors ? 1 : 0;
                    if (rounded.squares(j) <= Rounding.CLEAR * rounded.error(j)) {
                        break;
                    }
                    rounded.eliminate(j);
                    exact.eliminate(j);
                }
            }
        }
        assertThat(Arrays.stream(checked).min().orElseThrow()).isGreaterThan(100);
    }

    /** Counters that rise at nearly the same rate, and last a combination of them. */
    private static List<Column> nearlyCollinear(int regressors, double noise, boolean weighted, Random random) {
        Series.Builder builder = Series.builder();
        double[] target = random.doubles(ROWS).map(draw -> noise * draw).toArray();
        for (int j = 0; j < regressors; j++) {
            double[] counter = random.doubles(ROWS, 1, 2).toArray();
            for (int row = 1; row < ROWS; row++) {
                counter[row] += counter[row - 1];
            }
            double slope = random.nextGaussian();
            Arrays.setAll(target, row -> target[row] + slope * counter[row]);
            builder.column("x" + j, counter);
        }
        builder.column("y", target);
        Series series =
                (weighted ? builder.weights(random.doubles(ROWS, 0.1, 10).toArray()) : builder).build();
        return Column.of(series, new Threads(Workers.of(1, Runnable::run)));
    }
}
