package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static org.assertj.core.api.Assertions.assertThat;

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

class MahalanobisTest {

    @ParameterizedTest
    @EnumSource(names = "CONSTANT", mode = EnumSource.Mode.EXCLUDE)
    void agreesWithItsDefinition(DataKind kind) {
        for (Weights weights : List.of(Weights.NONE, Weights.ORDINARY)) {
            Random random = new Random(1);
            Series series = kind.series(120, 1, weights, false, random)
                    .column("walk", DataKind.WALK.values(120, random))
                    .build();
            Definitions exact = new Definitions(series);
            List<BigDecimal[]> columns = exact.columns();
            BigDecimal[][] all = exact.scaledScatter(0, 120, columns);
            BigDecimal determinant = Definitions.determinant(all, List.of(0, 1), List.of(0, 1));
            assertAgrees(bind(new Mahalanobis(), series, Map.of()), 120, (from, to) -> {
                BigDecimal[][] own = exact.scaledScatter(from, to, columns);
                return all[1][1]
                        .multiply(own[0][0])
                        .add(all[0][0].multiply(own[1][1]))
                        .subtract(all[0][1].multiply(own[0][1]).multiply(BigDecimal.valueOf(2)))
                        .multiply(exact.weight(0, 120).pow(2))
                        .divide(determinant.multiply(exact.weight(from, to)), Definitions.DIGITS)
                        .doubleValue();
            });
        }
    }

    @Test
    void keepsItsDigitsWhereOneLevelDwarfsTheNoise() {
        Series series = Series.of(DataKind.LEVELS_FAR_APART.values(200, new Random(1)));
        Definitions exact = new Definitions(series);
        BigDecimal[] values = exact.column(0);
        double variance = exact.squares(0, 200, values) / 200;
        assertAgrees(
                bind(new Mahalanobis(), series, Map.of()),
                200,
                (from, to) -> exact.squares(from, to, values) / variance);
    }

    /** Some rows of a steep rise vary too little beside the whole for the rounded combinations. */
    @Test
    void keepsItsDigitsOnAFewRowsOfACounter() {
        Random random = new Random(1);
        double[] counter = random.doubles(100).toArray();
        counter[50] = 1e7;
        Arrays.parallelPrefix(counter, Double::sum);
        Series series = Series.builder()
                .column("counter", counter)
                .weights(random.doubles(100, 0.1, 2).toArray())
                .build();
        Definitions exact = new Definitions(series);
        BigDecimal[] values = exact.column(0);
        double variance = exact.squares(0, 100, values) / exact.weight(0, 100).doubleValue();
        assertAgrees(
                bind(new Mahalanobis(), series, Map.of()),
                100,
                (from, to) -> exact.squares(from, to, values) / variance);
    }

    @Test
    void leavesOutColumnsThatAddNothing() {
        double[] walk = DataKind.WALK.values(50, new Random(1));
        Series series = Series.builder()
                .column("constant", new double[50])
                .column("celsius", walk)
                .column("fahrenheit", Arrays.stream(walk).map(x -> 1.8 * x + 32).toArray())
                .build();
        SegmentCost cost = bind(new Mahalanobis(), series, Map.of());
        assertAgrees(cost, 50, bind(new Mahalanobis(), walk));
        assertThat(cost.degreesOfFreedom()).hasValue(1);
        assertThat(bind(new Mahalanobis(), 4, 4, 4).cost(0, 3)).isZero();
    }
}
