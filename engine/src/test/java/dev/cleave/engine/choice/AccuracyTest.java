package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Short versions of the {@link Study}. */
class AccuracyTest {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final Request DEFAULT = Request.automatic();

    @ParameterizedTest
    @CsvSource({"GAUSSIAN, 0.95", "AR_07, 0.9", "STUDENT_3, 0.9", "ONE_SPIKE, 0.9"})
    void noiseHasNoChange(Scenario noise, double share) {
        assertThat(Study.of(noise, 100, 100, DEFAULT).right()).isGreaterThanOrEqualTo(share);
        assertThat(Study.of(noise, 1_000, 20, DEFAULT).right()).isGreaterThanOrEqualTo(share);
        assertThat(Study.of(noise, 10_000, 2, DEFAULT).right()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_NONE,
            names = {".*WALK", "OUTBREAKS", "FREQUENT_STEPS", "NEW_WORDS", "GAUSSIAN"})
    void countsTheChanges(Scenario scenario) {
        assertThat(Study.of(scenario, 400, 10, DEFAULT).right()).isGreaterThanOrEqualTo(0.8);
    }

    @ParameterizedTest
    @EnumSource(names = {"FREQUENT_STEPS", "NEW_WORDS", "HUGE_AND_SMALL", "BENDS", "STEPS_IN_SEASON"})
    void countsTheChangesAmongScoutedPositions(Scenario scenario) {
        assertThat(Study.of(scenario, 5_000, 2, DEFAULT).right()).isEqualTo(1);
    }

    @Test
    void stairsOfLevelsDoNotStandInForATrend() {
        assertThat(Study.of(Scenario.STEPS_ON_TREND, 1_000, 40, DEFAULT).changes())
                .isLessThan(2.1);
    }

    @Test
    void smoothDataTakesFewCallsPerRow() {
        Simulated simulated = new Simulated(100_000, 1);
        Series series = Series.of(simulated.sum(simulated.gaussian(), simulated.season(50_000, 20)));
        Result result = CLEAVE.segment(series, DEFAULT.countCalls(true));
        assertThat(result.segments()).hasSizeLessThan(10);
        assertThat(result.timings().costCalls().orElseThrow()).isLessThan(100L * series.size());
    }

    @ParameterizedTest
    @EnumSource(names = {"WALK", "WILD_WALK", "SMOOTH_WALK", "NOISY_WALK"})
    void driftHasAFewTurns(Scenario drift) {
        assertThat(Study.of(drift, 2_000, 3, DEFAULT).changes()).isBetween(1.0, 12.0);
    }

    @Test
    void outbreaksThatComeAgainAndAgainHaveFewChanges() {
        assertThat(Study.of(Scenario.OUTBREAKS, 2_000, 3, DEFAULT).changes()).isLessThan(12);
    }

    @ParameterizedTest
    @EnumSource(names = {"WEAK_STEP", "STEPS_IN_AR_07", "STEPS_WITH_GAPS", "BENDS"})
    void rangesCoverTheTruth(Scenario scenario) {
        assertThat(Study.of(scenario, 300, 60, DEFAULT).covered()).isGreaterThan(0.9);
    }

    @Test
    void findsTwentySegments() {
        Simulated simulated = new Simulated(100_000, 1);
        int[] truth = simulated.changes(19);
        Result result =
                CLEAVE.segment(Series.of(simulated.sum(simulated.gaussian(), simulated.steps(truth, 0.5, 2))), DEFAULT);
        assertThat(result.changePoints()).hasSameSizeAs(truth);
        for (int i = 0; i < truth.length; i++) {
            Change change = result.changes().get(i);
            assertThat(change.row()).isCloseTo(truth[i], within(100));
            assertThat(change.latest() - change.earliest()).isLessThan(300);
        }
    }

    @Test
    void findsManySegmentsInFewCallsPerRow() {
        Simulated simulated = new Simulated(100_000, 2);
        double[] values = simulated.sum(simulated.gaussian(), simulated.steps(simulated.changes(99), 1, 3));
        Result result = CLEAVE.segment(Series.of(values), DEFAULT.countCalls(true));
        assertThat(result.segments()).hasSize(100);
        assertThat(result.isExact()).isTrue();
        assertThat(result.timings().costCalls().orElseThrow()).isLessThan(40L * values.length);
    }

    @ParameterizedTest
    @EnumSource(names = {"STEPS", "STEPS_IN_STUDENT_3", "BENDS", "WALK", "GROWTH", "AR_07"})
    void unitsAndOriginChangeNothing(Scenario scenario) {
        for (int seed = 0; seed < 3; seed++) {
            Series series = scenario.sample(300, seed).series();
            double[] values = new double[series.size()];
            Arrays.setAll(values, row -> series.value(row, 0));
            int[] expected = CLEAVE.segment(series, DEFAULT).changePoints();
            for (double[] map : new double[][] {{1e-6, 0}, {1e6, 0}, {1, 1e9}, {-1e100, 0}, {1e-100, 0}}) {
                Series moved = Series.of(
                        Arrays.stream(values).map(x -> map[0] * x + map[1]).toArray());
                assertThat(CLEAVE.segment(moved, DEFAULT).changePoints()).isEqualTo(expected);
            }
        }
    }
}
