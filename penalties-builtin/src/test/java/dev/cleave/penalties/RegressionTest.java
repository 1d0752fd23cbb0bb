package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static dev.cleave.penalties.Agreement.forSeries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.penalties.DataKind.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegressionTest {

    @ParameterizedTest
    @EnumSource
    void agreesWithItsDefinition(DataKind kind) {
        forSeries(kind, 2, false, RegressionTest::check);
    }

    @Test
    void describesManyColumnsOnFewRowsAndOnMany() {
        Random random = new Random(1);
        double[][] columns = new double[60][];
        Arrays.setAll(columns, j -> random.doubles(300).toArray());
        Arrays.setAll(columns[0], row -> 2 * columns[1][row] - 3 * columns[9][row]);
        Series.Builder builder = Series.builder();
        for (int j = 0; j < columns.length; j++) {
            builder.column("c" + j, columns[j]);
        }
        SegmentCost cost = Agreement.bind(new Regression(), builder.build(), Map.of());

        for (int to : new int[] {20, 60, 300}) {
            assertThat(cost.cost(0, to)).isZero();
            assertThat((Double) cost.describe(0, to, 1).get("coefficient")).isCloseTo(2, within(1e-9));
            assertThat((Double) cost.describe(0, to, 9).get("coefficient")).isCloseTo(-3, within(1e-9));
        }
    }

    @Test
    void takesAnIndicatorForEveryLabel() {
        Random random = new Random(1);
        int[] labels = random.ints(120, 0, 3).toArray();
        Series.Builder builder = DataKind.WALK.series(120, 1, Weights.NONE, false, random);
        for (int label : List.of(0, 1, 2)) {
            builder.column(
                    "is" + label,
                    Arrays.stream(labels).mapToDouble(x -> x == label ? 1 : 0).toArray());
        }
        check(builder.build());
    }

    @Test
    void describesTheFitOfTheNamedTarget() {
        Series series = Series.builder()
                .column("a", new double[] {0, 1, 0, 1, 2})
                .column("Sales", new double[] {5, 7, 2, 4, 9})
                .column("b", new double[] {0, 0, 1, 1, 0})
                .build();
        SegmentCost cost = bind(new Regression(), series, Map.of("target", "sales"));
        assertThat(cost.cost(0, 5)).isZero();
        assertThat((Double) cost.describe(0, 5, 0).get("coefficient")).isCloseTo(2, within(1e-14));
        assertThat((Double) cost.describe(0, 5, 1).get("intercept")).isCloseTo(5, within(1e-14));
        assertThat((Double) cost.describe(0, 5, 2).get("coefficient")).isCloseTo(-3, within(1e-14));
        assertThat(cost.fit(0, 5, 1).orElseThrow().applyAsDouble(3)).isCloseTo(4, within(1e-14));
        assertThat(cost.fit(0, 5, 0)).isEmpty();
        assertThatThrownBy(() -> bind(new Regression(), series, Map.of("target", "price")))
                .hasMessageContainingAll("'price'", "a, Sales, b");
    }

    @Test
    void refusesOneColumn() {
        assertThatThrownBy(() -> bind(new Regression(), 1, 2, 3))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("use linear");
    }

    private static void check(Series series) {
        Definitions exact = new Definitions(series);
        List<BigDecimal[]> variables = new ArrayList<>(exact.columns());
        variables.add(variables.remove(0));
        assertAgrees(
                bind(new Regression(), series, Map.of()),
                series.size(),
                (from, to) -> exact.residuals(from, to, variables));
    }
}
