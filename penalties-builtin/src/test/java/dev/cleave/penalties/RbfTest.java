package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static dev.cleave.penalties.Agreement.forSeries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.DataKind.Weights;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.threads.Threads;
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

class RbfTest {

    @ParameterizedTest
    @EnumSource(names = {"STEPS", "OFFSET", "FILL_VALUE", "CONSTANT_RUNS", "HUGE_SCALE"})
    void isL2OnItsFeatures(DataKind kind) {
        forSeries(kind, 1, false, series -> {
            Definitions exact = new Definitions(series);
            List<BigDecimal[]> features =
                    Rbf.features(Column.of(series, new Threads(Workers.of(1, Runnable::run))), 0.5, 3, 7).stream()
                            .map(feature -> exact.exactly(feature::value))
                            .toList();
            assertAgrees(
                    bind(new Rbf(), series, Map.of("gamma", 0.5, "features", 3, "seed", 7)),
                    series.size(),
                    (from, to) -> features.stream()
                            .mapToDouble(x -> exact.squares(from, to, x))
                            .sum());
        });
    }

    @Test
    void approachesTheKernelCost() {
        Series series =
                DataKind.STEPS.series(80, 2, Weights.NONE, false, new Random(1)).build();
        double similarities = 0;
        for (int a = 0; a < 80; a++) {
            for (int b = 0; b < 80; b++) {
                double distance =
                        Math.hypot(series.value(a, 0) - series.value(b, 0), series.value(a, 1) - series.value(b, 1));
                similarities += Math.exp(-0.3 * distance * distance);
            }
        }
        double expected = 80 - similarities / 80;
        assertThat(bind(new Rbf(), series, Map.of("gamma", 0.3)).cost(0, 80))
                .isCloseTo(expected, within(0.1 * expected));
        assertThat(bind(new Rbf(), series, Map.of("gamma", 0.3, "features", 4096))
                        .cost(0, 80))
                .isCloseTo(expected, within(0.01 * expected));
    }

    @Test
    void findsAChangeOfShapeThatKeepsMeanAndVarianceInAnyUnit() {
        for (double unit : new double[] {1e-120, 1, 1e120}) {
            Random random = new Random(1);
            double[] values = new double[1000];
            Arrays.setAll(values, row -> unit * (row < 400 ? random.nextGaussian() : 2 * random.nextInt(2) - 1));
            SegmentCost cost = bind(new Rbf(), values);
            assertThat(IntStream.range(1, 1000)
                            .boxed()
                            .min(Comparator.comparingDouble(cut -> cost.cost(0, cut) + cost.cost(cut, 1000)))
                            .orElseThrow())
                    .isBetween(380, 420);
        }
    }
}
