package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Fault;
import dev.cleave.engine.Request;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What happened at a known row. */
class EffectTest {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final double[] WEEK = {4, 2.4, 1.6, 1.2, 0.8, -4.4, -5.6};

    @Test
    void theIntervalHoldsTheTruthAndIsNearlyTheShortest() {
        int held = 0;
        double widths = 0;
        for (int seed = 0; seed < 200; seed++) {
            Effect.Level level = level(weekly(seed, row -> row < 91 ? 0 : 1.5), 91);
            held += level.low() <= 1.5 && 1.5 <= level.high() ? 1 : 0;
            widths += level.high() - level.low();
            assertThat(level.pValue() < 0.05).isEqualTo(level.low() > 0 || level.high() < 0);
        }
        assertThat(held).isBetween(184, 196);
        // The long-run deviation of this noise is 2.
        assertThat(widths / 200).isLessThan(4 / 3.0 * 2 * 1.96 * 2 * Math.sqrt(2 / 91.0));
    }

    @Test
    void aTrendIsNoStep() {
        Effect.Level level = level(weekly(1, row -> 0.2 * row), 91);
        assertThat(0.0).isBetween(level.low(), level.high());
        assertThat(level.before()).isCloseTo(100 + 0.2 * 91, within(1.0));
    }

    @Test
    void aBendIsToldAsSuch() {
        assertThat(level(weekly(3, row -> 0.2 * Math.max(0, row - 91)), 91)
                                .slopeChange()
                                .orElseThrow()
                        * 86_400)
                .isCloseTo(0.2, within(0.03));
        assertThat(level(weekly(3, row -> 0.2 * row), 91).slopeChange()).isEmpty();
    }

    @Test
    void beforeAndAfterGoByTheTime() {
        Series rising = weekly(4, row -> row < 120 ? 0 : 6);
        Series newestFirst = Series.builder()
                .column(
                        "value",
                        IntStream.range(0, 182)
                                .mapToDouble(row -> rising.value(181 - row, 0))
                                .toArray())
                .times(IntStream.range(0, 182)
                        .mapToDouble(row -> rising.time(181 - row))
                        .toArray())
                .build();
        assertThat(level(newestFirst, 181 - 120)).isEqualTo(level(rising, 120));
    }

    @Test
    void aChangeElsewhereIsNamedAndNotCredited() {
        Series series = weekly(2, row -> row < 120 ? 0 : 6);
        List<Effect> effects =
                CLEAVE.segment(series, Request.segments(1).at(60)).effects();
        assertThat(effects.get(0).elsewhere()).hasValue(120);
        assertThat(effects.get(0).pValue()).isGreaterThan(0.05);
        assertThat(CLEAVE.segment(series, Request.segments(1).at(120))
                        .effects()
                        .get(0)
                        .elsewhere())
                .isEmpty();
    }

    @Test
    void exactAndScantDataGetHonestAnswers() {
        Effect.Level exact = level(
                Series.of(IntStream.range(0, 40)
                        .mapToDouble(row -> row < 20 ? 5 : 7)
                        .toArray()),
                20);
        assertThat(new double[] {exact.before(), exact.after(), exact.low(), exact.high()})
                .containsExactly(new double[] {5, 7, 2, 2}, within(0.01));
        assertThat(level(Series.of(new double[30]), 10).pValue()).isEqualTo(1);
        assertThat(level(Series.of(1, 9), 1).high()).isInfinite();
        assertThat(CLEAVE.segment(
                                Series.of(Double.NaN, 1, 2, 3),
                                Request.segments(1).at(1))
                        .effects()
                        .get(0)
                        .levels())
                .isEmpty();
        assertThatThrownBy(() -> level(Series.of(1, 9), 2)).isInstanceOf(InvalidDataException.class);
        assertThat(CLEAVE.check(Request.segments(1).at(0)))
                .extracting(Fault::setting)
                .containsExactly("at");
    }

    private static Effect.Level level(Series series, int row) {
        return CLEAVE.segment(series, Request.segments(1).at(row))
                .effects()
                .get(0)
                .levels()
                .get("value");
    }

    /** Half a year of days, with a weekly cycle and AR(0.5) noise. */
    private static Series weekly(int seed, IntToDoubleFunction signal) {
        Random random = new Random(seed);
        double[] values = new double[182];
        double noise = random.nextGaussian();
        for (int row = 0; row < values.length; row++) {
            noise = noise / 2 + random.nextGaussian();
            values[row] = 100 + WEEK[row % 7] + signal.applyAsDouble(row) + noise;
        }
        return Series.builder()
                .column("value", values)
                .times(IntStream.range(0, values.length)
                        .mapToDouble(row -> 86_400.0 * row)
                        .toArray())
                .build();
    }
}
