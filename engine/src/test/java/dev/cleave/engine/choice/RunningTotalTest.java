package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A counter changes where its rate does, and nowhere else. */
class RunningTotalTest {

    private static final int ROWS = 5_000;
    private static final Cleave CLEAVE = Cleave.standard();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void bendsWhereTheRateChanges(int seed) {
        assertFiveRates(CLEAVE.segment(Series.of(counter(ROWS, seed)), Request.automatic()), ROWS);
    }

    @Test
    void aLongCounterGetsNoKnotForItsWanderAndTakesFewCalls() {
        int rows = 100_000;
        Result result =
                CLEAVE.segment(Series.of(counter(rows, 1)), Request.automatic().countCalls(true));
        assertFiveRates(result, rows);
        assertThat(result.timings().costCalls().orElseThrow()).isLessThan(30L * rows);
    }

    @Test
    void aStockThatRunsDownIsACounterToo() {
        double[] left = Arrays.stream(counter(ROWS, 3)).map(used -> 1e6 - used).toArray();
        assertFiveRates(CLEAVE.segment(Series.of(left), Request.automatic()), ROWS);
    }

    @Test
    void readingsThatComeLessOftenAreNoChangeOfRate() {
        double[] counter = counter(2 * ROWS, 3);
        int[] read = IntStream.range(0, 2 * ROWS)
                .filter(row -> row < ROWS || row % 2 == 0)
                .toArray();
        Series series = Series.builder()
                .column(
                        "total",
                        Arrays.stream(read).mapToDouble(row -> counter[row]).toArray())
                .times(Arrays.stream(read).asDoubleStream().toArray())
                .build();
        assertThat(CLEAVE.segment(series, Request.automatic()).segments()).hasSize(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSteadyRateIsNoChange(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Result result = CLEAVE.segment(Series.of(total(ROWS, row -> 20 + random.nextInt(15))), Request.automatic());
        assertThat(result.segments()).hasSize(1);
    }

    @Test
    void aLeapOfTheCounterIsNotLost() {
        double[] counter = counter(ROWS, 1);
        for (int row = 2_500; row < ROWS; row++) {
            counter[row] += 20_000;
        }
        assertThat(CLEAVE.segment(Series.of(counter), Request.automatic()).segments())
                .anySatisfy(segment -> assertThat(segment.end()).isCloseTo(2_500, within(5)));
    }

    private static void assertFiveRates(Result result, int rows) {
        assertThat(result.segments()).hasSize(5);
        for (int i = 0; i < 5; i++) {
            assertThat(result.segments().get(i).end()).isCloseTo((i + 1) * rows / 5, within(rows / 100));
        }
    }

    /** Its rate is 27, 32, 27, 32 and 27, in noise of 4. */
    private static double[] counter(int rows, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return total(rows, row -> 20 + 5 * (5 * row / rows % 2) + random.nextInt(15));
    }

    private static double[] total(int rows, IntToDoubleFunction step) {
        double[] total = IntStream.range(0, rows).mapToDouble(step).toArray();
        Arrays.parallelPrefix(total, Double::sum);
        return total;
    }
}
