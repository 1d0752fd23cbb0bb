package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Successes out of trials, and the times of events. */
class CountsTest {

    private static final Cleave CLEAVE = Cleave.standard();

    @Test
    void theBestSharesHaveTheGreatestBinomialLikelihood() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            double[] trials = random.ints(12, 1, 9).asDoubleStream().toArray();
            double[] wins = Arrays.stream(trials)
                    .map(most -> random.nextInt((int) most + 1))
                    .toArray();
            assertBest(shares(wins, trials), "binomial", (from, to) -> {
                double all = Arrays.stream(trials, from, to).sum();
                double won = Arrays.stream(wins, from, to).sum();
                return timesLog(won, won / all) + timesLog(all - won, 1 - won / all);
            });
        }
    }

    @Test
    void theBestRatesHaveTheGreatestLikelihoodAsAPoissonProcess() {
        for (int seed = 0; seed < 30; seed++) {
            double[] times =
                    new Random(seed).ints(16, 0, 40).sorted().asDoubleStream().toArray();
            double[] edges = Arrays.stream(times).distinct().toArray();
            assertBest(Series.ofEvents("rate", times, 10), "events", (from, to) -> {
                long count = Arrays.stream(times)
                        .filter(time -> edges[from] <= time && time < edges[to])
                        .count();
                return timesLog(count, count / (edges[to] - edges[from])) - count;
            });
        }
        assertThatThrownBy(() -> Series.ofEvents("rate", new double[] {1, 3, 2}, 1))
                .hasMessageContaining("row 2");
        assertThatThrownBy(() -> Series.ofEvents("rate", new double[] {4, 4}, 1))
                .hasMessageContaining("2 different times");
    }

    @Test
    void aShareIsJudgedByItsTrials() {
        Random random = new Random(1);
        double[] trials = IntStream.range(0, 120)
                .mapToDouble(row -> row % 3 == 0 ? 2_000 : 15)
                .toArray();
        double[] wins = IntStream.range(0, 120)
                .mapToDouble(row -> random.doubles((long) trials[row])
                        .filter(draw -> draw < (row < 60 ? 0.05 : 0.06))
                        .count())
                .toArray();
        Result result = CLEAVE.segment(shares(wins, trials), Request.automatic().penalty("binomial"));
        assertThat(result.shifts()).hasSize(1);
        assertThat(result.shifts().get(0).row()).isBetween(50, 70);
        assertThat(result.shifts().get(0).levels().get("share").after()).isCloseTo(0.06, within(0.003));
    }

    @Test
    void eventsGetTheirRatesAndSteadyOnesNoChange() {
        int alarms = 0;
        int held = 0;
        for (int seed = 0; seed < 20; seed++) {
            Request request = Request.automatic().penalty("events").at(400);
            alarms += CLEAVE.segment(events(seed, 1), request).shifts().size();
            Result doubled = CLEAVE.segment(events(seed, 2), request);
            Shift.Level level = doubled.shifts().stream()
                    .min(Comparator.comparingDouble(Shift::pValue))
                    .orElseThrow()
                    .levels()
                    .get("rate");
            assertThat(level.after() / level.before()).isCloseTo(2, withinPercentage(35));
            assertThat(level.pValue()).isLessThan(0.01);
            Effect.Level step = doubled.effects().get(0).levels().get("rate");
            held += step.low() <= 1 && 1 <= step.high() && step.high() - step.low() < 1 ? 1 : 0;
        }
        assertThat(alarms).isLessThanOrEqualTo(1);
        assertThat(held).isGreaterThanOrEqualTo(17);
    }

    /** 400 events at a rate of 1, and 400 at another. */
    private static Series events(int seed, double rate) {
        Random random = new Random(seed);
        double[] times = new double[801];
        for (int row = 1; row < times.length; row++) {
            times[row] = times[row - 1] + random.nextExponential() / (row <= 400 ? 1 : rate);
        }
        return Series.ofEvents("rate", times, 1);
    }

    private static Series shares(double[] wins, double[] trials) {
        return Series.builder()
                .column(
                        "share",
                        IntStream.range(0, wins.length)
                                .mapToDouble(row -> wins[row] / trials[row])
                                .toArray())
                .weights(trials)
                .build();
    }

    /** Tries every pair of cuts. The deviance is twice what the likelihood falls short of that of single rows. */
    private static void assertBest(Series series, String penalty, ToDoubleBiFunction<Integer, Integer> likelihood) {
        int rows = series.size();
        double best = Double.NEGATIVE_INFINITY;
        for (int first = 1; first < rows; first++) {
            for (int second = first + 1; second < rows; second++) {
                best = Math.max(
                        best,
                        likelihood.applyAsDouble(0, first)
                                + likelihood.applyAsDouble(first, second)
                                + likelihood.applyAsDouble(second, rows));
            }
        }
        double perfect = IntStream.range(0, rows)
                .mapToDouble(row -> likelihood.applyAsDouble(row, row + 1))
                .sum();
        assertThat(CLEAVE.segment(series, Request.segments(3).penalty(penalty)).cost())
                .isCloseTo(2 * (perfect - best), within(1e-9));
    }

    private static double timesLog(double count, double chance) {
        return count == 0 ? 0 : count * Math.log(chance);
    }
}
