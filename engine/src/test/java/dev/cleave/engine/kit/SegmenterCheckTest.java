package dev.cleave.engine.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.Feature;
import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Objective;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Series;
import dev.cleave.engine.guard.GuardedCost;
import dev.cleave.engine.guard.PluginCaller;
import dev.cleave.engine.guard.RunMonitor;
import dev.cleave.engine.testing.Fakes;
import dev.cleave.engine.testing.Fakes.FakeSegmenter;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The kit against the mistakes that authors of segmenters make. */
class SegmenterCheckTest {

    @Test
    void aHeuristicThatClaimsNothingPasses() {
        assertThat(check(problem -> even(problem, 0), Feature.SUM, Feature.MAX, Feature.MIN_LENGTH))
                .matches("algorithm 'mine' passed \\d{3,} cases");
    }

    @Test
    void aFalseProofFailsOnTheFewestRowsThatCanShowIt() {
        assertThat(check(problem -> even(problem, 1), Feature.SUM))
                .contains("FAILED", "is below that bound", "problem: k = 2, sum, min-length 1")
                .containsPattern("x = \\[\\d, \\d, \\d]");
    }

    @Test
    void aFeatureThatIsOfferedMustBeDelivered() {
        assertThat(check(problem -> even(problem, 0), Feature.SUM, Feature.PROOF))
                .contains("did not prove the epsilon");
        assertThat(check(problem -> even(problem, 0), Feature.SUM, Feature.PREFIXES))
                .contains("no table of prefixes");
        assertThat(check(problem -> even(problem, 0), Feature.CHANGE_COST)).contains("threw", "in place of k");
    }

    @Test
    void aProofAboutJoinedLinesIsHeldToTheirOptimum() {
        Feature[] features = {Feature.SUM, Feature.JOINED};

        assertThat(check(problem -> even(problem, 0), features)).contains("passed");
        assertThat(check(problem -> even(problem, problem.features().contains(Feature.JOINED) ? 1 : 0), features))
                .contains("is below that bound", ", joined", "squared error of lines");
    }

    @Test
    void theKitsLinesPassItsOwnCheckOfLines() {
        SampleLines lines = new SampleLines(7, new SplittableRandom(1));
        Series series = Series.of(new SplittableRandom(1)
                .ints(7, 0, 10_000)
                .mapToDouble(value -> value / 1000.0)
                .toArray());
        GuardedCost cost = new GuardedCost(lines, 7, new PluginCaller("it"), row -> row, new RunMonitor(Progress.NONE));

        assertThatCode(new LineErrorTrial(
                        cost, series, IntStream.rangeClosed(0, 7).toArray())::check)
                .doesNotThrowAnyException();
    }

    @Test
    void theReportedCostMustBeThatOfTheBoundaries() {
        assertThat(check(problem -> Segmentation.of(even(problem, 0).boundaries(), 0, 0), Feature.SUM))
                .contains("but those boundaries cost");
    }

    @Test
    void theAnswerMustNotDependOnTheThreads() {
        assertThat(check(problem -> even(problem, problem.threads() > 1 ? 1e-9 : 0), Feature.SUM))
                .contains("with two threads");
    }

    @Test
    void refusingOrGivingUpOnEverythingDoesNotPass() {
        assertThat(check(problem -> even(problem, 0))).contains("nothing could be checked");
        assertThat(check(
                        problem -> {
                            throw new InvalidDataException("too hard");
                        },
                        Feature.SUM))
                .contains("gave up on a problem that has an answer: too hard");
    }

    @Test
    void theKitsOptimumIsThatOfEnumeration() {
        SegmentCost cost = Fakes.squaredError(Series.of(Fakes.steps(11, 1)));
        Optima optima = new Optima(cost, 11, Objective.SUM, 1);

        for (int k = 1; k <= 11; k++) {
            assertThat(optima.of(11, k)).isCloseTo(Fakes.optimum(cost, 11, k), within(1e-12));
        }
    }

    private static String check(Function<Problem, Segmentation> solver, Feature... features) {
        return ContractKit.check(
                        new FakeSegmenter("mine", Set.of(features), (problem, progress) -> solver.apply(problem)))
                .toString();
    }

    /** Cuts into equal lengths, and claims a share of the cost as the lower bound. */
    private static Segmentation even(Problem problem, double share) {
        int[] boundaries = IntStream.rangeClosed(0, problem.segmentCount())
                .map(i -> i * problem.length() / problem.segmentCount())
                .toArray();
        double cost = problem.valueOf(boundaries);
        return Segmentation.of(boundaries, cost, share * cost);
    }
}
