package dev.cleave.engine.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Fault;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.Shift;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShiftTest {

    private static final Cleave CLEAVE = Cleave.standard();

    private static double[] noisy(int rows, IntToDoubleFunction signal) {
        double[] values = NoiseKind.NORMAL.sample(rows, new SplittableRandom(1));
        Arrays.setAll(values, row -> values[row] + signal.applyAsDouble(row));
        return values;
    }

    private static Shift only(double[] values, Request request) {
        List<Shift> shifts = CLEAVE.segment(values, request).shifts();
        assertThat(shifts).hasSize(1);
        return shifts.get(0);
    }

    @ParameterizedTest
    @EnumSource(names = {"NORMAL", "CORRELATED", "STUDENT", "SPIKY"})
    void aChangeThatIsForcedOnNoiseHasAPValueThatMeansWhatItSays(NoiseKind noise) {
        double[] pValues = Calibration.pValues(noise, 100, Request.segments(2).minLength(3), 400);

        assertThat(Calibration.shareUpTo(0.05, pValues)).isLessThan(0.08);
        assertThat(Calibration.shareUpTo(0.3, pValues)).isBetween(0.07, 0.36);
    }

    @Test
    void aShortSeriesIsNotTakenForWhiteBecauseItCannotProveItsMemory() {
        double[] pValues = Calibration.pValues(
                NoiseKind.CORRELATED, 50, Request.segments(2).minLength(3), 600);
        assertThat(Calibration.shareUpTo(0.05, pValues)).isLessThan(0.06);
        assertThat(Calibration.shareUpTo(0.01, pValues)).isLessThan(0.025);
    }

    @Test
    void aBriefBumpCouldHaveLainAnywhereInALongSeries() {
        // Siegmund and Venkatraman's formula gives 0.001 for the best of all stretches in so many rows at this height.
        Score bump = new Score(36, 1, 1, 30_000, 47, Double.NEGATIVE_INFINITY, false);

        assertThat(Math.exp(bump.logExpected(2, 30_000))).isBetween(0.0005, 0.005);
    }

    @Test
    void burstsLowerAStrengthOnlyByWhatTheyExplain() {
        double[] values = noisy(40_000, row -> row / 10_000 % 2 * 6);

        assertThat(Cleave.standard().segment(values, Request.automatic()).changes())
                .hasSize(3)
                .allMatch(change -> change.strength() > 100);
    }

    @Test
    void theSearchForBothEndsOfABumpCounts() {
        double[] pValues =
                Calibration.pValues(NoiseKind.NORMAL, 100, Request.segments(3).minLength(3), 300);
        assertThat(Calibration.shareUpTo(0.05, pValues)).isLessThan(0.05);
    }

    @Test
    void levelsAreMeansAndTheLastOldRowIsOneThatCounts() {
        Shift shift = only(new double[] {-9, -11, Double.NaN, -4, -6}, Request.segments(2));
        Shift.Level level = shift.levels().get("value");

        assertThat(List.of(shift.lastOldRow(), shift.row())).containsExactly(1, 3);
        assertThat(List.of(level.before(), level.after(), level.percent())).containsExactly(-10.0, -5.0, 50.0);
    }

    @Test
    void threeLastRowsFarOutsideTheNoiseAreBeyondDoubtInAnyUnit() {
        double[] values = noisy(200, row -> row < 197 ? 0 : 6);
        double pValue = only(values, Request.segments(2)).pValue();

        assertThat(pValue).isLessThan(1e-8);
        for (double unit : new double[] {1e-100, -1e100}) {
            double[] other =
                    Arrays.stream(values).map(value -> (value + 1e4) * unit).toArray();
            assertThat(Math.log(only(other, Request.segments(2)).pValue())).isCloseTo(Math.log(pValue), within(1e-3));
        }
    }

    @Test
    void withoutNoiseAStepIsCertainAndNoStepIsNothing() {
        assertThat(only(new double[] {7, 7, 7, 7, 7, 9, 9, 9}, Request.segments(2))
                        .pValue())
                .isLessThan(1e-9);
        assertThat(only(new double[] {0.1, 0.1, 0.1, 0.1, 0.1, 0.1}, Request.segments(2))
                        .pValue())
                .isEqualTo(1);
        assertThat(only(new double[] {1, 5}, Request.segments(2)).pValue()).isEqualTo(1);
    }

    @Test
    void aTinyStepInManyRowsIsSeen() {
        assertThat(only(noisy(100_000, row -> row < 60_000 ? 0 : 0.06), Request.segments(2))
                        .pValue())
                .isLessThan(1e-6);
    }

    @Test
    void aSpikeHasNoSayInALevel() {
        Shift shift = only(noisy(100, row -> row == 80 ? 900 : (row < 50 ? 100 : 90)), Request.automatic());
        assertThat(shift.levels().get("value").percent()).isCloseTo(-10, within(1.0));
        assertThat(shift.pValue()).isLessThan(1e-6);
    }

    @Test
    void linesAreComparedAtAJumpAndWhereABendLeads() {
        Request lines = Request.segments(2).penalty("linear");
        Shift.Level jump = only(noisy(100, row -> 2 * row - (row < 50 ? 0 : 20)), lines)
                .levels()
                .get("value");
        Shift.Level bend = only(noisy(100, row -> 50 + Math.max(0, row - 50)), lines)
                .levels()
                .get("value");

        assertThat(new double[] {jump.before(), jump.after(), bend.before(), bend.after()})
                .containsExactly(new double[] {100, 80, 50, 99}, within(1.5));
        assertThat(Math.max(jump.pValue(), bend.pValue())).isLessThan(1e-6);
    }

    @Test
    void aChangeOfSpreadIsNoChangeOfLevel() {
        SplittableRandom random = new SplittableRandom(1);
        int changed = 0;
        int levelsChanged = 0;
        for (int trial = 0; trial < 100; trial++) {
            double[] values = NoiseKind.NORMAL.sample(200, random);
            Arrays.setAll(values, row -> values[row] * (row < 150 ? 1 : 6));

            Shift shift = only(values, Request.segments(2).penalty("gaussian").minLength(5));

            changed += shift.pValue() < 0.01 ? 1 : 0;
            levelsChanged += shift.levels().get("value").pValue() < 0.05 ? 1 : 0;
        }
        assertThat(changed).isGreaterThan(95);
        assertThat(levelsChanged).isLessThan(6);
    }

    @Test
    void aChangeOfSymbolsHasAPValueAndNoLevel() {
        String[] states = IntStream.range(0, 60)
                .mapToObj(row -> row < 30 == (row % 10 != 5) ? "on" : "off")
                .toArray(String[]::new);

        Shift symbols = CLEAVE.segment(
                        Series.builder().textColumn("state", states).build(),
                        Request.segments(2).penalty("categorical"))
                .shifts()
                .get(0);
        assertThat(symbols.pValue()).isLessThan(0.01);
        assertThat(symbols.levels()).isEmpty();
    }

    @Test
    void changesBelowTheLeastAreLeftOutAndHideNoOther() {
        // A fall of 4%, a rise of 6% that is only 4% above the mean before it, and a rise of 1%.
        double[] values = noisy(200, row -> new double[] {1000, 960, 1018, 1028}[row / 50]);

        Result result = CLEAVE.segment(values, Request.automatic().minChangePercent(5));
        Result best = CLEAVE.segment(values, Request.segments(2).minLength(result.minLength()));

        assertThat(result.changePoints()).containsExactly(100);
        assertThat(result.changes()).extracting(Change::earliest).containsExactly(100);
        assertThat(result.shifts())
                .containsExactly(
                        CLEAVE.segment(values, Request.automatic()).shifts().get(1));
        assertThat(result.choice().orElseThrow().reason())
                .contains("2 changes smaller than the min-change of 5% were left out");
        assertThat(result.cost()).isCloseTo(best.costOf(100), within(1e-6));
        assertThat(result.lowerBound()).isCloseTo(best.cost(), within(1e-6));
        assertThat(CLEAVE.segment(values, Request.automatic().minChange(30)).changePoints())
                .containsExactly(50, 100);
        assertThat(CLEAVE.segment(values, Request.automatic().minChange(99)).changePoints())
                .isEmpty();
        assertThat(CLEAVE.check(Request.segments(2).minChange(-1)))
                .extracting(Fault::setting)
                .containsExactly("min-change", "min-change");
    }
}
