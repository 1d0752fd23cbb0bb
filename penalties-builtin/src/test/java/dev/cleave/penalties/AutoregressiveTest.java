package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static dev.cleave.penalties.Agreement.forSeries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.SegmentCost;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AutoregressiveTest {

    @ParameterizedTest
    @EnumSource
    void agreesWithItsDefinition(DataKind kind) {
        forSeries(kind, 1, false, series -> {
            int order = 3 - series.columnCount();
            Definitions exact = new Definitions(series);
            List<List<BigDecimal[]>> designs = IntStream.range(0, series.columnCount())
                    .mapToObj(column -> IntStream.rangeClosed(0, order)
                            // The lags from the nearest on, and then the row itself.
                            .map(j -> (j + 1) % (order + 1))
                            .mapToObj(lag -> exact.exactly(row -> series.value(Math.max(0, row - lag), column)))
                            .toList())
                    .toList();
            assertAgrees(
                    bind(new Autoregressive(), series, Map.of("order", order)),
                    series.size(),
                    (from, to) -> designs.stream()
                            .mapToDouble(design -> to <= order ? 0 : exact.residuals(Math.max(from, order), to, design))
                            .sum());
        });
    }

    /** The second lag is the first but for a share of 10^-15, which an exact fit would multiply by 10^30. */
    @Test
    void leavesOutALagThatAddsOnlyRounding() {
        SegmentCost cost = bind(new Autoregressive(), 1e15, 1e15, 1e15 - 1, 1e-6, 3e-6, 2e-6);
        assertThat(cost.cost(2, 5)).isCloseTo(0.5e30, within(1e20));
    }

    @Test
    void describesTheRecurrence() {
        SegmentCost cost = bind(new Autoregressive(), 0, 1, 1, 3, 5, 11, 21, 43);
        assertThat(cost.cost(0, 8)).isZero();
        assertThat((Double) cost.describe(0, 8, 0).get("lag1")).isCloseTo(1, within(1e-14));
        assertThat((Double) cost.describe(0, 8, 0).get("lag2")).isCloseTo(2, within(1e-14));
        assertThat(cost.fit(0, 8, 0).orElseThrow().applyAsDouble(7)).isCloseTo(43, within(1e-12));
        assertThat(cost.describe(0, 2, 0)).isEmpty();
    }

    @Test
    void refusesASeriesNoLongerThanItsOrder() {
        assertThatThrownBy(() -> bind(new Autoregressive(), 1, 2))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("lower the order");
    }
}
