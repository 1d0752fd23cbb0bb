package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.engine.plugin.PluginException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A plugin in the contest, and the account that the contest gives of itself. */
class ContestTest {
    private static final Request DEFAULT = Request.automatic();

    /** Fits each segment with a multiple of a wave that no built-in model knows. */
    private record Amplitude(String name, boolean enters) implements Penalty {
        @Override
        public Optional<Map<String, String>> competes(Series series) {
            return enters ? Optional.of(Map.of()) : Optional.empty();
        }

        @Override
        public SegmentCost bind(Series series, Options options) {
            double[] products = Simulated.running(IntStream.rangeClosed(0, series.size())
                    .mapToDouble(row -> row == 0 ? 0 : wave(row - 1) * series.value(row - 1, 0))
                    .toArray());
            return new SegmentCost() {
                @Override
                public double cost(int from, int to) {
                    double amplitude = (products[to] - products[from]) / (to - from);
                    return IntStream.range(from, to)
                            .mapToDouble(row -> Math.pow(series.value(row, 0) - amplitude * wave(row), 2))
                            .sum();
                }

                @Override
                public Optional<Law> law() {
                    return Optional.of(Law.SUPERADDITIVE);
                }

                @Override
                public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
                    return Optional.of(row -> (products[to] - products[from]) / (to - from) * wave(row));
                }
            };
        }
    }

    private static double wave(int row) {
        return Integer.bitCount(row * 0x9E3779B9) % 2 * 2 - 1;
    }

    private static double[] modulated() {
        Simulated s = new Simulated(240, 1);
        return s.sum(s.gaussian(), s.of(row -> (row < 100 ? 3 : -3) * wave(row)));
    }

    @Test
    void aPluginWinsOnItsOwnKindOfDataOnlyIfItEnters() {
        Result entered = Cleave.builder()
                .penalty(new Amplitude("amplitude", true))
                .build()
                .segment(modulated(), DEFAULT);
        Result absent = Cleave.builder()
                .penalty(new Amplitude("amplitude", false))
                .build()
                .segment(modulated(), DEFAULT);

        assertThat(entered.penalty()).isEqualTo("amplitude");
        assertThat(entered.changePoints()).containsExactly(100);
        assertThat(entered.shifts().get(0).pValue()).isLessThan(1e-9);
        assertThat(absent.changePoints()).isEmpty();
    }

    @Test
    void aPluginThatLosesChangesNothingWhereverItStandsInTheList() {
        Series steps = Scenario.STEPS.sample(240, 1).series();
        Result alone = Cleave.standard().segment(steps, DEFAULT);
        for (String name : List.of("a", "z")) {
            Result result =
                    Cleave.builder().penalty(new Amplitude(name, true)).build().segment(steps, DEFAULT);

            assertThat(result.shifts()).usingRecursiveComparison().isEqualTo(alone.shifts());
            assertThat(result.explanation().orElseThrow().toString()).contains("= " + name + ", with");
        }
    }

    @Test
    void aPluginThatFailsToEnterIsNamed() {
        Penalty broken = new Penalty() {
            @Override
            public String name() {
                return "broken";
            }

            @Override
            public Optional<Map<String, String>> competes(Series series) {
                throw new IllegalStateException("no");
            }

            @Override
            public SegmentCost bind(Series series, Options options) {
                return (from, to) -> 0;
            }
        };

        assertThatThrownBy(() -> Cleave.builder().penalty(broken).build().segment(modulated(), DEFAULT))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("broken", "competes()");
    }

    @Test
    void theExplanationRanksTheCandidatesAndSaysWhyEachChangeStayedOrWent() {
        Simulated s = new Simulated(1_500, 1);
        double[] values = s.sum(WildNoise.BURSTY.sample(s), s.of(row -> row < 700 ? 0 : 9));
        Result result = Cleave.standard().segment(values, DEFAULT);
        List<Explanation> parts = result.explanation().orElseThrow().details();

        assertThat(parts.get(0).details())
                .hasSizeGreaterThan(2)
                .map(entry -> entry.value().orElseThrow())
                .startsWith(0.0)
                .isSorted();
        assertThat(parts.get(0).details().get(0).description()).startsWith(result.penalty());
        assertThat(parts.get(1).details())
                .map(change -> change.value().orElseThrow())
                .isEqualTo(result.shifts().stream().map(Shift::pValue).toList());
        assertThat(parts.get(2).toString()).contains("bursts");
        assertThat(Cleave.standard().segment(values, Request.segments(2)).explanation())
                .isEmpty();
    }
}
