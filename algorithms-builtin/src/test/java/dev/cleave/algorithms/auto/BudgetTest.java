package dev.cleave.algorithms.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.algorithms.support.Problems;
import dev.cleave.algorithms.testing.BruteForce;
import dev.cleave.algorithms.testing.Costs;
import dev.cleave.algorithms.testing.CountingCost;
import dev.cleave.algorithms.testing.Guarantees;
import dev.cleave.algorithms.testing.LongSeries;
import dev.cleave.algorithms.testing.Sample;
import dev.cleave.algorithms.testing.Samples;
import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A search that is cut short, by its budget or by the clock, keeps to the limit and claims only what is true. */
class BudgetTest {

    /** A clock on which each cost call takes a second. */
    private record CallClock(CountingCost cost, long calls, List<double[]> reported) implements Progress {
        @Override
        public void report(double fraction) {}

        @Override
        public void bounds(double upper, double lower) {
            reported.add(new double[] {upper, lower});
        }

        @Override
        public double secondsLeft() {
            return calls - cost.calls();
        }
    }

    @Provide
    Arbitrary<Sample> samples() {
        return Samples.any(60);
    }

    @Property(seed = "61", tries = 500)
    void anAnswerCutShortAnywhereIsValidAndItsBoundsAreTrue(@ForAll("samples") Sample sample, @ForAll long seed) {
        Random random = new Random(seed);
        for (Problem goal : List.of(sample.sum(), sample.max(), sample.changeCost())) {
            Problem problem = goal.withMinLength(random.nextBoolean() ? 1 : sample.minLength());
            double optimum = BruteForce.optimum(problem);

            assertTrueWhenTimed(problem, (long) Math.pow(30_000, random.nextDouble()), optimum);
            assertTrueWhenDear(problem, Math.pow(10, 3 + 6 * random.nextDouble()), optimum);
        }
    }

    @Property(seed = "62", tries = 50)
    void theSameHoldsOnLongSeries(@ForAll LongSeries series, @ForAll long seed, @ForAll boolean range) {
        Random random = new Random(seed);
        int n = 1100;
        SegmentCost cost = range ? Costs.halfRange(series.values(n, seed)) : series.l2(n, seed);
        Problem problem =
                Problem.ofSegments(Costs.hinting(rows -> 1, true, cost), n, 2 + random.nextInt(20), Objective.SUM);
        double optimum = BruteForce.optimum(Problems.like(problem, cost, n, 1));

        for (int trial = 0; trial < 4; trial++) {
            assertTrueWhenTimed(problem, (long) Math.pow(10, 3 + 3 * random.nextDouble()), optimum);
            assertTrueWhenDear(problem, Math.pow(10, 2 + 4 * random.nextDouble()), optimum);
        }
    }

    @Example
    void everyRouteKeepsToTheBudgetAndSaysSo() {
        int n = 40_000;
        double weight = 5_000;
        SegmentCost noise = LongSeries.NOISE.l2(n, 1);
        for (Optional<Law> law :
                List.of(Optional.of(Law.SUPERADDITIVE), Optional.of(Law.MONOTONE), Optional.<Law>empty())) {
            SegmentCost dear = Costs.hinting(rows -> weight, false, Costs.declaring(law, noise));
            for (Problem goal : List.of(
                    Problem.ofSegments(dear, n, 50, Objective.SUM),
                    Problem.ofChangeCost(dear, n, 100),
                    Problem.ofSegments(dear, n, 50, Objective.MAX).withMinLength(3))) {
                CountingCost cost = new CountingCost(dear);

                Segmentation answer = solve(Problems.like(goal, cost, n, goal.minLength()), Progress.NONE);

                assertThat(cost.calls() * weight)
                        .as("%s %s", law, goal.features())
                        .isLessThan(1.7e9);
                assertThat(answer.notes()).hasSize(answer.isExact() ? 0 : 1).allMatch(note -> note.contains("budget"));
            }
        }
    }

    @Example
    void underAPriceTheBudgetGrowsWithALongSeries() {
        int n = 100_000_000;
        SegmentCost twoLevels = Costs.declaring(
                Optional.of(Law.SUPERADDITIVE),
                (from, to) -> from < n / 3 && n / 3 < to ? (double) (n / 3 - from) * (to - n / 3) / (to - from) : 0);
        CountingCost cost = new CountingCost(Costs.hinting(rows -> 1e7, false, twoLevels));

        assertThat(solve(Problem.ofChangeCost(cost, n, 1), Progress.NONE).isExact())
                .isTrue();
        assertThat(cost.calls() * 1e7).isGreaterThan(1e9);
    }

    @Example
    void whatHasNoPartialAnswerRunsToItsEndWhateverTheBudget() {
        int n = 2000;
        Options small = Options.of(Map.of("budget", 1e8));
        for (Function<SegmentCost, Problem> goal : List.<Function<SegmentCost, Problem>>of(
                cost -> Problem.ofSegments(cost, n, 5, Objective.SUM).withPrefixes(),
                cost -> Problem.ofSegments(cost, n, 5, Objective.MAX).withPrefixes(),
                cost -> Problem.ofMaxCost(cost, n, 500))) {
            SegmentCost quick = LongSeries.NOISE.l2(n, 1);
            CountingCost dear = new CountingCost(Costs.hinting(rows -> 1e6, false, quick));

            Segmentation found = new AutoSegmenter().solve(goal.apply(dear), small, Progress.NONE);

            assertThat(dear.calls() * 1e6).isGreaterThan(1e9);
            assertThat(found.isExact()).isTrue();
            assertThat(found.cost())
                    .isEqualTo(solve(goal.apply(quick), Progress.NONE).cost());
        }
    }

    @Example
    void anEpsilonLiftsTheBudget() {
        SegmentCost dear = Costs.hinting(rows -> 1e9, false, LongSeries.NOISE.l2(500, 1));
        for (Problem problem :
                List.of(Problem.ofSegments(dear, 500, 9, Objective.SUM), Problem.ofChangeCost(dear, 500, 200))) {
            assertThat(solve(problem, Progress.NONE).isExact()).isFalse();
            Guarantees.assertKept(problem, solve(problem.withEpsilon(0), Progress.NONE), 0);
            Guarantees.assertKept(problem, solve(problem.withEpsilon(0.001), Progress.NONE), 0.001);
        }
    }

    @Example
    void aSpentBudgetGivesTheSameAnswerOnAnyNumberOfThreads() {
        for (LongSeries series : LongSeries.values()) {
            SegmentCost dear = Costs.hinting(rows -> 2_000, false, series.l2(8_000, 5));
            Problem problem = Problem.ofSegments(dear, 8_000, 12, Objective.SUM);

            assertThat(solve(problem.withThreads(2), Progress.NONE))
                    .hasToString(solve(problem, Progress.NONE).toString());
        }
    }

    @Example
    void oneThreadIsTheCallers() {
        Thread caller = Thread.currentThread();
        SegmentCost noise = LongSeries.NOISE.l2(10_000, 1);
        SegmentCost watched = Costs.declaring(
                noise.law(), (from, to) -> Thread.currentThread() == caller ? noise.cost(from, to) : Double.NaN);

        assertThat(solve(Problem.ofSegments(watched, 10_000, 30, Objective.SUM), Progress.NONE))
                .hasToString(solve(Problem.ofSegments(noise, 10_000, 30, Objective.SUM), Progress.NONE)
                        .toString());
    }

    private static void assertTrueWhenTimed(Problem problem, long calls, double optimum) {
        CountingCost cost = new CountingCost(problem.cost());
        CallClock clock = new CallClock(cost, calls, new ArrayList<>());

        Segmentation answer = solve(Problems.like(problem, cost, problem.length(), problem.minLength()), clock);

        assertThat(cost.calls()).isLessThan(calls + 1000);
        assertHonest(problem, answer, optimum, "time limit");
        assertThat(clock.reported()).allMatch(gap -> gap[1] <= optimum * (1 + 1e-9) && optimum <= gap[0] * (1 + 1e-9));
    }

    private static void assertTrueWhenDear(Problem problem, double weight, double optimum) {
        SegmentCost dear = Costs.hinting(rows -> weight, problem.cost().keepsRunsWhole(), problem.cost());

        Segmentation answer = solve(Problems.like(problem, dear, problem.length(), problem.minLength()), Progress.NONE);

        assertHonest(problem, answer, optimum, "budget");
    }

    private static void assertHonest(Problem problem, Segmentation answer, double optimum, String limit) {
        Guarantees.assertKept(problem, answer, Double.POSITIVE_INFINITY, optimum);
        assertThat(answer.notes()).hasSize(answer.isExact() ? 0 : 1).allMatch(note -> note.contains(limit));
        if (problem.changeCost().isEmpty()) {
            assertThat(answer.segmentCount()).isEqualTo(problem.segmentCount());
        }
    }

    private static Segmentation solve(Problem problem, Progress progress) {
        return new AutoSegmenter().solve(problem, Options.none(), progress);
    }
}
