package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cleave.api.InvalidDataException;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Fault;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A request for a number of changes keeps all else that the default chose. */
class ChangesTest {

    private static final Cleave CLEAVE = Cleave.standard();

    @Test
    void eachAlternativeIsWhatThatManyChangesGive() {
        Random random = new Random(1);
        List<IntToDoubleFunction> kinds = List.of(
                row -> 20 * Math.sin(row * Math.PI / 6) + (row < 90 ? 0 : 6) + random.nextGaussian(),
                row -> (row == 30 ? 500 : row < 70 ? 0 : 5) + random.nextGaussian(),
                row -> Math.abs(row - 60) * 0.5 + random.nextGaussian(),
                row -> row % 17 == 0 ? Double.NaN : (row < 80 ? 0 : 4) + random.nextInt(2),
                row -> row < 50 ? 1 : 2);
        for (IntToDoubleFunction kind : kinds) {
            double[] values = IntStream.range(0, 150).mapToDouble(kind).toArray();
            Result chosen = CLEAVE.segment(values, Request.automatic());
            assertThat(chosen.alternatives()).hasSize(5);
            assertThat(chosen.alternatives().get(1).changePoints()).isEqualTo(chosen.changePoints());
            for (Alternative other : chosen.alternatives()) {
                Result asked = CLEAVE.segment(values, Request.changes(other.k() - 1));
                assertThat(asked.changePoints()).hasSize(other.k() - 1).isEqualTo(other.changePoints());
                assertThat(asked.cost()).isCloseTo(other.cost(), withinPercentage(1e-6));
                assertThat(asked.penalty()).isEqualTo(chosen.penalty());
                assertThat(asked.season().map(Season::periods))
                        .isEqualTo(chosen.season().map(Season::periods));
                assertThat(asked.choice()
                                .orElseThrow()
                                .withoutSpikes()
                                .map(Alternative::isExact)
                                .orElse(asked.isExact()))
                        .isTrue();
                assertThat(asked.shifts()).hasSize(other.k() - 1).noneMatch(Shift::isTurn);
            }
        }
    }

    @Test
    void alternativesAreSearchedOneByOneWhereTheTableIsTooLarge() {
        Random random = new Random(2);
        double[] values = IntStream.range(0, 4_000)
                .mapToDouble(row -> row / 100 % 2 * 5 + random.nextGaussian())
                .toArray();
        Request levels = Request.automatic().penalty("l2").season("none");
        Result chosen = CLEAVE.segment(values, levels);
        Alternative finest = chosen.alternatives().get(chosen.alternatives().size() - 1);
        assertThat(finest.k()).isEqualTo(43);
        assertThat(finest.isExact()).isTrue();
        assertThat(finest.changePoints())
                .isEqualTo(CLEAVE.segment(values, Request.segments(43).minLength(3))
                        .changePoints());
    }

    @Test
    void aChangeThatNoiseCouldMakeIsToldAsSuch() {
        double[] values = new Random(3).doubles(100).toArray();
        Result result = CLEAVE.segment(values, Request.changes(1));
        assertThat(result.shifts().get(0).pValue()).isGreaterThan(0.05);
        assertThat(result.choice().orElseThrow().reason()).contains("would choose 0", "Noise could have made it");
    }

    @Test
    void askingForMoreChangesWeakensNoneThatTheDefaultFinds() {
        Random random = new Random(5);
        int compared = 0;
        for (int run = 0; run < 10; run++) {
            double[] values = new double[200];
            double noise = 0;
            for (int row = 0; row < values.length; row++) {
                noise = 0.8 * noise + random.nextGaussian();
                values[row] = noise + (row < 120 ? 0 : 7);
            }
            Result chosen = CLEAVE.segment(values, Request.automatic());
            Result asked = CLEAVE.segment(values, Request.changes(chosen.changePoints().length + 4));
            for (Shift found : chosen.shifts()) {
                for (Shift same : asked.shifts()) {
                    if (same.row() == found.row() && !found.isTurn()) {
                        assertThat(same.pValue()).isLessThanOrEqualTo(found.pValue());
                        compared++;
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(5);
    }

    @Test
    void impossibleRequestsAreRefused() {
        assertThat(CLEAVE.check(Request.changes(-1))).extracting(Fault::setting).containsExactly("changes");
        assertThat(CLEAVE.check(Request.changes(2).minChange(1)))
                .extracting(Fault::setting)
                .containsExactly("min-change");
        assertThat(CLEAVE.check(Request.changes(2).algorithm("priced")))
                .extracting(Fault::setting)
                .containsExactly("algorithm");
        assertThatThrownBy(() -> CLEAVE.segment(new Random(4).doubles(30).toArray(), Request.changes(10)))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("room for 9 changes");
    }
}
