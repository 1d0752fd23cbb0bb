package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.cleave.api.Series;
import dev.cleave.penalties.DataKind.Weights;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RankTest {

    @ParameterizedTest
    @EnumSource(names = {"WALK", "SMALL_COUNTS", "FILL_VALUE", "CONSTANT_RUNS", "CONSTANT", "EVERY_MAGNITUDE"})
    void isL2OnTheRanks(DataKind kind) {
        Series series = kind.series(120, 2, Weights.NONE, false, new Random(1)).build();
        Definitions exact = new Definitions(series);
        List<BigDecimal[]> ranks = IntStream.range(0, 2)
                .mapToObj(column -> exact.exactly(row -> rank(series, column, row)))
                .toList();
        assertAgrees(
                bind(new Rank(), series, Map.of()),
                series.size(),
                (from, to) -> exact.squares(from, to, ranks.get(0)) + exact.squares(from, to, ranks.get(1)));
    }

    @Test
    void describesInTheUnitsOfTheData() {
        assertThat(bind(new Rank(), 1e300, 10, 30, 30).describe(1, 4, 0))
                .containsExactly(entry("median", 30.0), entry("meanRank", 2.0));
    }

    private static double rank(Series series, int column, int row) {
        double value = series.value(row, column);
        return 0.5
                + IntStream.range(0, series.size())
                        .mapToDouble(other -> (1 + Math.signum(value - series.value(other, column))) / 2)
                        .sum();
    }
}
