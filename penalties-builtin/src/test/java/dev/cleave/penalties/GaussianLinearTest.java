package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static dev.cleave.penalties.Agreement.forSeries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.SegmentCost;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GaussianLinearTest {

    @ParameterizedTest
    @EnumSource(names = {"STEPS", "WALK", "SMALL_COUNTS", "OFFSET", "FILL_VALUE", "CONSTANT_RUNS", "NEARLY_STRAIGHT"})
    void agreesWithItsDefinition(DataKind kind) {
        double floor = 0.3;
        forSeries(kind, 1, false, series -> {
            Definitions exact = new Definitions(series);
            BigDecimal[] times = exact.exactly(series::time);
            List<BigDecimal[]> columns = exact.columns();
            assertAgrees(
                    bind(new GaussianLinear(), series, Map.of("min-variance", floor)), series.size(), (from, to) -> {
                        double weight = exact.weight(from, to).doubleValue();
                        return columns.stream()
                                .mapToDouble(y -> exact.residuals(from, to, List.of(times, y)) / weight / floor)
                                .map(ratio -> weight * (ratio < 1 ? ratio : 1 + Math.log(ratio)))
                                .sum();
                    });
        });
    }

    @Test
    void aSteepTrendChangesNoCost() {
        Random random = new Random(1);
        double[] noise = IntStream.range(0, 400)
                .mapToDouble(row -> random.nextInt(row < 200 ? 5 : 50))
                .toArray();
        double[] rising = IntStream.range(0, 400)
                .mapToDouble(row -> 1000 * row + noise[row])
                .toArray();
        assertAgrees(bind(new GaussianLinear(), rising), 400, bind(new GaussianLinear(), noise));
    }

    @Test
    void describesTheLineAndTheSpreadAboutIt() {
        SegmentCost cost = bind(new GaussianLinear(), 1, 1, 3, 7);
        assertThat(cost.describe(0, 4, 0)).containsEntry("slope", 2.0).containsEntry("first", 0.0);
        assertThat((Double) cost.describe(0, 4, 0).get("sd")).isCloseTo(1, within(1e-15));
        assertThat(cost.fit(0, 4, 0).orElseThrow().applyAsDouble(3)).isEqualTo(6);
        assertThat(cost.degreesOfFreedom()).hasValue(3);
    }
}
