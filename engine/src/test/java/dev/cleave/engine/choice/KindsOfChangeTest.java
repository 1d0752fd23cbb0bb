package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.engine.Scale;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the default makes of each kind of change, and how it words it. */
class KindsOfChangeTest {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final Request DEFAULT = Request.automatic();

    @ParameterizedTest
    @ValueSource(ints = {0, 40, 117})
    void threeRowsAtANewLevelAreASegmentAndTwoAreSpikes(int start) {
        Simulated simulated = new Simulated(120, 2);
        double[] noise = simulated.gaussian();
        Result three = CLEAVE.segment(
                simulated.sum(noise, simulated.of(row -> row >= start && row < start + 3 ? 20 : 0)), DEFAULT);
        Result two = CLEAVE.segment(
                simulated.sum(noise, simulated.of(row -> row > start && row < start + 3 ? 20 : 0)), DEFAULT);

        assertThat(three.changePoints())
                .isEqualTo(IntStream.of(start, start + 3)
                        .filter(row -> row > 0 && row < 120)
                        .toArray());
        assertThat(three.choice().orElseThrow().spikes()).isEmpty();
        assertThat(two.changePoints()).isEmpty();
        assertThat(two.choice().orElseThrow().spikes()).containsExactly(start + 1, start + 2);
    }

    @Test
    void scatteredRowsAreSpikesEvenInARow() {
        double[] values = new Simulated(120, 2).gaussian();
        System.arraycopy(new double[] {90, -60, 25}, 0, values, 50, 3);

        assertThat(CLEAVE.segment(values, DEFAULT).changePoints()).isEmpty();
    }

    @Test
    void slowWavesUnderWhiteNoiseAreNoiseAndAStepAmongThemIsNot() {
        Simulated simulated = new Simulated(10_000, 1);
        double[] waves = simulated.sum(
                simulated.gaussian(),
                Arrays.stream(simulated.autoregressive(0.97)).map(x -> x / 4).toArray());

        assertThat(CLEAVE.segment(waves, DEFAULT).changePoints()).isEmpty();
        assertThat(CLEAVE.segment(simulated.sum(waves, simulated.steps(new int[] {6_000}, 7, 7)), DEFAULT)
                        .changePoints())
                .containsExactly(6_000);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 400})
    void aJumpInASmoothCurveIsNotLostAmongItsBends(int rows) {
        for (int seed = 0; seed < 12; seed++) {
            Simulated simulated = new Simulated(rows, seed);
            int jump = rows / 4 + seed * rows / 24;
            double[] decay = simulated.of(row -> 150 * Math.exp(-6.0 * row / rows) - (row < jump ? 0 : 20));
            double[] logistic =
                    simulated.of(row -> 100 / (1 + Math.exp(5 - 10.0 * row / rows)) + (row < jump ? 0 : 20));

            for (double[] curve : List.of(decay, logistic)) {
                assertThat(CLEAVE.segment(simulated.sum(curve, simulated.gaussian()), DEFAULT)
                                .changePoints())
                        .as("seed %d", seed)
                        .contains(jump);
            }
        }
    }

    @Test
    void findsFrequentSteps() {
        Simulated simulated = new Simulated(150, 1);

        assertThat(CLEAVE.segment(simulated.sum(simulated.gaussian(), simulated.of(row -> 4 * (row / 10))), DEFAULT)
                        .changePoints())
                .hasSize(14);
        assertThat(CLEAVE.segment(simulated.sum(simulated.gaussian(), simulated.of(row -> 4 * (row / 10 % 2))), DEFAULT)
                        .changePoints())
                .hasSize(14);
    }

    @Test
    void evenStairsAreStepsAndNoTrend() {
        long right = IntStream.range(0, 20)
                .mapToObj(seed -> new Simulated(150, seed))
                .map(s -> CLEAVE.segment(s.sum(s.gaussian(), s.of(row -> 3.3 * (row / 10))), DEFAULT))
                .filter(result -> result.changePoints().length == 14)
                .count();

        assertThat(right).isGreaterThanOrEqualTo(15);
    }

    @Test
    void seesAnEpisodeInASeriesThatDrifts() {
        Simulated simulated = new Simulated(300, 1);
        double[] boom = simulated.of(row -> Math.max(0, Math.min(10, 30 - 2 * Math.abs(row - 200))));

        int[] changes = CLEAVE.segment(simulated.sum(simulated.autoregressive(0.85), boom), DEFAULT)
                .changePoints();

        assertThat(changes).hasSize(2);
        assertThat(changes[0]).isCloseTo(188, within(3));
        assertThat(changes[1]).isCloseTo(213, within(3));
    }

    @Test
    void saysWhatChangedAndByHowMuch() {
        Simulated simulated = new Simulated(4_000, 1);
        double[] faint = simulated.of(row -> row % 2 * 0.02 - 0.01);
        Change level = only(simulated.sum(faint, simulated.of(row -> row < 2_000 ? 150 : 162)));
        Change spread = only(simulated.of(row -> simulated.random.nextGaussian() * (row < 2_000 ? 1 : 4)));
        Change slope =
                only(simulated.sum(simulated.gaussian(), simulated.of(row -> Math.min(row, 6_000 - 2 * row) / 10.0)));

        assertThat(List.of(level.kind(), spread.kind(), slope.kind()))
                .containsExactly(ChangeKind.LEVEL, ChangeKind.SPREAD, ChangeKind.SLOPE);
        assertThat(level.summary()).isEqualTo("mean +12 (+8%)");
        assertThat(spread.summary()).matches("spread ×(3\\.[89]|4|4\\.[12])");
        assertThat(slope.summary()).isEqualTo("slope +0.1 → -0.2 per row");
    }

    @Test
    void aSpikeDoesNotDistortTheSizeInWords() {
        double[] values = new Simulated(400, 1).of(row -> (row < 200 ? 100 : 110) + row % 2 * 0.02 - 0.01);
        values[50] = 5_000;

        assertThat(only(values).summary()).isEqualTo("mean +10 (+10%)");
    }

    @Test
    void namesTheColumnThatChanged() {
        Simulated simulated = new Simulated(200, 1);
        Series series = Simulated.columns(
                simulated.gaussian(),
                simulated.sum(simulated.gaussian(), simulated.of(row -> row < 90 ? 0 : -5)),
                simulated.gaussian());

        assertThat(CLEAVE.segment(series, DEFAULT).changes())
                .singleElement()
                .extracting(Change::summary)
                .asString()
                .matches("c1 mean -[45][.0-9]*");
    }

    @Test
    void noChangeSaysWhatWasLookedFor() {
        Result result = CLEAVE.segment(new Simulated(200, 1).gaussian(), DEFAULT);

        assertThat(result.choice().orElseThrow().reason()).startsWith("No change in level, slope or spread");
    }

    @Test
    void costsOnTheLogScaleAreAboutTheLogarithmsAndDescriptionsAreNot() {
        Simulated simulated = new Simulated(600, 1);
        double[] values = simulated.of(row -> Math.exp((row < 250 ? 3 : 4) + 0.5 * simulated.random.nextGaussian()));

        for (Request request : List.of(DEFAULT, Request.segments(2).scale(Scale.LOG))) {
            Result result = CLEAVE.segment(values, request);
            double origin = result.logOrigin().orElseThrow();
            Result plain = CLEAVE.segment(simulated.of(row -> Math.log(values[row] - origin)), Request.segments(2));
            assertThat(result.scale()).isEqualTo(Scale.LOG);
            assertThat(result.cost()).isCloseTo(plain.cost(), withinPercentage(1e-8));
            assertThat((Double)
                            result.segments().get(0).description().get("value").get("mean"))
                    .isCloseTo(
                            Arrays.stream(values, 0, result.changePoints()[0])
                                    .average()
                                    .orElseThrow(),
                            withinPercentage(1e-8));
        }
        assertThat(CLEAVE.segment(values, DEFAULT.scale(Scale.NONE)).logOrigin())
                .isEmpty();
        assertThatThrownBy(() -> CLEAVE.segment(
                        new double[] {1, Double.NaN, 0}, Request.segments(1).scale(Scale.LOG)))
                .hasMessageContainingAll("row 2", "above 0");
    }

    private static Change only(double[] values) {
        List<Change> changes = CLEAVE.segment(values, DEFAULT).changes();
        assertThat(changes).hasSize(1);
        return changes.get(0);
    }

    private static String wordsForLines(IntToDoubleFunction time, DoubleUnaryOperator line) {
        double[] times = IntStream.range(0, 200).mapToDouble(time).toArray();
        Series series = Series.builder()
                .column(
                        "v",
                        IntStream.range(0, 200)
                                .mapToDouble(row -> line.applyAsDouble(times[row]) + row % 2 * 0.02 - 0.01)
                                .toArray())
                .times(times)
                .build();
        return CLEAVE.segment(series, Request.segments(2).penalty("linear"))
                .changes()
                .get(0)
                .summary();
    }

    @Test
    void slopesAreWordedByTheTimeAndNotByHowDenseTheRowsAre() {
        IntToDoubleFunction thinning = row -> row < 100 ? row : 4 * row - 300;

        assertThat(wordsForLines(row -> 60 * row, t -> Math.min(t, 18_000 - 2 * t) / 60))
                .isEqualTo("slope +1 → -2 per row");
        assertThat(wordsForLines(thinning, t -> t < 100 ? t : t + 50)).isEqualTo("jump +50 (+50%)");
        assertThat(wordsForLines(thinning, t -> Math.min(t, 50 + t / 2))).isEqualTo("slope ×0.5");
        assertThat(wordsForLines(thinning, t -> Math.min(t, 200 - t))).isEqualTo("slope turns down");
    }

    @Test
    void aLineIsNotFollowedThroughAGap() {
        assertThat(wordsForLines(row -> row < 100 ? row : row + 900, t -> 10 + t % 1000 / 9.9))
                .isEqualTo("level 20 → 10 over a gap");
    }
}
