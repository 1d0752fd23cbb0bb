package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.engine.plugin.Installed;
import dev.cleave.engine.testing.Fakes;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default rule takes shortcuts on a long series. They must save work, and lose no change. */
class LongSeriesTest {

    private static final int ROWS = 100_000;
    private static final Cleave CLEAVE = Cleave.standard();
    private static final Request COUNTED = Request.automatic().countCalls(true);

    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(strings = {"l2", "gaussian", "poisson"})
    void tiesInAStrictCycleTakeCallsInProportionToTheRows(String penalty) {
        // At some lengths the cycle is also tried as a season, which takes two more sweeps.
        for (int rows : new int[] {ROWS / 2, 2 * ROWS, 4 * ROWS}) {
            assertThat(callsOnACycle(rows, penalty)).isLessThan(130L * rows);
        }
    }

    private static long callsOnACycle(int rows, String penalty) {
        Result result = CLEAVE.segment(Series.of(values(rows, row -> row % 60 < 20 ? 1 : 0)), COUNTED.penalty(penalty));
        assertThat(result.cost()).isLessThan(1e-6 * rows);
        return result.timings().costCalls().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e4, 1e5})
    void theChoiceOfKUnderADearCostKeepsToTheBudgetAndFindsTheChange(double weight) {
        int rows = ROWS / 2;
        double[] values = values(rows, row -> (row < 20_000 ? 0 : 3) + random.nextGaussian());
        SegmentCost squares = CLEAVE.penalties().stream()
                .map(Installed::plugin)
                .filter(penalty -> penalty.name().equals("l2"))
                .findAny()
                .orElseThrow()
                .bind(Series.of(values), Options.none());
        SegmentCost dear = new Fakes.Lawful(Law.SUPERADDITIVE, squares) {
            @Override
            public double callWeight(int length) {
                return weight;
            }
        };

        Result result = CLEAVE.segment(dear, rows, COUNTED);

        assertThat(result.segments()).hasSize(2);
        assertThat(result.segments().get(1).start()).isBetween(19_990, 20_010);
        assertThat(result.timings().costCalls().orElseThrow() * weight).isLessThan(3e9);
    }

    @Test
    void smallBendsInASteadyRiseAreNotOneSmoothCurve() {
        double[] slopes = {3, 4.5, 3.5, 5.5, 7, 6, 8, 9.5, 8.5, 10};
        double[] line = values(5_000, row -> slopes[row / 500] / 80);
        Arrays.parallelPrefix(line, Double::sum);
        Result result =
                CLEAVE.segment(Series.of(values(line.length, row -> line[row] + random.nextGaussian())), COUNTED);
        assertThat(result.segments()).hasSize(slopes.length);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 30, 200})
    void findsStepsOfManySizesInSlowNoise(int changes) {
        double[] values = values(ROWS, row -> random.nextGaussian());
        for (int row = 1; row < ROWS; row++) {
            values[row] += 0.9 * values[row - 1];
        }
        double level = 0;
        for (int row = 0, length = ROWS / (changes + 1) + 1; row < ROWS; row++) {
            level += row % length == 0 ? (level > 0 ? -1 : 1) * 8 * Math.pow(8, random.nextDouble()) : 0;
            values[row] += level;
        }
        assertThat(CLEAVE.segment(Series.of(values), COUNTED).changePoints()).hasSize(changes);
    }

    private static double[] values(int rows, IntToDoubleFunction ofRow) {
        return IntStream.range(0, rows).mapToDouble(ofRow).toArray();
    }
}
