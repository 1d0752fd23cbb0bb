package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default's verdict where the noise is far from normal, and the agreement of all that it says of a change. */
class VerdictTest {
    private static final Cleave CLEAVE = Cleave.standard();
    private static final Request DEFAULT = Request.automatic().threads(1);
    private static final int SEEDS = 10;
    private static final double DAY = 86_400;

    @ParameterizedTest
    @EnumSource
    void wildNoiseHasNoChange(WildNoise noise) {
        assertThat(share(60, seed -> changes(noise.sample(new Simulated(800, seed))).length == 0))
                .isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @EnumSource
    void aFallToZeroForTwelveRowsIsFoundBeyondDoubt(WildNoise noise) {
        for (int seed = 0; seed < SEEDS; seed++) {
            double[] values = noise.sample(new Simulated(600, seed));
            Arrays.fill(values, 300, 312, 0);

            assertThat(CLEAVE.segment(values, DEFAULT).shifts())
                    .filteredOn(shift -> shift.pValue() < 1e-3)
                    .extracting(Shift::row)
                    .contains(300, 312);
        }
    }

    @ParameterizedTest
    @EnumSource
    void oneMoreRowLeavesThePastAsItWas(WildNoise noise) {
        assertThat(share(seed -> {
                    double[] values = stepped(noise, seed);
                    return Arrays.equals(changes(values), changes(Arrays.copyOf(values, values.length - 1)));
                }))
                .isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @EnumSource
    void allThatIsSaidOfAChangeAgrees(WildNoise noise) {
        int seen = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            double[] values = stepped(noise, seed);
            Result result = CLEAVE.segment(values, DEFAULT);
            for (int i = 0; i < result.changes().size(); i++, seen++) {
                Change change = result.changes().get(i);
                Shift shift = change.shift().orElseThrow();
                Shift.Level level = shift.levels().get("value");

                assertThat(shift).isEqualTo(result.shifts().get(i));
                assertThat(shift.pValue()).isLessThanOrEqualTo(0.05);
                assertThat(change.strength()).isGreaterThanOrEqualTo(1);
                assertAmong(level.before(), values, result.segments().get(i));
                assertAmong(level.after(), values, result.segments().get(i + 1));
                assertThat(change.size().get("value").values().iterator().next())
                        .isCloseTo(level.after() - level.before(), within(1e-9));
            }
        }
        assertThat(seen).isGreaterThanOrEqualTo(2 * SEEDS);
    }

    @Test
    void aStepUnderBurstsIsOneChange() {
        assertThat(share(seed -> {
                    Simulated s = new Simulated(1_500, seed);
                    return isNear(changes(s.sum(WildNoise.BURSTY.sample(s), s.of(row -> row < 700 ? 0 : 7))), 700, 25);
                }))
                .isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void burstsThatBeginAreOneChange() {
        assertThat(share(60, seed -> {
                    Simulated s = new Simulated(2_000, seed);
                    double[] bursts = WildNoise.bursts(s);
                    return isNear(changes(s.sum(s.gaussian(), s.of(row -> row < 900 ? 0 : bursts[row]))), 900, 100);
                }))
                .isGreaterThanOrEqualTo(0.75);
    }

    @Test
    void aSpikeDoesNotHideTheDropAfterIt() {
        Simulated s = new Simulated(60, 1);
        double[] values = s.sum(s.gaussian(), s.of(row -> row == 26 ? 2_000 : row < 30 ? 100 : 82));

        assertThat(CLEAVE.segment(values, DEFAULT).shifts()).singleElement().satisfies(shift -> {
            assertThat(shift.row()).isEqualTo(30);
            assertThat(shift.pValue()).isLessThan(1e-9);
        });
    }

    @Test
    void aWalkHasTurnsAndAJumpInItIsNone() {
        Simulated s = new Simulated(1_000, 2);
        Result result = CLEAVE.segment(s.sum(s.walk(), s.of(row -> row < 500 ? 0 : 25)), DEFAULT);

        assertThat(result.shifts())
                .anyMatch(shift -> shift.row() == 500 && !shift.isTurn())
                .anyMatch(Shift::isTurn);
        assertThat(result.changes()).allSatisfy(change -> {
            Shift shift = change.shift().orElseThrow();
            assertThat(shift.isTurn())
                    .isEqualTo(shift.pValue() > 0.05)
                    .isEqualTo(change.summary().startsWith("turn"));
        });
        assertThat(result.choice().orElseThrow().reason()).contains("wanders", "turn");
    }

    @Test
    void aRelationThatFlipsIsFoundWhetherOrNotThePenaltyIsNamed() {
        Simulated s = new Simulated(600, 1);
        double[] x = s.gaussian();
        Series series = Simulated.columns(
                s.of(row -> (row < 250 ? 0.9 : -0.9) * x[row] + 0.44 * s.random.nextGaussian()), s.gaussian(), x);
        for (Request request : List.of(
                DEFAULT, DEFAULT.penalty("regression"), Request.segments(2).penalty("regression"))) {
            Result result = CLEAVE.segment(series, request);

            assertThat(result.penalty()).isEqualTo("regression");
            assertThat(isNear(result.changePoints(), 250, 5)).isTrue();
            assertThat(result.shifts().get(0).pValue()).isLessThan(1e-9);
        }
    }

    @Test
    void aNamedGaussianFindsTheCalmAndWildPeriodsOfReturns() {
        assertThat(share(seed -> {
                    Simulated s = new Simulated(2_400, seed);
                    double[] noise = s.student3();
                    double[] returns = s.of(row -> noise[row] * (row / 600 % 2 == 0 ? 0.01 : 0.03));
                    int[] found =
                            CLEAVE.segment(returns, DEFAULT.penalty("gaussian")).changePoints();
                    return found.length == 3
                            && IntStream.range(0, 3).allMatch(i -> Math.abs(found[i] - 600 * (i + 1)) < 40);
                }))
                .isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void countsWhoseRatesDifferWidelyAreScoredAsCounts() {
        Simulated s = new Simulated(900, 1);
        Result result = CLEAVE.segment(s.counts(s.of(row -> new double[] {2, 60, 4, 30, 2, 9}[row / 150])), DEFAULT);

        assertThat(result.penalty()).isEqualTo("poisson");
        assertThat(result.segments()).hasSize(6);
    }

    @Test
    void aStepInTwoOfFiftyColumnsIsFound() {
        assertThat(share(seed -> {
                    Simulated s = new Simulated(200, seed);
                    double[][] columns = IntStream.range(0, 50)
                            .mapToObj(column ->
                                    s.sum(s.gaussian(), s.of(row -> column % 25 == 7 && row >= 120 ? 1.5 : 0)))
                            .toArray(double[][]::new);
                    return isNear(
                            CLEAVE.segment(Simulated.columns(columns), DEFAULT).changePoints(), 120, 8);
                }))
                .isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, 1e-2})
    void aSteepLineInAnotherColumnNeitherHidesAStepNorMakesOne(double noise) {
        for (double step : new double[] {0, 4}) {
            assertThat(share(seed -> {
                        Simulated s = new Simulated(200, seed);
                        double[] wobble = s.gaussian();
                        double[] line = s.of(row -> (seed % 2 == 0 ? 1 : 0.37) * row + noise * wobble[row]);
                        double[] level = s.sum(s.gaussian(), s.of(row -> row >= 120 ? step : 0));
                        int[] found = CLEAVE.segment(Simulated.columns(line, level), DEFAULT)
                                .changePoints();
                        return step == 0 ? found.length == 0 : isNear(found, 120, 3);
                    }))
                    .as("a step of %s", step)
                    .isGreaterThanOrEqualTo(0.9);
        }
    }

    @Test
    void aSlowColumnDoesNotDrownAStepInAnother() {
        assertThat(share(seed -> {
                    Simulated s = new Simulated(200, seed);
                    double[] slow = s.gaussian();
                    for (int row = 1; row < slow.length; row++) {
                        slow[row] += 0.95 * slow[row - 1];
                    }
                    double[] level = s.sum(s.gaussian(), s.of(row -> row >= 120 ? 3 : 0));
                    return Arrays.stream(CLEAVE.segment(Simulated.columns(slow, level), DEFAULT)
                                    .changePoints())
                            .anyMatch(row -> Math.abs(row - 120) <= 3);
                }))
                .isGreaterThanOrEqualTo(0.85);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 400})
    void whatTheFitLeavesOfASeasonWithoutNoiseIsNoChange(int rows) {
        Simulated s = new Simulated(rows, 1);
        double[] sine = s.of(row -> Math.sin(2 * Math.PI * row / 12));
        double[] level = s.sum(s.gaussian(), s.of(row -> row >= 60 ? 6 : 0));

        assertThat(CLEAVE.segment(sine, DEFAULT).changePoints()).isEmpty();
        assertThat(CLEAVE.segment(Simulated.columns(s.of(row -> row / 3 % 2), level), DEFAULT)
                        .changePoints())
                .containsExactly(60);
    }

    @Test
    void holidaysAreSetAsideAndListedButAnOutageOfAsManyDaysIsNot() {
        Simulated s = new Simulated(1_000, 1);
        Result result = CLEAVE.segment(
                daily(s, date -> {
                    boolean holiday =
                            (date.getMonthValue() == 12 && date.getDayOfMonth() > 22) || date.getDayOfYear() == 121;
                    boolean outage = date.getYear() == 2024 && date.getMonthValue() == 8 && date.getDayOfMonth() < 10;
                    return (date.getDayOfWeek().getValue() > 5 ? 60 : 100) - (holiday || outage ? 30 : 0);
                }),
                DEFAULT);

        assertThat(result.changePoints()).containsExactly(578, 587);
        assertThat(result.choice().orElseThrow().spikes()).contains(120, 356, 364, 722, 730);
    }

    @Test
    void calendarMonthsAreASeason() {
        Simulated s = new Simulated(730, 1);
        Series series = daily(
                s,
                date -> (date.getDayOfMonth() <= 3 ? 20 : date.getDayOfMonth() == date.lengthOfMonth() ? -12 : 0)
                        + (date.getYear() > 2023 ? 3 : 0));
        for (Request request : List.of(DEFAULT, DEFAULT.season("1mo"))) {
            Result result = CLEAVE.segment(series, request);

            assertThat(result.choice().orElseThrow().reason()).contains("season of a month");
            assertThat(isNear(result.changePoints(), 365, 2)).isTrue();
            assertThat(result.cost() / s.rows).isLessThan(1.2);
        }
    }

    private static Series daily(Simulated s, ToDoubleFunction<LocalDate> level) {
        LocalDate first = LocalDate.of(2023, 1, 1);
        return Series.builder()
                .column("value", s.of(row -> level.applyAsDouble(first.plusDays(row)) + s.random.nextGaussian()))
                .times(s.of(row -> (first.toEpochDay() + row) * DAY))
                .build();
    }

    private static double[] stepped(WildNoise noise, int seed) {
        Simulated s = new Simulated(400, seed);
        return s.sum(noise.sample(s), s.steps(s.changes(2), 80, 90));
    }

    private static void assertAmong(double level, double[] values, Segment segment) {
        DoubleSummaryStatistics range =
                Arrays.stream(values, segment.start(), segment.end()).summaryStatistics();
        assertThat(level).isBetween(range.getMin(), range.getMax());
    }

    private static int[] changes(double[] values) {
        return CLEAVE.segment(values, DEFAULT).changePoints();
    }

    private static boolean isNear(int[] found, int only, int margin) {
        return found.length == 1 && Math.abs(found[0] - only) <= margin;
    }

    private static double share(IntPredicate rightWithSeed) {
        return share(SEEDS, rightWithSeed);
    }

    private static double share(int seeds, IntPredicate rightWithSeed) {
        return (double) IntStream.range(0, seeds).filter(rightWithSeed).count() / seeds;
    }
}
