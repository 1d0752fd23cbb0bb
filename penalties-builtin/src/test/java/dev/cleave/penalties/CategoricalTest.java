package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static dev.cleave.penalties.Agreement.forSeries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CategoricalTest {

    @ParameterizedTest
    @EnumSource(names = {"SMALL_COUNTS", "CONSTANT_RUNS", "CONSTANT", "HUGE_THEN_TINY"})
    void agreesWithItsDefinition(DataKind kind) {
        forSeries(
                kind,
                1,
                false,
                series -> assertAgrees(
                        bind(new Categorical(), series, Map.of()),
                        series.size(),
                        (from, to) -> IntStream.range(0, series.columnCount())
                                .mapToDouble(column -> entropy(series, column, from, to))
                                .sum()));
    }

    @Test
    void agreesOnManySymbolsWhoseShortRangesAreRead() {
        Random random = new Random(1);
        double[] values = new double[600];
        for (int row = 1; row < values.length; row++) {
            values[row] = random.nextBoolean() ? values[row - 1] : random.nextInt(150);
        }
        Series series = Series.of(values);

        assertAgrees(bind(new Categorical(), values), values.length, (from, to) -> entropy(series, 0, from, to));
    }

    @Test
    void keepsItsDigitsWithOneOddSymbolInAMillion() {
        double[] values = new double[1_000_000];
        values[5] = 1;
        double expected = Math.log(1e6) - 999_999 * Math.log1p(-1e-6);
        assertAgrees(bind(new Categorical(), values), 0, values.length, expected);
    }

    @Test
    void describesTheCommonestSymbol() {
        Series series = Series.builder()
                .textColumn("state", new double[] {2, 2, 0, 2}, List.of("on", "unused", "off"))
                .build();
        SegmentCost cost = bind(new Categorical(), series, Map.of());
        assertThat(cost.describe(0, 4, 0)).containsExactly(entry("mode", "off"), entry("share", 0.75));
        assertThat(cost.degreesOfFreedom()).hasValue(1);
    }

    @Test
    void refusesMeasurements() {
        assertThatThrownBy(() -> bind(new Categorical(), DataKind.WALK.values(5000, new Random(1))))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContainingAll("5000 different values", "4096");
    }

    private static double entropy(Series series, int column, int from, int to) {
        Map<Double, BigDecimal> counts = new HashMap<>();
        for (int row = from; row < to; row++) {
            counts.merge(series.value(row, column) + 0.0, new BigDecimal(series.weight(row)), BigDecimal::add);
        }
        BigDecimal all = counts.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return counts.values().stream()
                .mapToDouble(count ->
                        count.doubleValue() * Math.log1p(all.subtract(count).doubleValue() / count.doubleValue()))
                .sum();
    }
}
