package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.penalties.DataKind.Weights;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LInfinityTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 31, 32, 33, 64, 290})
    void isHalfTheWidestRangeOfEverySegment(int rows) {
        Series series = DataKind.WALK
                .series(rows, 2, Weights.NONE, false, new Random(rows))
                .build();
        SegmentCost cost = bind(new LInfinity(), series, Map.of());
        for (int from = 0; from < rows; from++) {
            double[] expected = new double[rows + 1];
            double[] found = new double[rows + 1];
            for (int column = 0; column < 2; column++) {
                double min = Double.POSITIVE_INFINITY;
                double max = Double.NEGATIVE_INFINITY;
                for (int to = from + 1; to <= rows; to++) {
                    min = Math.min(min, series.value(to - 1, column));
                    max = Math.max(max, series.value(to - 1, column));
                    expected[to] = Math.max(expected[to], (max - min) / 2);
                    found[to] = cost.cost(from, to);
                }
            }
            assertThat(found).isEqualTo(expected);
        }
    }

    @Test
    void describesTheRangeAndClaimsOnlyMonotony() {
        SegmentCost cost = bind(new LInfinity(), 9, -1, 4, 2);
        assertThat(cost.describe(1, 4, 0))
                .containsExactly(entry("midrange", 1.5), entry("min", -1.0), entry("max", 4.0));
        assertThat(cost.law()).contains(Law.MONOTONE);
        assertThat(new LInfinity().acceptsWeights()).isFalse();
    }
}
