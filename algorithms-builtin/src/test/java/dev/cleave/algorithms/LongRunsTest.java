package dev.cleave.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleave.algorithms.approximate.AllDp;
import dev.cleave.algorithms.approximate.Fptas;
import dev.cleave.algorithms.auto.AutoSegmenter;
import dev.cleave.algorithms.concave.Smawk;
import dev.cleave.algorithms.heuristic.BottomUp;
import dev.cleave.algorithms.heuristic.DivideAndSegment;
import dev.cleave.algorithms.heuristic.LocalSearch;
import dev.cleave.algorithms.heuristic.TopDown;
import dev.cleave.algorithms.max.AllMs;
import dev.cleave.algorithms.max.MsFast;
import dev.cleave.algorithms.testing.Costs;
import dev.cleave.algorithms.testing.CountingCost;
import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmenter;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a user needs of a run that is too long or too large: to see it, to stop it, or to be told at once. */
class LongRunsTest {

    private static final int ROWS = 400_000;
    private static final int HUGE = 2_000_000_000;
    private static final long MOST_CALLS_BETWEEN_REPORTS = 150_000;
    private static final long CALLS_BEFORE_CANCELLING = 3_000_000;

    record Run(String label, Segmenter segmenter, SegmentCost cost, Function<SegmentCost, Problem> problem) {
        @Override
        public String toString() {
            return segmenter.name() + " " + label;
        }
    }

    static Stream<Run> longRuns() {
        SegmentCost smooth = Costs.formula(ROWS);
        SegmentCost lawless = Costs.declaring(Optional.empty(), smooth);
        Function<SegmentCost, Problem> sum = cost -> Problem.ofSegments(cost, ROWS, 20, Objective.SUM);
        Function<SegmentCost, Problem> max = cost -> Problem.ofSegments(cost, ROWS, 4, Objective.MAX);
        Function<SegmentCost, Problem> dense = cost -> Problem.ofSegments(cost, ROWS, ROWS / 20, Objective.MAX);
        Function<SegmentCost, Problem> limit = cost -> Problem.ofMaxCost(cost, ROWS, 1e-10);
        return Stream.of(
                new Run("sum", new Fptas(), smooth, sum.andThen(problem -> problem.withEpsilon(0.002))),
                new Run("sum", new AllDp(), smooth, sum),
                new Run(
                        "exact",
                        new AllDp(),
                        smooth,
                        cost -> Problem.ofSegments(cost, ROWS, 2, Objective.SUM).withEpsilon(0)),
                new Run("sum", new Smawk(), smooth, sum),
                new Run("sum", new TopDown(), lawless, sum),
                new Run("no room", new TopDown(), lawless, sum.andThen(problem -> problem.withMinLength(19_500))),
                new Run("sum", new BottomUp(), smooth, sum),
                new Run("sum", new LocalSearch(), smooth, sum),
                new Run("sum", new DivideAndSegment(), smooth, sum),
                new Run(
                        "short pieces",
                        new DivideAndSegment(),
                        smooth,
                        cost -> Problem.ofSegments(cost, ROWS, 2, Objective.SUM)),
                new Run("dense", new MsFast(), smooth, dense),
                new Run("max-cost", new MsFast(), smooth, limit),
                new Run("max", new AllMs(), smooth, max),
                new Run("dense", new AutoSegmenter(), smooth, dense.andThen(problem -> problem.withMinLength(15))),
                new Run("max prefixes", new AutoSegmenter(), smooth, max.andThen(Problem::withPrefixes)),
                new Run("lawless max", new AutoSegmenter(), lawless, max),
                new Run("lawless max-cost", new AutoSegmenter(), lawless, limit));
    }

    static Stream<Run> hugeTables() {
        SegmentCost smooth = Costs.formula(HUGE);
        Function<SegmentCost, Problem> sum = cost -> Problem.ofSegments(cost, HUGE, 1_000_000, Objective.SUM);
        Function<SegmentCost, Problem> max =
                cost -> Problem.ofSegments(cost, HUGE, 1_000_000, Objective.MAX).withPrefixes();
        return Stream.of(
                new Run("sum", new AllDp(), smooth, sum),
                new Run("sum", new Smawk(), smooth, sum),
                new Run("sum", new DivideAndSegment(), smooth, sum),
                new Run("max", new AllMs(), smooth, max),
                new Run("max", new AutoSegmenter(), smooth, max));
    }

    @ParameterizedTest
    @MethodSource("longRuns")
    void reportsOftenAndStopsWhenCancelled(Run run) {
        CountingCost cost = new CountingCost(run.cost());
        AtomicLong atLastReport = new AtomicLong();
        Progress progress = fraction -> {
            assertThat(fraction).isBetween(0.0, 1.0);
            assertThat(cost.calls() - atLastReport.getAndSet(cost.calls())).isLessThan(MOST_CALLS_BETWEEN_REPORTS);
            if (cost.calls() > CALLS_BEFORE_CANCELLING) {
                throw new CancellationException();
            }
        };

        try {
            run.segmenter().solve(run.problem().apply(cost), Options.none(), progress);
        } catch (CancellationException cancelled) {
            assertThat(cost.calls()).isEqualTo(atLastReport.get());
        }

        assertThat(cost.calls())
                .isGreaterThan(MOST_CALLS_BETWEEN_REPORTS)
                .isLessThan(Math.min(CALLS_BEFORE_CANCELLING, atLastReport.get()) + 2 * MOST_CALLS_BETWEEN_REPORTS);
    }

    @ParameterizedTest
    @MethodSource("hugeTables")
    void refusesATableThatCannotFitBeforeAnyWork(Run run) {
        CountingCost cost = new CountingCost(run.cost());

        assertThatThrownBy(() -> run.segmenter().solve(run.problem().apply(cost), Options.none(), Progress.NONE))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageMatching("the table of .* needs [0-9.]+ GiB.*lower k.*");
        assertThat(cost.calls()).isZero();
    }
}
