package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static dev.cleave.penalties.Agreement.forSeries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class L1Test {

    @ParameterizedTest
    @EnumSource
    void agreesWithItsDefinition(DataKind kind) {
        forSeries(kind, 1, false, L1Test::check);
    }

    /** Ranges too long to be read, so they take further digits of the values. */
    @ParameterizedTest
    @EnumSource(names = {"WALK", "HUGE_THEN_TINY", "LEVELS_FAR_APART", "EVERY_MAGNITUDE"})
    void staysAccurateOnALongSeries(DataKind kind) {
        check(Series.of(kind.values(4000, new Random(1))));
    }

    @Test
    void takesValuesOfThreeFarScales() {
        Random random = new Random(1);
        double[] values = new double[900];
        Arrays.setAll(values, row -> Math.pow(1e40, row / 300) * (1 + 1e-14 * random.nextGaussian()));
        Series series = Series.of(values);
        for (int from = 0; from < values.length; from += 300) {
            assertAgrees(bind(new L1(), values), from + 3, from + 290, distances(series, 0, from + 3, from + 290));
        }
    }

    @Test
    void isConcaveOnlyOnOneSortedColumn() {
        assertThat(bind(new L1(), 1, 2, 2, 5).law()).contains(Law.CONCAVE);
        assertThat(bind(new L1(), 1, 5, 2).law()).contains(Law.SUPERADDITIVE);
    }

    @Test
    void describesTheMedian() {
        SegmentCost cost = bind(new L1(), 9, 1, 4, 2);
        assertThat(cost.describe(0, 3, 0)).containsExactly(entry("median", 4.0));
        assertThat(cost.describe(0, 4, 0)).containsExactly(entry("median", 3.0));
    }

    private static void check(Series series) {
        assertAgrees(
                bind(new L1(), series, Map.of()),
                series.size(),
                (from, to) -> IntStream.range(0, series.columnCount())
                        .mapToDouble(column -> distances(series, column, from, to))
                        .sum());
    }

    private static double distances(Series series, int column, int from, int to) {
        List<Integer> rows = IntStream.range(from, to)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> series.value(row, column)))
                .toList();
        BigDecimal excess =
                rows.stream().map(row -> new BigDecimal(series.weight(row))).reduce(BigDecimal.ZERO, BigDecimal::add);
        int middle = -1;
        while (excess.signum() > 0) {
            excess = excess.subtract(new BigDecimal(2 * series.weight(rows.get(++middle))));
        }
        BigDecimal median = new BigDecimal(series.value(rows.get(middle), column));
        return rows.stream()
                .map(row -> new BigDecimal(series.value(row, column))
                        .subtract(median)
                        .abs()
                        .multiply(new BigDecimal(series.weight(row))))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }
}
