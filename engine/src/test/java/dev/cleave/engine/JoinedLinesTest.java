package dev.cleave.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Objective;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Series;
import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.Knot;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.testing.Fakes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JoinedLinesTest {

    private static final Cleave CLEAVE = Cleave.standard();

    /** A line that rises by 0.1 a row for 100 rows, falls for 100, and so on, in unit noise. */
    private static double[] bends(int rows, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, rows)
                .mapToDouble(row -> 10 - 0.1 * Math.abs(row % 200 - 100) + random.nextGaussian())
                .toArray();
    }

    private static double number(Result result, int segment, String name) {
        Map<String, Object> description =
                result.segments().get(segment).description().values().iterator().next();
        return (Double) description.get(name);
    }

    @Property(seed = "169", tries = 150)
    void theResultIsOneUnbrokenLineAndNoOtherKnotsCostLess(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 4 + random.nextInt(14);
        double[] times = random.ints(n, 0, 2 * n).sorted().asDoubleStream().toArray();
        Series series = Series.builder()
                .column("a", random.doubles(n).toArray())
                .column("b", random.doubles(n, 1000, 1003).toArray())
                .times(times)
                .weights(random.doubles(n, 0.2, 5).toArray())
                .build();

        Result result = CLEAVE.segment(series, Request.segments(3).joined(true));

        assertThat(result.isExact()).isTrue();
        for (Segment segment : result.segments()) {
            double squares = 0;
            for (int column = 0; column < 2; column++) {
                for (int row = segment.start(); row < segment.end(); row++) {
                    double line = throughKnots(result.knots(), series, series.columnName(column), times[row]);
                    assertThat(result.fitted(column)[row]).isCloseTo(line, within(1e-9));
                    squares += series.weight(row) * Math.pow(series.value(row, column) - line, 2);
                }
            }
            assertThat(segment.cost()).isCloseTo(squares, within(1e-9));
        }
        for (int first = 1; first < n; first++) {
            for (int second = first + 1; second < n; second++) {
                assertThat(result.costOf(first, second)).isGreaterThan(result.cost() - 1e-9);
            }
        }
        int[] points = result.changePoints();
        assertThat(result.changes().get(0).gain()).isCloseTo(result.costOf(points[1]) - result.cost(), within(1e-9));
        assertThat(result.changes().get(1).gain()).isCloseTo(result.costOf(points[0]) - result.cost(), within(1e-9));
    }

    private static double throughKnots(List<Knot> knots, Series series, String column, double time) {
        for (int i = 1; i < knots.size(); i++) {
            double start = series.time(knots.get(i - 1).row());
            double end = series.time(knots.get(i).row());
            double value = knots.get(i - 1).values().get(column);
            if (time <= end) {
                return end == start
                        ? value
                        : value + (knots.get(i).values().get(column) - value) * (time - start) / (end - start);
            }
        }
        throw new AssertionError("no knot is as late as " + time);
    }

    @Example
    void slopesAndKnotsLieWithinTheirStatedErrors() {
        int runs = 200;
        double squares = 0;
        int covered = 0;
        for (int run = 0; run < runs; run++) {
            Result result = CLEAVE.segment(bends(300, run), Request.segments(3).joined(true));
            squares += Math.pow((number(result, 1, "slope") + 0.1) / number(result, 1, "slopeError"), 2);
            Change change = result.changes().get(0);
            covered += change.earliest() <= 100 && 100 <= change.latest() ? 1 : 0;
            assertThat(number(result, 1, "slopeChange"))
                    .isEqualTo(number(result, 1, "slope") - number(result, 0, "slope"));
        }
        assertThat(Math.sqrt(squares / runs)).isBetween(0.85, 1.15);
        assertThat(covered).isGreaterThan(runs * 9 / 10);
    }

    @Example
    void aLineWithoutNoiseCostsNothingAndSkippedRowsKeepTheirNumbers() {
        double[] values = IntStream.range(0, 400)
                .mapToDouble(row -> 3 + 0.1 * Math.abs(row - 150))
                .toArray();
        values[0] = Double.NaN;
        values[70] = Double.NaN;

        for (Request request : List.of(Request.segments(2), Request.changeCost(1), Request.automatic())) {
            Result result = CLEAVE.segment(values, request.joined(true));

            assertThat(result.knots()).extracting(Knot::row).containsExactly(1, 150, 399);
            assertThat(result.segments()).allMatch(segment -> segment.cost() == 0);
            assertThat(result.isExact()).isTrue();
            assertThat(number(result, 1, "slopeError")).isZero();
        }
    }

    @Example
    void theOtherNumbersOfSegmentsHaveTrueBounds() {
        double[] values = bends(400, 1);
        Result result = CLEAVE.segment(values, Request.changeCost(20).joined(true));

        assertThat(result.alternatives()).hasSize(7).allSatisfy(other -> {
            double optimum = CLEAVE.segment(values, Request.segments(other.k()).joined(true))
                    .cost();
            assertThat(optimum).isBetween(other.lowerBound() - 1e-6, other.cost() + 1e-6);
        });
    }

    @Example
    void everyRuleChoosesKAndTheDefaultJoinsBendsButNotJumps() {
        double[] bends = bends(500, 2);
        double[] saw = bends.clone();
        Arrays.setAll(saw, row -> bends[row] + 15 * (row / 100));

        for (Rule rule : List.of(Rule.ROBUST, Rule.BIC, Rule.MBIC)) {
            assertThat(CLEAVE.segment(bends, Request.automatic().rule(rule).joined(true))
                            .knots())
                    .hasSize(6);
        }
        assertThat(CLEAVE.segment(bends, Request.automatic()).knots()).hasSize(6);
        assertThat(CLEAVE.segment(saw, Request.automatic()).knots()).isEmpty();
        assertThat(CLEAVE.segment(bends, Request.automatic().joined(false)).knots())
                .isEmpty();
        assertThat(CLEAVE.segment(bends, Request.automatic().penalty("linear")).knots())
                .isEmpty();
        assertThat(CLEAVE.segment(bends, Request.automatic().algorithm("bellman"))
                        .knots())
                .isEmpty();
    }

    @Example
    void aSpikeCountsInTheCostOfAChosenLine() {
        double[] values = bends(300, 3);
        values[40] += 60;

        Result result = CLEAVE.segment(values, Request.automatic().joined(true));

        assertThat(result.choice().orElseThrow().spikes()).containsExactly(40);
        assertThat(result.knots()).hasSize(4);
        assertThat(result.cost()).isCloseTo(result.costOf(result.changePoints()), within(1e-6));
    }

    @Example
    void theLineIsFittedAnewWhenASmallBendIsLeftOut() {
        double[] values = bends(300, 6);
        Arrays.setAll(values, row -> values[row] + 2 * Math.max(0, row - 200));

        Result result = CLEAVE.segment(values, Request.automatic().joined(true).minChange(50));

        assertThat(result.knots()).hasSize(3);
        assertThat(result.cost()).isCloseTo(result.costOf(result.changePoints()), within(1e-6));
        assertThat(result.shifts()).extracting(shift -> shift.row()).containsExactly(result.changePoints()[0]);
    }

    @Example
    void aFalseClaimLosesItsGuarantee() {
        int[] boundaries = {0, 90, 200};
        Cleave cleave = Cleave.builder()
                .segmenter(Fakes.segmenter((problem, progress) ->
                        Segmentation.of(boundaries, problem.valueOf(boundaries), problem.valueOf(boundaries))))
                .build();

        Result result =
                cleave.segment(bends(200, 4), Request.segments(2).joined(true).algorithm("mine"));

        assertThat(result.lowerBound()).isZero();
        assertThat(result.notes()).singleElement().asString().contains("No guarantee", "brings the cost to");
    }

    @Example
    void refusesWhatCannotBeJoined() {
        Request joined = Request.segments(2).joined(true);
        Series unordered = Series.builder()
                .column("v", new double[] {1, 2, 3, 4})
                .times(new double[] {1, 3, 2, 4})
                .build();

        for (Request request : List.of(
                Request.maxCost(1).joined(true),
                joined.objective(Objective.MAX),
                joined.prefixes(true),
                joined.sort(true),
                joined.missing(Missing.PARTIAL))) {
            assertThat(CLEAVE.check(request)).extracting(Fault::setting).containsExactly("joined");
        }
        assertThat(CLEAVE.check(joined.algorithm("refine")).get(0).message())
                .contains("does not support joined lines", "auto");
        assertThatThrownBy(() -> CLEAVE.segment(bends(9, 5), joined.penalty("l2")))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContaining("no lines that can be joined");
        assertThatThrownBy(() -> CLEAVE.segment(unordered, joined))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("order of time");
    }
}
