package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static dev.cleave.penalties.Agreement.forSeries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.penalties.DataKind.Weights;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DevianceTest {

    @ParameterizedTest
    @EnumSource
    void bothAgreeWithTheirDefinitions(DataKind kind) {
        forSeries(kind, 1, true, series -> check(series, true));
    }

    @Test
    void poissonTakesZeros() {
        for (Weights weights : Weights.values()) {
            check(
                    DataKind.SMALL_COUNTS
                            .series(150, 1, weights, false, new Random(1))
                            .build(),
                    false);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 0.3, 0.999})
    void binomialAddsTheDeviancesOfSuccessesAndFailures(double rate) {
        Random random = new Random(2);
        double[] trials = random.doubles(80)
                .map(u -> Math.ceil(3 * u / Math.min(rate, 1 - rate)))
                .toArray();
        double[] shares = Arrays.stream(trials)
                .map(count -> Math.max(0, Math.min(count, Math.rint(rate * count + random.nextGaussian()))) / count)
                .toArray();
        Series series = Series.builder().column("share", shares).weights(trials).build();
        Definitions exact = new Definitions(series);
        BigDecimal[] successes = exact.columns().get(0);
        BigDecimal[] failures =
                Arrays.stream(successes).map(BigDecimal.ONE::subtract).toArray(BigDecimal[]::new);
        BigDecimal[] successLogs = Definitions.logs(successes);
        BigDecimal[] failureLogs = Definitions.logs(failures);

        assertAgrees(
                bind(new Binomial(), series, Map.of()),
                series.size(),
                (from, to) -> deviance(exact, successes, successLogs, true, from, to)
                        + deviance(exact, failures, failureLogs, true, from, to));
    }

    @Test
    void describeTheRate() {
        assertThat(bind(new Poisson(), 0, 3, 3).describe(0, 3, 0)).containsExactly(entry("rate", 2.0));
        assertThat(bind(new Exponential(), 1, 7).describe(0, 2, 0))
                .containsExactly(entry("mean", 4.0), entry("rate", 0.25));
    }

    @Test
    void refuseValuesOutsideTheirDomainsByRow() {
        assertThatThrownBy(() -> bind(new Poisson(), 3, 0, -1))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContainingAll("row 2", "column 'value' has -1,", "0 or more");
        assertThatThrownBy(() -> bind(new Exponential(), 3, 0)).hasMessageContainingAll("row 1", "above 0");
        assertThatThrownBy(() -> bind(new Exponential(), 3, 1e-200)).hasMessageContainingAll("row 1", "rescale");
    }

    private static void check(Series series, boolean positive) {
        Definitions exact = new Definitions(series);
        List<BigDecimal[]> columns = exact.columns();
        List<BigDecimal[]> logs = columns.stream().map(Definitions::logs).toList();
        for (boolean poisson : positive ? List.of(true, false) : List.of(true)) {
            assertAgrees(
                    bind(poisson ? new Poisson() : new Exponential(), series, Map.of()),
                    series.size(),
                    (from, to) -> IntStream.range(0, columns.size())
                            .mapToDouble(j -> deviance(exact, columns.get(j), logs.get(j), poisson, from, to))
                            .sum());
        }
    }

    private static double deviance(
            Definitions exact, BigDecimal[] x, BigDecimal[] logs, boolean poisson, int from, int to) {
        if (IntStream.range(from, to).allMatch(row -> x[row].equals(x[from]))) {
            return 0;
        }
        BigDecimal logMean =
                Definitions.log(exact.sum(from, to, row -> x[row]).divide(exact.weight(from, to), Definitions.DIGITS));
        BigDecimal half = exact.sum(
                from, to, row -> poisson ? x[row].multiply(logs[row].subtract(logMean)) : logMean.subtract(logs[row]));
        return 2 * half.doubleValue();
    }
}
