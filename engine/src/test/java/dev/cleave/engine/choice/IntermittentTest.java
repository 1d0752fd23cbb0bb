package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Series that are often idle and otherwise have some size, as sales and rainfall are. */
class IntermittentTest {
    private static final Cleave CLEAVE = Cleave.standard();
    private static final Request DEFAULT = Request.automatic().threads(1);
    private static final int ROWS = 600;
    private static final int CHANGE = 350;
    private static final int SEEDS = 20;

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 0.7})
    void steadySizesAtASteadyRateHaveNoChange(double idle) {
        assertThat(changes(row -> idle, row -> 10))
                .filteredOn(found -> found.length > 0)
                .hasSizeLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 10})
    void aChangeOfSizeIsFoundThoughMostRowsStayIdle(double factor) {
        assertFound(changes(row -> 0.6, row -> row < CHANGE ? 10 : 10 * factor));
    }

    @Test
    void aChangeOfRateIsFoundThoughTheSizesStay() {
        assertFound(changes(row -> row < CHANGE ? 0.8 : 0.2, row -> 10));
    }

    @Test
    void aSeasonOfTheRateIsNoChange() {
        assertThat(changes(row -> 0.5 + 0.4 * Math.sin(row * Math.PI / 12), row -> 10))
                .filteredOn(found -> found.length > 0)
                .hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void onlyASizeThatIsUnlikeTheOthersIsASpike() {
        Simulated s = new Simulated(ROWS, 1);
        double[] values = s.of(row -> s.random.nextInt(4) > 0 ? 0 : s.random.nextDouble(90, 110));
        values[CHANGE] = 1_000;

        Result result = CLEAVE.segment(values, DEFAULT);

        assertThat(result.choice().orElseThrow().spikes()).containsExactly(CHANGE);
        assertThat(result.changePoints()).isEmpty();
    }

    @Test
    void theIdleValueNeedNotBeZero() {
        double[] values = sample(3, row -> 0.6, row -> row < CHANGE ? 10 : 100);
        double[] moved = Arrays.stream(values).map(value -> 4 * value - 512).toArray();

        assertThat(CLEAVE.segment(moved, DEFAULT).changePoints())
                .hasSize(1)
                .isEqualTo(CLEAVE.segment(values, DEFAULT).changePoints());
    }

    private static void assertFound(List<int[]> answers) {
        assertThat(answers)
                .filteredOn(found -> found.length == 1 && Math.abs(found[0] - CHANGE) <= ROWS / 20)
                .hasSizeGreaterThanOrEqualTo(SEEDS * 4 / 5);
    }

    private static List<int[]> changes(IntToDoubleFunction idle, IntToDoubleFunction size) {
        return IntStream.range(0, SEEDS)
                .mapToObj(seed ->
                        CLEAVE.segment(sample(seed, idle, size), DEFAULT).changePoints())
                .toList();
    }

    private static double[] sample(int seed, IntToDoubleFunction idle, IntToDoubleFunction size) {
        Simulated s = new Simulated(ROWS, seed);
        return s.of(row -> s.random.nextDouble() < idle.applyAsDouble(row)
                ? 0
                : size.applyAsDouble(row) * s.random.nextExponential());
    }
}
