package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Fault;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.engine.Scale;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChoiceTest {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final Request DEFAULT = Request.automatic();

    @ParameterizedTest
    @EnumSource
    void constantsAndStraightLinesHaveNoChange(Rule rule) {
        for (int rows : new int[] {1, 2, 3, 4, 5, 9, 50, 1_000}) {
            assertThat(segment(rows, row -> 0.1, DEFAULT.rule(rule)).changePoints())
                    .isEmpty();
            assertThat(segment(rows, row -> 7 + 0.1 * row, DEFAULT.rule(rule)).changePoints())
                    .as("a line of %d rows", rows)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void findsStepsWithoutNoise(Rule rule) {
        Result result = segment(90, row -> row < 30 ? 0.1 : row < 50 ? 0.7 : 0.3, DEFAULT.rule(rule));
        assertThat(result.changePoints()).containsExactly(30, 50);
        assertThat(result.penalty()).isEqualTo("l2");
        assertThat(result.changes()).allMatch(change -> change.earliest() == change.latest());
        assertThat(segment(6, row -> row < 3 ? 1 : 9, DEFAULT.rule(rule)).changePoints())
                .containsExactly(3);
    }

    @ParameterizedTest
    @EnumSource
    void everyRuleFindsPlainSteps(Rule rule) {
        assertThat(Study.of(Scenario.ONE_STEP, 400, 10, DEFAULT.rule(rule)).right())
                .isGreaterThanOrEqualTo(0.9);
        assertThat(Study.of(Scenario.GAUSSIAN, 400, 10, DEFAULT.rule(rule)).right())
                .isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void bicTakesAutocorrelationForChanges() {
        assertThat(Study.of(Scenario.AR_07, 1_000, 3, DEFAULT.rule(Rule.BIC)).changes())
                .isGreaterThan(5);
    }

    @Test
    void namesWhatItChose() {
        Result lines = CLEAVE.segment(Scenario.STEPS_ON_TREND.sample(400, 1).series(), DEFAULT);
        assertThat(lines.penalty()).isEqualTo("linear");
        assertThat(lines.minLength()).isEqualTo(5);
        assertThat(lines.choice().orElseThrow().reason())
                .startsWith("2 changes")
                .contains("straight-line trend");
        assertThat(Math.abs(lines.changes().get(0).size().get("value").get("jump")))
                .isCloseTo(6.5, within(2.0));
        assertThat(lines.changes()).allMatch(change -> change.strength() > 1);

        assertThat(CLEAVE.segment(Scenario.TEXT.sample(400, 1).series(), DEFAULT)
                        .penalty())
                .isEqualTo("categorical");
        Series columns = Scenario.STEPS_IN_ONE_COLUMN.sample(400, 1).series();
        assertThat(CLEAVE.segment(columns, DEFAULT).scale()).isEqualTo(Scale.NOISE);
        assertThat(CLEAVE.segment(columns, DEFAULT.scale(Scale.NONE)).scale()).isEqualTo(Scale.NONE);
        assertThat(CLEAVE.segment(columns, Request.segments(2)).choice()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"l1", "linear", "gaussian", "poisson", "exponential"})
    void choosesUnderANamedPenalty(String penalty) {
        Simulated simulated = new Simulated(600, 3);
        double[] steady = simulated.counts(simulated.of(row -> 40));
        double[] stepped = simulated.counts(simulated.of(row -> row < 200 ? 40 : row < 450 ? 120 : 50));
        assertThat(CLEAVE.segment(Series.of(steady), DEFAULT.penalty(penalty)).changePoints())
                .isEmpty();
        assertThat(CLEAVE.segment(Series.of(stepped), DEFAULT.penalty(penalty)).changePoints())
                .containsExactly(200, 450);
    }

    @Test
    void choosesUnderALambda() {
        Simulated simulated = new Simulated(150, 1);
        double[] values = simulated.sum(simulated.gaussian(), simulated.steps(new int[] {50, 110}, 6, 6));
        SegmentCost deviations = (from, to) -> {
            double[] sorted = Arrays.copyOfRange(values, from, to);
            Arrays.sort(sorted);
            return Arrays.stream(sorted)
                    .map(x -> 1e-7 * Math.abs(x - sorted[sorted.length / 2]))
                    .sum();
        };
        Result result = CLEAVE.segment(deviations, values.length, DEFAULT);
        assertThat(result.changePoints()).containsExactly(50, 110);
        assertThat(result.isExact()).isTrue();
    }

    @Test
    void rangeTakesInTheGapBeforeAChange() {
        Change change = segment(100, row -> row < 40 ? 0 : row < 45 ? Double.NaN : 1, DEFAULT)
                .changes()
                .get(0);
        assertThat(List.of(change.earliest(), change.row(), change.latest())).containsExactly(40, 45, 45);
    }

    @Test
    void sortingFindsClasses() {
        Simulated simulated = new Simulated(600, 1);
        Result result = segment(600, row -> 10 * (row % 3) + simulated.random.nextGaussian(), DEFAULT.sort(true));
        assertThat(result.changePoints()).containsExactly(200, 400);
    }

    @Test
    void refusesWhatCannotBeChosen() {
        assertThat(CLEAVE.check(Request.segments(2).rule(Rule.BIC)))
                .extracting(Fault::setting)
                .containsExactly("rule");
        Series mixed = Series.builder()
                .column("x", new double[] {1, 2})
                .textColumn("t", new double[] {0, 0}, List.of("a"))
                .build();
        assertThatThrownBy(() -> CLEAVE.segment(mixed, DEFAULT))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("choose columns of one kind");
    }

    private static Result segment(int rows, IntToDoubleFunction value, Request request) {
        return CLEAVE.segment(
                Series.of(IntStream.range(0, rows).mapToDouble(value).toArray()), request);
    }
}
