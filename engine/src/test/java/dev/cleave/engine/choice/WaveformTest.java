package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The default on series that oscillate, and the choice of k under a cost that states its own noise. */
class WaveformTest {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final Request DEFAULT = Request.automatic();
    private static final int ROWS = 1000;
    private static final int CHANGE = 500;
    private static final int PERIOD = 23;

    @Test
    void aChangeOfWaveformAloneIsFound() {
        Result result = CLEAVE.segment(wave(row -> (row < CHANGE ? 0.5 : -0.5) * sine(2 * row)), DEFAULT);

        assertThat(result.penalty()).isEqualTo("shape");
        assertThat(result.changes()).singleElement().satisfies(change -> {
            assertThat(change.row()).isCloseTo(CHANGE, within(PERIOD));
            assertThat(CHANGE).isBetween(change.earliest(), change.latest());
            assertThat(change.kind()).isEqualTo(ChangeKind.OTHER);
            assertThat(change.strength()).isGreaterThan(1);
        });
        assertThat(result.choice().orElseThrow().reason()).contains("waveform");
    }

    @Test
    void aSteadyWaveHasNoChange() {
        assertThat(CLEAVE.segment(wave(row -> 0.5 * sine(2 * row)), DEFAULT).changePoints())
                .isEmpty();
    }

    @Test
    void aStepInAWaveIsAChangeOfLevel() {
        Result result = CLEAVE.segment(wave(row -> row < CHANGE ? 0 : 1), DEFAULT);

        assertThat(result.penalty()).isEqualTo("l2");
        assertThat(result.changePoints()).containsExactly(CHANGE);
    }

    @Test
    void aChangeOfWaveformDoesNotHideALargeStep() {
        Result result =
                CLEAVE.segment(wave(row -> (row < CHANGE ? 0.5 : -0.5) * sine(2 * row) + (row < 800 ? 0 : 5)), DEFAULT);

        assertThat(result.changePoints()).contains(800);
    }

    @Test
    void aCycleOfTheCalendarIsLeftToTheSeasons() {
        Series hourly = Series.builder()
                .column("x", wave(row -> (row < CHANGE ? 0.5 : -0.5) * sine(2 * row)))
                .times(IntStream.range(0, ROWS)
                        .mapToDouble(row -> 1_700_000_000 + 3600.0 * row)
                        .toArray())
                .build();

        assertThat(CLEAVE.segment(hourly, DEFAULT).penalty()).isNotEqualTo("shape");
    }

    @Test
    void weightsWhichShapeRefusesStillGetAnAnswer() {
        Series series = Series.builder()
                .column("x", wave(row -> (row < CHANGE ? 0.5 : -0.5) * sine(2 * row)))
                .weights(new Random(1).doubles(ROWS, 1, 2).toArray())
                .build();

        assertThat(CLEAVE.segment(series, DEFAULT).penalty()).isNotEqualTo("shape");
    }

    @Test
    void theGainThatACostStatesIsThePriceOfAChange() {
        // Cuts at 40 and 70 gain 10 and 5.
        for (double gain : new double[] {4, 6, 11}) {
            SegmentCost cost = new SegmentCost() {
                @Override
                public double cost(int from, int to) {
                    return (from < 40 && to > 40 ? 10 : 0) + (from < 70 && to > 70 ? 5 : 0);
                }

                @Override
                public OptionalDouble noiseGain() {
                    return OptionalDouble.of(gain);
                }
            };
            Result result = CLEAVE.segment(cost, 100, DEFAULT);

            assertThat(result.changePoints()).hasSize(gain < 5 ? 2 : gain < 10 ? 1 : 0);
            assertThat(result.choice().orElseThrow().threshold()).isCloseTo(gain, within(1e-12));
        }
    }

    private static double[] wave(IntToDoubleFunction added) {
        Random random = new Random(1);
        return IntStream.range(0, ROWS)
                .mapToDouble(row -> sine(row) + added.applyAsDouble(row) + 0.1 * random.nextGaussian())
                .toArray();
    }

    private static double sine(int row) {
        return Math.sin(2 * Math.PI * row / PERIOD);
    }
}
