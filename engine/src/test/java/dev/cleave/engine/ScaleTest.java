package dev.cleave.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.rows.ColumnScale;
import dev.cleave.engine.rows.RowChunks;
import dev.cleave.engine.testing.Fakes;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScaleTest {

    private static final Cleave CLEAVE = Cleave.standard();

    @ParameterizedTest
    @EnumSource(names = {"SD", "NOISE"})
    void theUnitOfAColumnDoesNotMatter(Scale scale) {
        double[] x = Fakes.steps(200, 1);
        double[] y = Fakes.steps(200, 2);
        Request request = Request.segments(6).scale(scale);
        Result plain =
                CLEAVE.segment(Series.builder().column("x", x).column("y", y).build(), request);

        for (double unit : new double[] {1e-300, 1e-7, 1e12, 1e300}) {
            double[] other = Arrays.stream(y).map(value -> value * unit).toArray();
            Result result = CLEAVE.segment(
                    Series.builder().column("x", x).column("y", other).build(), request);

            assertThat(result.changePoints()).isEqualTo(plain.changePoints());
            assertThat(result.cost()).isCloseTo(plain.cost(), withinPercentage(1e-8));
        }
    }

    @Test
    void costsAreScaledAndDescriptionsAreNot() {
        Result result = CLEAVE.segment(
                new double[] {100, 300, 100, 300}, Request.segments(1).scale(Scale.SD));

        assertThat(result.cost()).isEqualTo(4);
        assertThat(result.segments().get(0).description()).isEqualTo(Map.of("value", Map.of("mean", 200.0)));
        assertThat(result.segments().get(0).fit(0).orElseThrow().applyAsDouble(0))
                .isEqualTo(200);
    }

    @Test
    void noiseIsTheMedianStepWhateverTheLevelsDo() {
        for (int rows : new int[] {2, 4, 10, 1000, 200_000}) {
            double[] values = Fakes.steps(rows, rows);
            double[] steps = IntStream.range(1, rows)
                    .mapToDouble(row -> Math.abs(values[row] - values[row - 1]))
                    .sorted()
                    .toArray();

            assertThat(spread(Series.of(values), Scale.NOISE))
                    .isCloseTo(steps[steps.length / 2] / 0.95387255, withinPercentage(1e-6));
        }
        assertThat(spread(Series.of(Fakes.steps(100_000, 1)), Scale.NOISE)).isCloseTo(1, withinPercentage(2));
    }

    @Test
    void mostlyEqualNeighboursStillHaveNoise() {
        assertThat(spread(Series.of(0, 0, 0, 0, 8, 8, 8, 8, 8), Scale.NOISE)).isEqualTo(2);
    }

    @Test
    void aWeightOfTwoIsTheRowTwice() {
        Series weighted = Series.builder()
                .column("x", new double[] {1e9 + 1, 1e9 + 7})
                .weights(new double[] {2, 1})
                .build();

        assertThat(spread(weighted, Scale.SD)).isCloseTo(Math.sqrt(8), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @EnumSource(names = {"SD", "NOISE"})
    void aConstantColumnIsLeftAsItIs(Scale scale) {
        assertThat(spread(Series.of(0.1, 0.1, 0.1), scale)).isEqualTo(1);
        assertThat(spread(Series.of(0, 0), scale)).isEqualTo(1);
        assertThat(spread(Series.of(7), scale)).isEqualTo(1);
    }

    private static double spread(Series series, Scale scale) {
        return ColumnScale.of(series, 0, Scaling.valueOf(scale.name()), new RowChunks(Progress.NONE));
    }
}
