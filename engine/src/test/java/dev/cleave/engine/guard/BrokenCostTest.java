package dev.cleave.engine.guard;

import static dev.cleave.engine.testing.Fakes.SQUARED_LENGTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.cleave.api.Feature;
import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Law;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.engine.testing.Fakes;
import dev.cleave.engine.testing.Fakes.Lawful;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenCostTest {

    private static final double[] VALUES = Fakes.steps(60, 1);
    private static final Request FOUR = Request.segments(4).penalty("mine");

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, -1e-300, -1, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void anImpossibleValueIsCaughtInEveryKindOfCall(double value) {
        GuardedCost cost = guard((from, to) -> from == 3 && to == 8 ? value : 1);
        String message = "mine returned " + value + " for rows [3, 8); a cost is";

        fails(() -> cost.cost(3, 8)).withMessageStartingWith(message);
        fails(() -> cost.accurateCost(3, 8)).withMessageStartingWith(message);
        fails(() -> cost.costsEndingAt(new int[] {0, 1, 3}, 1, 3, 8, new double[3]))
                .withMessageStartingWith(message);
        fails(() -> cost.costsStartingAt(new int[] {9, 8, 9}, 1, 3, 3, new double[3]))
                .withMessageStartingWith(message);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.0, -0.0, Double.MIN_VALUE, Double.MAX_VALUE})
    void theExtremesOfAValidCostPass(double value) {
        double[] costs = {Double.NaN, 1, Double.NaN};

        guard((from, to) -> value).costsEndingAt(new int[3], 1, 2, 8, costs);

        assertThat(costs).containsExactly(Double.NaN, value, Double.NaN);
    }

    @Test
    void aCostsOwnBulkMethodsAreCheckedToo() {
        GuardedCost cost = guard(new Lawful(Law.MONOTONE, SQUARED_LENGTH) {
            @Override
            public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
                costs[limit - 1] = Double.NaN;
            }

            @Override
            public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
                costs[first] = -1.0 / (from / from);
            }
        });

        fails(() -> cost.costsEndingAt(new int[] {0, 3}, 0, 2, 8, new double[2]))
                .withMessageContaining("NaN for rows [3, 8)");
        fails(() -> cost.costsStartingAt(new int[] {0, 8}, 1, 2, 3, new double[2]))
                .withMessageContaining("-1.0 for rows [3, 8)");
        fails(() -> cost.costsStartingAt(new int[] {8}, 0, 1, 0, new double[1]))
                .withMessageEndingWith("in costsStartingAt, for the start 0");
    }

    @Test
    void eachClassOfCostGetsLoopsOfItsOwn() {
        Class<?> loops = BulkCopies.of(SQUARED_LENGTH).getClass();

        assertThat(BulkCopies.of(SQUARED_LENGTH)).isExactlyInstanceOf(loops);
        assertThat(BulkCopies.of((from, to) -> 0)).isNotExactlyInstanceOf(loops);
    }

    @Test
    void aThrowInABulkCallIsTracedToItsRange() {
        GuardedCost cost = guard((from, to) -> 1 / (to - from - 5));

        fails(() -> cost.costsEndingAt(new int[] {0, 3}, 0, 2, 8, new double[2]))
                .withMessageContainingAll("ArithmeticException", "for rows [3, 8)")
                .withCauseInstanceOf(ArithmeticException.class);
        fails(() -> cost.costsStartingAt(new int[] {9, 8}, 0, 2, 3, new double[2]))
                .withMessageContaining("rows [3, 8)");
    }

    @Test
    void aRunNamesThePluginAndTheCallersRows() {
        double[] values = {Double.NaN, 1, Double.NaN, 2, 3, 4};
        SegmentCost cost = (from, to) -> from == 1 && to == 2 ? Double.NaN : to - from;

        fails(() -> run(series -> cost, values, FOUR))
                .withMessageStartingWith("penalty 'mine' returned NaN for rows [3, 4)");
    }

    @Test
    void aFailureInBindOrInADescriptionNamesThePlugin() {
        SegmentCost describesNaN = new Lawful(Law.MONOTONE, SQUARED_LENGTH) {
            @Override
            public Map<String, Object> describe(int from, int to, int column) {
                return Map.of("mean", Double.NaN);
            }
        };

        fails(() -> run(series -> null, VALUES, FOUR)).withMessage("penalty 'mine' returned null from bind()");
        fails(() -> run(series -> Fakes.squaredError(null), VALUES, FOUR))
                .withMessageContainingAll("penalty 'mine' threw java.lang.NullPointerException", "for rows [");
        fails(() -> run(series -> describesNaN, VALUES, FOUR))
                .withMessageStartingWith("penalty 'mine' described rows [0, 15) as mean = NaN");
    }

    @Test
    void aDescriptionsNumbersAreOfTheJdksPlainClasses() {
        DoubleAdder sum = new DoubleAdder();
        sum.add(2.5);
        SegmentCost describing = new Lawful(Law.MONOTONE, SQUARED_LENGTH) {
            @Override
            public Map<String, Object> describe(int from, int to, int column) {
                return Map.of("sum", sum, "rows", to - from);
            }
        };

        assertThat(run(series -> describing, VALUES, FOUR).segments().get(0).description())
                .containsEntry("value", Map.of("sum", 2.5, "rows", 15));
    }

    @Test
    void aTotalThatOverflowsIsBadData() {
        assertThatExceptionOfType(InvalidDataException.class)
                .isThrownBy(() -> run(series -> (from, to) -> from == to ? 0 : 1e308, VALUES, FOUR.algorithm("even")))
                .withMessageContaining("overflows");
    }

    @Test
    void aPlainGaussianLogLikelihoodFails() {
        Function<Series, SegmentCost> gaussian = series -> (from, to) -> from == to
                ? 0
                : (to - from) * Math.log(Fakes.squaredError(series).cost(from, to) / (to - from));

        fails(() -> run(gaussian, VALUES, FOUR)).withMessageContainingAll("penalty 'mine' returned -", "deviance");
    }

    @Test
    void aLawSeenBrokenWithdrawsTheGuarantee() {
        Function<Series, SegmentCost> variance = series ->
                (from, to) -> from == to ? 0 : Fakes.squaredError(series).cost(from, to) / (to - from);

        assertUnproven(run(variance, VALUES, FOUR), "is not monotone");
        fails(() -> run(variance, VALUES, FOUR.epsilon(0.1)))
                .withMessageContainingAll("the epsilon cannot be proven", "penalty 'mine' is not monotone");
        assertThat(run(series -> new Lawful(null, variance.apply(series)), VALUES, FOUR)
                        .isExact())
                .isTrue();
    }

    @Test
    void eachLawIsSpotChecked() {
        assertUnproven(
                run(series -> new Lawful(Law.SUPERADDITIVE, (from, to) -> Math.sqrt(to - from)), VALUES, FOUR),
                "is not superadditive");
        assertUnproven(
                run(series -> new Lawful(Law.CONCAVE, Fakes.squaredError(series)), VALUES, FOUR), "is not concave");
    }

    @Test
    void aBulkMethodThatDisagreesWithdrawsTheGuarantee() {
        SegmentCost cost = new Lawful(Law.MONOTONE, SQUARED_LENGTH) {
            @Override
            public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
                SQUARED_LENGTH.costsEndingAt(starts, first, limit, to + 1, costs);
            }
        };

        assertUnproven(run(series -> cost, VALUES, FOUR.algorithm("even")), "in costsEndingAt");
    }

    @Test
    void numbersThatDoNotGiveTheCostWithdrawTheGuarantee() {
        SegmentCost cost = new Lawful(Law.SUPERADDITIVE, SQUARED_LENGTH) {
            @Override
            public Optional<IntToDoubleFunction> squaresOf() {
                return Optional.of(row -> row);
            }
        };

        assertUnproven(run(series -> cost, VALUES, FOUR.algorithm("even")), "follows from its squaresOf()");
    }

    @Test
    void aCostThatDoesNotRepeatWithdrawsTheGuarantee() {
        AtomicInteger calls = new AtomicInteger();
        SegmentCost cost = (from, to) -> SQUARED_LENGTH.cost(from, to) * (1 + 1e-7 * calls.incrementAndGet());

        assertUnproven(run(series -> cost, VALUES, FOUR.algorithm("even")), "when asked again");
    }

    @Test
    void anInaccurateCostWithdrawsTheGuaranteeAndTheAccurateOneIsReported() {
        SegmentCost cost = new Lawful(Law.MONOTONE, SQUARED_LENGTH) {
            @Override
            public double accurateCost(int from, int to) {
                return cost(from, to) + 1;
            }
        };

        Result result = run(series -> cost, VALUES, FOUR);

        assertUnproven(result, "too inaccurate");
        assertThat(result.cost()).isEqualTo(904);
    }

    private static void assertUnproven(Result result, String why) {
        assertThat(result.isExact()).isFalse();
        assertThat(result.lowerBound()).isZero();
        assertThat(result.notes()).last().asString().contains("No guarantee", "penalty 'mine'", why);
    }

    private static Result run(Function<Series, SegmentCost> binder, double[] values, Request request) {
        return Cleave.builder()
                .penalty(Fakes.penalty(binder))
                .segmenter(new Fakes.FakeSegmenter("even", Set.of(Feature.SUM), (problem, progress) -> {
                    int[] even = {0, 15, 30, 45, 60};
                    return Segmentation.of(even, problem.valueOf(even), problem.valueOf(even));
                }))
                .build()
                .segment(values, request);
    }

    private static GuardedCost guard(SegmentCost cost) {
        return new GuardedCost(cost, 9, new PluginCaller("mine"), row -> row, new RunMonitor(Progress.NONE));
    }

    private static ThrowableAssertAlternative<PluginException> fails(ThrowingCallable call) {
        return assertThatExceptionOfType(PluginException.class).isThrownBy(call);
    }
}
