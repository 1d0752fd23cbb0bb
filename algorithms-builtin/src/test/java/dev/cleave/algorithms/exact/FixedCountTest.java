package dev.cleave.algorithms.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleave.algorithms.exact.refine.RefineSegmenter;
import dev.cleave.algorithms.exact.search.Budget;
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
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Refinement, and the search that combines it with the price route. */
class FixedCountTest {

    @Provide
    Arbitrary<Sample> monotone() {
        return Samples.obeying(Law.MONOTONE, 90);
    }

    @Provide
    Arbitrary<Double> epsilons() {
        return Arbitraries.of(0.0, 0.0, 1e-10, 0.01, 0.5);
    }

    @Property(seed = "21", tries = 700)
    void keepTheirGuaranteeForAnyMonotoneCost(@ForAll("monotone") Sample sample, @ForAll("epsilons") double epsilon) {
        Problem problem = sample.sum().withMinLength(sample.minLength());
        double optimum = BruteForce.optimum(problem);

        Guarantees.assertKept(problem, refine(problem.withEpsilon(epsilon)), epsilon, optimum);
        Guarantees.assertKept(problem, search(problem, epsilon), epsilon, optimum);
    }

    @Property(seed = "23", tries = 60)
    void areExactOnSeriesLongEnoughForManyRounds(@ForAll LongSeries shape, @ForAll long seed) {
        Random random = new Random(seed);
        int n = 300 + random.nextInt(1000);
        int k = 2 + random.nextInt(random.nextBoolean() ? 8 : 40);
        int minLength = random.nextBoolean() ? 1 : 1 + random.nextInt(n / k);
        Problem problem =
                Problem.ofSegments(shape.l2(n, seed), n, k, Objective.SUM).withMinLength(minLength);
        double optimum = BruteForce.optimum(problem);

        Guarantees.assertKept(problem, refine(problem), 0, optimum);
        Guarantees.assertKept(problem, search(problem, 0), 0, optimum);
        Guarantees.assertKept(problem, search(problem, 0.01), 0.01, optimum);
        Guarantees.assertKept(problem, search(problem, 20_000, 0.01), 0.01, optimum);
    }

    @Example
    void refinementBarelyNoticesTheLength() {
        long atTenThousand = refineCalls(staircase(10_000), 10_000);

        assertThat(refineCalls(staircase(1_000_000_000), 1_000_000_000)).isLessThan(6 * atTenThousand);
    }

    @Example
    void cuttingUpNoiseTakesHundredsOfCallsPerRowWhateverKIs() {
        int n = 20_000;
        for (int k : new int[] {20, 500}) {
            CountingCost cost = new CountingCost(LongSeries.NOISE.l2(n, 3));

            assertThat(search(Problem.ofSegments(cost, n, k, Objective.SUM), 0).isExact())
                    .isTrue();
            assertThat(cost.calls()).as("k = %d", k).isLessThan(400L * n);
        }
    }

    @Example
    void aSpentBudgetLeavesAnHonestBound() {
        int n = 20_000;
        CountingCost cost = new CountingCost(LongSeries.NOISE.l2(n, 4));
        Problem problem = Problem.ofSegments(cost, n, 5, Objective.SUM);

        Segmentation answer = search(problem, 100_000, 0.01);

        assertThat(answer.isExact()).isFalse();
        assertThat(cost.calls()).isLessThan(1_000_000);
        Guarantees.assertKept(problem, answer, 0.01, search(problem, 0).cost());
    }

    @Example
    void theBudgetHoldsInsideAQuadraticStep() {
        int n = 50_000;
        long budget = 400L * n;
        CountingCost cost = new CountingCost(LongSeries.ALTERNATING.l2(n, 0));
        Problem problem = Problem.ofSegments(cost, n, 20, Objective.SUM);

        Segmentation answer = search(problem, budget, 0.01);

        assertThat(cost.calls()).isLessThan(2 * budget);
        assertThat(answer.cost()).isLessThanOrEqualTo(1.01 * answer.lowerBound());
    }

    @Example
    void threadsChangeNothing() {
        for (LongSeries shape : LongSeries.values()) {
            Problem problem = Problem.ofSegments(shape.l2(8_000, 5), 8_000, 30, Objective.SUM);

            assertThat(search(problem.withThreads(2), 4_000_000, 0.01))
                    .hasToString(search(problem, 4_000_000, 0.01).toString());
        }
    }

    @Example
    void cancellingStopsBothThreads() {
        CountingCost cost = new CountingCost(LongSeries.NOISE.l2(100_000, 6));
        Problem problem = Problem.ofSegments(cost, 100_000, 30, Objective.SUM).withThreads(2);
        AtomicInteger cancelled = new AtomicInteger();
        Progress progress = fraction -> {
            if (cost.calls() > 2_000_000) {
                cancelled.incrementAndGet();
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> new RefineSegmenter().solve(problem, Options.none(), progress))
                .isInstanceOf(CancellationException.class);
        assertThat(cost.calls()).isLessThan(2_200_000);
        assertThat(cancelled.get()).isBetween(1, 2);
    }

    /** The l2 cost of eight rising levels under a constant variance, by formula. */
    private static SegmentCost staircase(int n) {
        return Costs.declaring(Optional.of(Law.MONOTONE), (from, to) -> {
            double between = 0;
            for (int a = 0; a < LongSeries.LEVELS; a++) {
                for (int b = a + 1; b < LongSeries.LEVELS; b++) {
                    between += rowsAtLevel(a, from, to, n) * rowsAtLevel(b, from, to, n) * (b - a) * (b - a);
                }
            }
            return from == to ? 0 : between / (to - from) + (to - from - 1);
        });
    }

    private static double rowsAtLevel(int level, int from, int to, int n) {
        long start = (long) n * level * (level + 5) / (LongSeries.LEVELS * (LongSeries.LEVELS + 5));
        long end = (long) n * (level + 1) * (level + 6) / (LongSeries.LEVELS * (LongSeries.LEVELS + 5));
        return Math.max(0, Math.min(to, end) - Math.max(from, start));
    }

    private static long refineCalls(SegmentCost cost, int n) {
        CountingCost counting = new CountingCost(cost);
        assertThat(refine(Problem.ofSegments(counting, n, LongSeries.LEVELS, Objective.SUM))
                        .isExact())
                .isTrue();
        return counting.calls();
    }

    private static Segmentation refine(Problem problem) {
        return new RefineSegmenter().solve(problem, Options.none(), Progress.NONE);
    }

    private static Segmentation search(Problem problem, double epsilon) {
        return search(problem, 0, epsilon);
    }

    private static Segmentation search(Problem problem, long exactWork, double epsilon) {
        return FixedCountSearch.solve(problem, Budget.of(exactWork, Budget.UNLIMITED, 0, Progress.NONE), epsilon);
    }
}
