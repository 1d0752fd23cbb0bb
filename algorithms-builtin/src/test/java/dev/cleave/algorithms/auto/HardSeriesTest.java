package dev.cleave.algorithms.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.algorithms.testing.Costs;
import dev.cleave.algorithms.testing.CountingCost;
import dev.cleave.algorithms.testing.LongSeries;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

/** Kinds of series and cost on which a plain search is quadratic or worse, each held to a count of calls. */
class HardSeriesTest {

    private static final int N = 60_000;

    @Example
    void longRunsCostLittleMoreThanFindingThem() {
        int[] values = LongSeries.RUNS.values(N / 20, 1);
        int[] stretched = IntStream.range(0, N).map(row -> values[row / 20]).toArray();
        CountingCost cost = new CountingCost(Costs.hinting(rows -> 1, true, Costs.l2(stretched)));

        assertThat(solve(Problem.ofSegments(cost, N, 30, Objective.SUM), 1e9).isExact())
                .isTrue();
        assertThat(cost.calls()).isLessThan(2L * N);
    }

    @Example
    void manySegmentsUnderARangeTakeFewCallsARow() {
        for (LongSeries series : List.of(LongSeries.NOISE, LongSeries.STEPS, LongSeries.RUNS)) {
            CountingCost cost = new CountingCost(Costs.halfRange(series.values(N, 1)));

            assertThat(solve(Problem.ofSegments(cost, N, 200, Objective.SUM), 1e9)
                            .isExact())
                    .isTrue();
            assertThat(cost.calls()).as("%s", series).isLessThan(50L * N);
        }
    }

    @Example
    void onePercentForManySegmentsTakesNoFactorOfK() {
        for (LongSeries series : List.of(LongSeries.NOISE, LongSeries.WALK, LongSeries.ALTERNATING)) {
            CountingCost cost = new CountingCost(series.l2(N, 1));

            Segmentation answer =
                    solve(Problem.ofSegments(cost, N, 200, Objective.SUM).withEpsilon(0.01), 1e9);

            assertThat(answer.cost()).isLessThanOrEqualTo(1.01 * answer.lowerBound());
            assertThat(cost.calls()).as("%s", series).isLessThan(120L * N);
        }
    }

    @Example
    void thePriceAtWhichEverythingTiesIsGivenUpEarly() {
        CountingCost cost = new CountingCost(LongSeries.ALTERNATING.l2(N, 1));

        Segmentation answer = solve(Problem.ofChangeCost(cost, N, 0.25), 2e7);

        assertThat(answer.cost()).isLessThanOrEqualTo(1.01 * answer.lowerBound());
        assertThat(cost.calls()).isLessThan(20_000_000);
    }

    @Example
    void aDearCostIsNotAskedTheSameTwice() {
        SegmentCost steps = LongSeries.STEPS.l2(N, 1);
        CountingCost quick = new CountingCost(steps);
        CountingCost dear = new CountingCost(Costs.hinting(rows -> rows, false, steps));

        Segmentation answer = solve(Problem.ofSegments(dear, N, LongSeries.LEVELS, Objective.SUM), 1e9);

        assertThat(answer)
                .hasToString(solve(Problem.ofSegments(quick, N, LongSeries.LEVELS, Objective.SUM), 1e9)
                        .toString());
        assertThat(dear.rows()).isLessThan(quick.rows() * 2 / 3);
    }

    private static Segmentation solve(Problem problem, double budget) {
        return new AutoSegmenter().solve(problem, Options.of(Map.of("budget", budget)), Progress.NONE);
    }
}
