package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Fault;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeasonTest {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final Request DEFAULT = Request.automatic();
    private static final double HOUR = 3_600;

    @ParameterizedTest
    @ValueSource(doubles = {7, 12, 24, 17.37, 52.18, 144})
    void findsThePeriodAndAStepFarSmallerThanTheCycle(double period) {
        Simulated simulated = new Simulated((int) (20 * period) + 100, 1);
        int at = simulated.rows * 2 / 5;
        double[] values = simulated.sum(
                simulated.gaussian(),
                simulated.season(period, 20),
                simulated.season(period / 2, 6),
                simulated.steps(new int[] {at}, 4, 4));

        Result result = CLEAVE.segment(values, DEFAULT);

        assertThat(result.season().orElseThrow().periods())
                .singleElement()
                .satisfies(found ->
                        assertThat(found).isCloseTo(period, within(period == Math.rint(period) ? 0 : 0.02)));
        assertThat(result.changePoints()).hasSize(1);
        assertThat(result.changePoints()[0]).isCloseTo(at, within(2));
        assertThat(result.choice().orElseThrow().reason()).contains("season", "adjusted values");
    }

    @Test
    void aPeriodThatIsNotWholeKeepsItsPhaseOverALongSeries() {
        Simulated simulated = new Simulated(120_000, 1);
        Result result = CLEAVE.segment(simulated.sum(simulated.gaussian(), simulated.season(37.4321, 5)), DEFAULT);

        assertThat(result.changePoints()).isEmpty();
        assertThat(result.cost() / simulated.rows).isCloseTo(1, within(0.02));
    }

    @Test
    void findsADayAndAWeekAcrossGaps() {
        Simulated simulated = new Simulated(24 * 35, 2);
        double[] hours = IntStream.range(0, simulated.rows)
                .filter(hour -> hour % 11 != 3 && (hour < 200 || hour > 230))
                .asDoubleStream()
                .toArray();
        double[] values = Arrays.stream(hours)
                .map(hour -> 30 * Math.sin(hour * Math.PI / 12)
                        - (hour % 168 >= 120 ? 12 : 0)
                        + (hour >= 500 ? 8 : 0)
                        + simulated.random.nextGaussian())
                .toArray();

        Result result = CLEAVE.segment(
                timed(values, Arrays.stream(hours).map(hour -> hour * HOUR).toArray()), DEFAULT);

        assertThat(result.season().orElseThrow().periods()).containsExactly(24.0, 168.0);
        assertThat(result.changePoints()).containsExactly(Arrays.binarySearch(hours, 500));
        assertThat(result.choice().orElseThrow().reason()).contains("a day (24 rows) and a week (168 rows)");
    }

    @Test
    void monthsOfUnevenLengthMakeAYearOfTwelve() {
        Simulated simulated = new Simulated(180, 1);
        double[] year = simulated.random.doubles(12, -9, 9).toArray();
        double[] times =
                simulated.of(month -> LocalDate.of(2001, 1, 1).plusMonths(month).toEpochDay() * 24 * HOUR);
        Series series = timed(simulated.sum(simulated.gaussian(), simulated.of(month -> year[month % 12])), times);

        for (Request request : List.of(DEFAULT, DEFAULT.season("1y"), DEFAULT.season("12mo"))) {
            Result result = CLEAVE.segment(series, request);
            assertThat(result.season().orElseThrow().periods()).containsExactly(12.0);
            assertThat(result.changePoints()).isEmpty();
        }
    }

    @Test
    void aMultiplicativeSeasonIsFoundWhateverTheUnitAndOrigin() {
        Simulated simulated = new Simulated(280, 1);
        double[] values = simulated.of(day ->
                (day % 7 >= 5 ? 400 : 1000) * (day < 150 ? 1 : 0.75) * (1 + 0.02 * simulated.random.nextGaussian()));

        for (double[] map : new double[][] {{1, 0}, {1e-3, -50}, {-7, 1e6}}) {
            Result result = CLEAVE.segment(
                    Arrays.stream(values).map(x -> map[0] * x + map[1]).toArray(), DEFAULT);
            assertThat(result.changePoints()).containsExactly(150);
            assertThat(result.season().orElseThrow().isMultiplicative()).isTrue();
            assertThat((result.logOrigin().orElseThrow() - map[1]) / map[0]).isCloseTo(0, within(60.0));
            assertThat(result.residuals(0)[5] / map[0]).isCloseTo(0, within(30.0));
        }
    }

    @Test
    void aCycleOfFlatLevelsIsChangesUnlessTheyAreBrief() {
        Simulated simulated = new Simulated(480, 1);
        Result slow =
                CLEAVE.segment(simulated.sum(simulated.gaussian(), simulated.of(row -> row % 24 < 9 ? 8 : 0)), DEFAULT);
        Result quick =
                CLEAVE.segment(simulated.sum(simulated.gaussian(), simulated.of(row -> row % 8 < 4 ? 8 : 0)), DEFAULT);

        assertThat(slow.season()).isEmpty();
        // Among so many, each change needs a p-value of only 0.05, which one place in the noise reaches once in 20
        // series.
        assertThat(slow.changePoints())
                .contains(IntStream.range(1, 480)
                        .filter(row -> row % 24 == 0 || row % 24 == 9)
                        .toArray())
                .hasSizeLessThanOrEqualTo(40);
        assertThat(quick.season().orElseThrow().periods()).containsExactly(8.0);
        assertThat(quick.changePoints()).isEmpty();
    }

    @Test
    void flatLevelsThatKeepToTheCalendarAreASeason() {
        Simulated simulated = new Simulated(96 * 14, 1);
        double[] values = simulated.sum(
                simulated.gaussian(),
                simulated.of(row -> row % 96 >= 36 && row % 96 < 72 ? 10 : 0),
                simulated.steps(new int[] {800}, 4, 4));

        Result result = CLEAVE.segment(timed(values, simulated.of(row -> row * HOUR / 4)), DEFAULT);

        assertThat(result.season().orElseThrow().periods()).containsExactly(96.0);
        assertThat(result.changePoints()).containsExactly(800);
    }

    @Test
    void aWeekOfDaysIsFoundInFourCyclesWithoutTimes() {
        Simulated simulated = new Simulated(168 * 4, 1);
        double[] values = simulated.sum(
                simulated.gaussian(), simulated.season(24, 8), simulated.of(hour -> hour % 168 >= 120 ? -5 : 0));

        Result result = CLEAVE.segment(values, DEFAULT);

        assertThat(result.season().orElseThrow().periods()).containsExactly(24.0, 168.0);
        assertThat(result.changePoints()).isEmpty();
    }

    @Test
    void aTallBriefPulseIsASeasonEvenInTheSecondColumn() {
        Simulated simulated = new Simulated(37 * 15, 1);
        double[] pulse = simulated.sum(simulated.gaussian(), simulated.of(row -> (row + 9) % 37 < 3 ? 40 : 0));

        for (Series series : List.of(Series.of(pulse), Simulated.columns(simulated.gaussian(), pulse))) {
            Result result = CLEAVE.segment(series, DEFAULT);

            assertThat(result.season().orElseThrow().periods()).containsExactly(37.0);
            assertThat(result.changePoints()).isEmpty();
        }
    }

    @Test
    void aSeasonWithoutNoiseHasAFiniteScore() {
        Result result = CLEAVE.segment(new Simulated(96, 1).of(row -> row % 2), DEFAULT);

        assertThat(result.explanation().orElseThrow().toString())
                .contains("seasons removed")
                .doesNotContain("Infinity", "NaN");
    }

    @Test
    void neitherAHugeStepNorASpikeHidesASeason() {
        Simulated simulated = new Simulated(600, 1);
        double[] values = simulated.sum(
                simulated.gaussian(),
                simulated.season(24, 5),
                simulated.steps(new int[] {200}, 1e6, 1e6),
                simulated.steps(new int[] {400}, 7, 7));
        values[77] += 1e4;

        Result result = CLEAVE.segment(values, DEFAULT);

        assertThat(result.changePoints()).containsExactly(200, 400);
        assertThat(result.choice().orElseThrow().spikes()).containsExactly(77);
    }

    @Test
    void aGivenKGetsASeasonOnlyOnRequestAndItsCostIsAboutTheAdjustedValues() {
        Simulated simulated = new Simulated(300, 1);
        double[] values =
                simulated.sum(simulated.gaussian(), simulated.season(30, 10), simulated.steps(new int[] {130}, 4, 4));
        assertThat(CLEAVE.segment(values, Request.segments(2)).season()).isEmpty();
        assertThat(CLEAVE.segment(values, DEFAULT.season("none")).season()).isEmpty();

        for (String period : List.of("30", "auto")) {
            Result result = CLEAVE.segment(values, Request.segments(2).season(period));
            Season season = result.season().orElseThrow();
            double[] adjusted = simulated.of(row -> season.removeFrom(values[row], row, 0));
            Result plain = CLEAVE.segment(adjusted, Request.segments(2));
            assertThat(result.changePoints()).containsExactly(130).isEqualTo(plain.changePoints());
            assertThat(result.cost()).isCloseTo(plain.cost(), withinPercentage(1e-8));
            assertThat(season.addTo(adjusted[9], 9, 0)).isCloseTo(values[9], within(1e-12));
            assertThat(result.notes()).singleElement().asString().contains("30 rows", "adjusted values");
        }
    }

    @Test
    void aNamedPenaltyGetsASeasonOnlyIfItFitsLevelsOrLines() {
        Simulated simulated = new Simulated(300, 1);
        double[] values = simulated.sum(simulated.gaussian(), simulated.season(20, 10));

        assertThat(CLEAVE.segment(values, DEFAULT.penalty("l1")).season()).isPresent();
        assertThat(CLEAVE.segment(values, DEFAULT.penalty("autoregressive")).season())
                .isEmpty();
    }

    @Test
    void refusesSeasonsThatCannotBeTakenOff() {
        for (String[] periods : new String[][] {{"1"}, {"0d"}, {"daily"}, {"1x"}, {"auto", "24"}}) {
            assertThat(CLEAVE.check(DEFAULT.season(periods)))
                    .extracting(Fault::setting)
                    .containsExactly("season");
        }
        assertThat(CLEAVE.check(DEFAULT.season("24").sort(true)))
                .extracting(Fault::setting)
                .containsExactly("season");
        double[] values = new Simulated(40, 1).gaussian();
        assertThatThrownBy(() -> CLEAVE.segment(values, DEFAULT.season("1d")))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("give it in rows");
        assertThatThrownBy(() -> CLEAVE.segment(values, DEFAULT.season("30")))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("fit twice");
    }

    private static Series timed(double[] values, double[] times) {
        return Series.builder().column("value", values).times(times).build();
    }
}
