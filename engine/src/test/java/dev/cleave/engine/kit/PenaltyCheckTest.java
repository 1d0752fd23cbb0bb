package dev.cleave.engine.kit;

import static dev.cleave.engine.testing.Fakes.SQUARED_LENGTH;
import static dev.cleave.engine.testing.Fakes.squaredError;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Law;
import dev.cleave.api.LineError;
import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.engine.testing.Fakes;
import dev.cleave.engine.testing.Fakes.FakePenalty;
import dev.cleave.engine.testing.Fakes.Lawful;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The kit against the mistakes that authors of penalties make. */
class PenaltyCheckTest {

    @Test
    void aCorrectPenaltyPasses() {
        Verdict verdict =
                ContractKit.check(Fakes.penalty(series -> new Lawful(Law.SUPERADDITIVE, prefixSums(series, 0))));

        verdict.orThrow();
        assertThat(verdict.toString()).matches("penalty 'mine' passed \\d{3} cases");
    }

    @Test
    void aPlainGaussianLogLikelihoodFailsOnOneRow() {
        Verdict verdict = ContractKit.check(Fakes.penalty(series -> gaussian(series, 0)));

        assertThat(verdict.failures())
                .singleElement()
                .asString()
                .contains("returned -Infinity for rows [0, 1)", "log-likelihood")
                .containsPattern("\nx = \\[[-.0-9]+]\n");
        assertThatThrownBy(verdict::orThrow).isInstanceOf(AssertionError.class).hasMessageContaining("FAILED");
    }

    @Test
    void soDoesOneWithAFloorOrAClamp() {
        assertThat(failure(series -> gaussian(series, 1e-6))).contains("for rows [0, 1); a cost is not negative");
        assertThat(failure(series ->
                        (from, to) -> Math.max(0, gaussian(series, 1e-6).cost(from, to))))
                .contains("is not monotone");
    }

    @Test
    void falseHintsAreCaught() {
        // Free up to two rows, and so best cut into equal halves, inside a free stretch or not.
        SegmentCost convex = (from, to) -> Math.pow(Math.max(0, to - from - 2), 2);

        assertThat(failure(series -> new Lawful(Law.MONOTONE, convex) {
                    @Override
                    public boolean keepsRunsWhole() {
                        return true;
                    }
                }))
                .contains("declares keepsRunsWhole()");
        assertThat(failure(series -> new Lawful(Law.MONOTONE, convex) {
                    @Override
                    public double callWeight(int rows) {
                        return Double.NaN;
                    }
                }))
                .contains("gave the call weight NaN");
    }

    @Test
    void numbersThatDoNotGiveTheCostAreCaught() {
        assertThat(failure(series -> new Lawful(Law.SUPERADDITIVE, squaredError(series)) {
                    @Override
                    public Optional<IntToDoubleFunction> squaresOf() {
                        return Optional.of(row -> 2 * series.value(row, 0));
                    }
                }))
                .contains("follows from its squaresOf()")
                .containsPattern(rows(2));
        assertThat(failure(series -> new Lawful(Law.SUPERADDITIVE, squaredError(series)) {
                    @Override
                    public Optional<IntToDoubleFunction> squaresOf() {
                        return Optional.of(row -> Double.NaN);
                    }
                }))
                .contains("gave NaN in squaresOf() for rows [0, 1)");
    }

    @Test
    void aFalseLawGetsItsSmallestCounterexample() {
        assertThat(failure(series ->
                        (from, to) -> from == to ? 0 : squaredError(series).cost(from, to) / (to - from)))
                .contains("is not monotone", "but rows [0, 3) cost")
                .containsPattern(rows(3));
        assertThat(failure(series -> new Lawful(Law.SUPERADDITIVE, (from, to) -> Math.sqrt(to - from))))
                .contains("is not superadditive", "rows [0, 1) and rows [1, 2) cost 2.0")
                .containsPattern(rows(2));
        assertThat(failure(series -> new Lawful(Law.CONCAVE, prefixSums(series, 0))))
                .contains("is not concave")
                .containsPattern(rows(3));
    }

    @Test
    void aFaultFoundOnALongSeriesIsShrunk() {
        assertThat(failure(series -> (from, to) -> to - from >= 33 ? Double.NaN : to - from))
                .contains("NaN for rows [0, 33)")
                .containsPattern(rows(33));
    }

    @Test
    void roundingBelowZeroIsFound() {
        assertThat(failure(series -> prefixSums(series, Double.NEGATIVE_INFINITY)))
                .contains("Clamp a rounding error");
    }

    @Test
    void anEmptyRangeMustCostZero() {
        assertThat(failure(series -> (from, to) -> 1 + to - from))
                .contains("1.0 for rows [0, 0); an empty range costs 0");
        assertThat(failure(series -> (from, to) -> 0.0 / (to - from))).contains("NaN for rows [0, 0); an empty range");
    }

    @Test
    void stateInThePenaltyIsFound() {
        AtomicReference<Series> last = new AtomicReference<>();

        assertThat(failure(series -> {
                    last.set(series);
                    return (from, to) -> (to - from) * last.get().size();
                }))
                .contains("once the penalty was bound to another series");
        assertThat(failure(series -> (from, to) -> (to - from) * Math.random())).contains("when asked again");
    }

    @Test
    void aBulkMethodMustAgreeAndStayWithinItsSlots() {
        assertThat(failure(series -> new Lawful(Law.MONOTONE, SQUARED_LENGTH) {
                    @Override
                    public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
                        super.costsEndingAt(starts, 0, limit, to, costs);
                    }
                }))
                .contains("wrote outside first and limit in costsEndingAt");
        assertThat(failure(series -> new Lawful(Law.MONOTONE, SQUARED_LENGTH) {
                    @Override
                    public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
                        super.costsStartingAt(ends, first, limit, 0, costs);
                    }
                }))
                .contains("in costsStartingAt");
    }

    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aScratchFieldIsFoundByTheRace() {
        assertThat(failure(series -> {
                    Thread binder = Thread.currentThread();
                    AtomicBoolean first = new AtomicBoolean(true);
                    AtomicInteger scratch = new AtomicInteger();
                    return (from, to) -> {
                        int own = to - from;
                        if (Thread.currentThread() == binder) {
                            return own;
                        }
                        scratch.set(own);
                        // One racer stalls until another has written over its value, so luck has no part in it.
                        int read = own;
                        for (boolean stalls = first.getAndSet(false); stalls && read == own; Thread.yield()) {
                            read = scratch.get();
                        }
                        return read;
                    };
                }))
                .contains("when called by several threads at once", "cannot keep a scratch array");
    }

    @Test
    void theBuiltInLinesKeepWhatTheyPromise() {
        ContractKit.check(linear()).orThrow();
    }

    @Test
    void aFalseLineErrorIsCaught() {
        assertThat(lineFailure((line, from) -> Optional.of(altered(line, 2, 0))))
                .contains("one straight line costs");
        assertThat(lineFailure((line, from) -> Optional.of(altered(line, 1, 1))))
                .contains("a line through the only row");
        assertThat(lineFailure((line, from) -> Optional.of(line).filter(offered -> from == 0)))
                .contains("has a lineError for only one of")
                .containsPattern(rows(2));
        assertThat(lineFailure((line, from) -> Optional.of(new LineError(1, 0, 0, 0, 0, 0, 0))))
                .contains("a lineError of 2 columns for a series of 1");
    }

    @Test
    void aCostThatDoesNotAddOverColumnsMayNotSaySo() {
        Penalty firstColumnOnly = new Mine() {
            @Override
            public boolean addsOverColumns(Options options) {
                return true;
            }
        };

        assertThat(ContractKit.check(firstColumnOnly).toString()).contains("declares addsOverColumns()");
    }

    @Test
    void workersMayNotChangeTheCosts() {
        Penalty penalty = new Mine() {
            @Override
            public SegmentCost bind(Series series, Options options, Workers workers) {
                return SQUARED_LENGTH;
            }
        };

        assertThat(ContractKit.check(penalty).toString()).contains("when bound with workers");
    }

    @Test
    void everyChoiceOfAParameterIsTried() {
        Parameter<String> mode = Parameter.text("mode", "", "good", "bad").withDefault("good");
        Penalty penalty = new FakePenalty(
                "mine",
                List.of(mode),
                (series, options) -> options.get(mode).equals("good") ? SQUARED_LENGTH : (a, b) -> -1);

        assertThat(ContractKit.check(penalty).toString()).contains("FAILED", "options: {mode=bad}");
        assertThat(ContractKit.check(penalty, Map.of("mode", "good")).passed()).isTrue();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ContractKit.check(penalty, Map.of("mdoe", "good")))
                .withMessageContaining("did you mean 'mode'");
    }

    @Test
    void aPenaltyThatRefusesEverySampleNeedsSamplesOfItsOwn() {
        Penalty penalty = Fakes.penalty(series -> {
            if (series.value(0, 0) < 1e6) {
                throw new InvalidDataException("too small");
            }
            return SQUARED_LENGTH;
        });

        assertThat(ContractKit.check(penalty).toString()).contains("nothing could be checked", "too small");
        assertThat(ContractKit.check(penalty, Map.of(), Series.of(1e6, 2e6, 3e6))
                        .passed())
                .isTrue();
    }

    private static String failure(Function<Series, SegmentCost> binder) {
        return String.join("\n", ContractKit.check(Fakes.penalty(binder)).failures());
    }

    private static class Mine implements Penalty {
        @Override
        public String name() {
            return "mine";
        }

        @Override
        public SegmentCost bind(Series series, Options options) {
            return prefixSums(series, 0);
        }
    }

    private static Penalty linear() {
        return ServiceLoader.load(Penalty.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(penalty -> penalty.name().equals("linear"))
                .findFirst()
                .orElseThrow();
    }

    /** Checks the built-in lines with another line error, which is made from the true one and the first row. */
    private static String lineFailure(BiFunction<LineError, Integer, Optional<LineError>> mistake) {
        Penalty linear = linear();
        return failure(series -> {
            SegmentCost lines = linear.bind(series, Options.of(Map.of()));
            return new Lawful(Law.SUPERADDITIVE, lines) {
                @Override
                public Optional<LineError> lineError(int from, int to) {
                    return mistake.apply(lines.lineError(from, to).orElseThrow(), from);
                }
            };
        });
    }

    private static LineError altered(LineError line, double weightFactor, double offset) {
        double[] ends = new double[2 * line.columnCount()];
        Arrays.setAll(ends, i -> offset + (i % 2 == 0 ? line.bestStart(i / 2) : line.bestEnd(i / 2)));
        return new LineError(line.startWeight(), line.coupling(), weightFactor * line.endWeight(), ends);
    }

    private static String rows(int count) {
        return "\nx = \\[([^,\\]]+, ){" + (count - 1) + "}[^,\\]]+]";
    }

    private static SegmentCost gaussian(Series series, double floor) {
        SegmentCost squares = squaredError(series);
        return (from, to) -> from == to ? 0 : (to - from) * Math.log(floor + squares.cost(from, to) / (to - from));
    }

    /** The textbook formula, as an author would first write it, with a clamp. */
    private static SegmentCost prefixSums(Series series, double least) {
        double[] sums = new double[series.size() + 1];
        double[] squares = new double[sums.length];
        for (int row = 0; row < series.size(); row++) {
            sums[row + 1] = sums[row] + series.value(row, 0);
            squares[row + 1] = squares[row] + series.value(row, 0) * series.value(row, 0);
        }
        return (from, to) -> from == to
                ? 0
                : Math.max(least, squares[to] - squares[from] - Math.pow(sums[to] - sums[from], 2) / (to - from));
    }
}
