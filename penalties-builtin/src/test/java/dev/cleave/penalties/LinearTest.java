package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static dev.cleave.penalties.Agreement.forSeries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.penalties.DataKind.Weights;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinearTest {

    @ParameterizedTest
    @EnumSource
    void agreesWithItsDefinition(DataKind kind) {
        forSeries(kind, 1, false, LinearTest::check);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.7e9, 1.7e12, 1.7e18})
    void takesEpochTimesThatRepeatAndStepBack(double epoch) {
        Random random = new Random(1);
        double[] times = random.ints(150, -1, 4).asDoubleStream().toArray();
        Arrays.parallelPrefix(times, Double::sum);
        Arrays.setAll(times, row -> epoch + times[row] * (epoch / 1.7e9));
        for (DataKind kind : List.of(DataKind.WALK, DataKind.OFFSET, DataKind.FILL_VALUE)) {
            check(kind.series(times.length, 1, Weights.NONE, false, random)
                    .times(times)
                    .build());
        }
    }

    @Test
    void staysAccurateOnALongSeries() {
        check(Series.of(DataKind.WALK.values(30_000, new Random(1))));
    }

    @Test
    void aRampThatIsStraightButForRoundingCostsNothing() {
        double[] values = new double[3000];
        Arrays.setAll(values, row -> row < 1000 ? 50 + 0.1 * row : 150 - 0.07 * (row - 1000));
        values[2500] += 1e-10;
        SegmentCost cost = bind(new Linear(), values);
        for (int[] range : new int[][] {{0, 1001}, {1000, 2500}, {2501, 3000}, {17, 20}}) {
            assertAgrees(cost, range[0], range[1], 0);
        }
        Definitions exact = new Definitions(Series.of(values));
        List<BigDecimal[]> variables = List.of(exact.exactly(row -> row), exact.column(0));
        for (int[] range : new int[][] {{0, 1002}, {999, 2000}, {2400, 2501}}) {
            assertAgrees(cost, range[0], range[1], exact.residuals(range[0], range[1], variables));
        }
    }

    @Test
    void fitsALevelWhereTimeStandsStill() {
        Series series = Series.builder()
                .column("y", new double[] {1, 3, 5, 9})
                .times(new double[] {7, 7, 7, 8})
                .build();
        SegmentCost cost = bind(new Linear(), series, Map.of());
        assertThat(cost.cost(0, 2)).isEqualTo(2);
        assertThat(cost.describe(0, 3, 0)).containsEntry("slope", 0.0).containsEntry("first", 3.0);
    }

    @Test
    void describesTheLine() {
        SegmentCost cost = bind(new Linear(), 9, 1, 3, 5, 7);
        assertThat(cost.describe(1, 5, 0))
                .containsExactly(entry("slope", 2.0), entry("first", 1.0), entry("last", 7.0), entry("mean", 4.0));
        assertThat(cost.fit(1, 5, 0).orElseThrow().applyAsDouble(3)).isEqualTo(5);
        assertThat(cost.degreesOfFreedom()).hasValue(2);
    }

    private static void check(Series series) {
        Definitions exact = new Definitions(series);
        BigDecimal[] times = exact.exactly(series::time);
        List<BigDecimal[]> columns = exact.columns();
        assertAgrees(
                bind(new Linear(), series, Map.of()),
                series.size(),
                (from, to) -> columns.stream()
                        .mapToDouble(y -> exact.residuals(from, to, List.of(times, y)))
                        .sum());
    }
}
