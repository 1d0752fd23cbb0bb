package dev.cleave.engine;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.rows.RowChunks;
import dev.cleave.engine.rows.RowSort;
import dev.cleave.engine.testing.Fakes;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Skipping and sorting rows, and the way back to the caller's. */
class RowsTest {

    private static final Request TWO = Request.segments(2);

    private final List<Series> seen = new ArrayList<>();
    private final Cleave cleave = Cleave.builder()
            .penalty(Fakes.penalty(series -> {
                seen.add(series);
                if (series.size() > 1 && series.value(1, 0) < 0) {
                    throw new InvalidDataException(1, "it is negative");
                }
                return Fakes.SQUARED_LENGTH;
            }))
            .build();

    static Stream<Arguments> badData() {
        double[] three = {1, 2, 3};
        Series text =
                Series.builder().textColumn("x", new double[2], List.of("a")).build();
        return Stream.of(
                arguments(Series.of(), TWO, "the series has no rows"),
                arguments(Series.of(NaN, NaN), TWO, "none of the 2 rows can be used"),
                arguments(Series.of(1), TWO, "k = 2 needs at least 2 rows, but the series has 1; lower k"),
                arguments(Series.of(1, NaN), TWO, "the series has 1 that are not skipped"),
                arguments(Series.of(three), TWO.minLength(2), "k = 2 with min-length = 2 needs at least 4 rows"),
                arguments(Series.of(three), Request.segments(1 << 20).minLength(1 << 20), "1099511627776 rows"),
                arguments(Series.of(three), Request.changeCost(1).minLength(4), "has 3; lower min-length"),
                arguments(Series.of(1, 1 / 0.0), TWO, "row 1: column 'value' is Infinity, but must be finite"),
                arguments(Series.of(1, 2, NaN), TWO.missing(Missing.ERROR), "row 2: column 'value' is missing"),
                arguments(column(three).times(new double[] {0, 1, -1 / 0.0}).build(), TWO, "row 2: the time is -Inf"),
                arguments(column(three).weights(new double[] {1, -1, 1}).build(), TWO, "row 1: the weight is -1.0"),
                arguments(column(three).weights(three).build(), TWO.penalty("mine"), "'mine' takes no weights"),
                arguments(text, TWO.penalty("mine"), "column 'x' holds text, but penalty 'mine' needs numbers"),
                arguments(text, TWO.sort(true), "sort needs a single numeric column, found text"),
                arguments(column(three).column("y", three).build(), TWO.sort(true), "found 2 columns"),
                arguments(Series.of(NaN, 1, NaN, -1), TWO.penalty("mine"), "row 3: it is negative"),
                arguments(Series.of(5, -1, -2), TWO.penalty("mine").sort(true), "row 1: it is negative"));
    }

    @ParameterizedTest
    @MethodSource("badData")
    void badDataNamesThePlace(Series series, Request request, String words) {
        assertThatExceptionOfType(InvalidDataException.class)
                .isThrownBy(() -> cleave.segment(series, request))
                .withMessageContaining(words);
    }

    @Test
    void aCleanSeriesIsNotCopiedAndCostsNoMemoryPerRow() {
        Series series = Series.of(new double[4_000_000]);
        Request request = TWO.penalty("mine").algorithm("ms-fast");
        cleave.segment(Series.of(1, 2, 3), request);
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();

        cleave.segment(series, request);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(series.size() / 10);
        assertThat(seen).last().isSameAs(series);
    }

    @Test
    void skippedRowsKeepTheirNumbersAndJoinTheSegmentBefore() {
        Result result = cleave.segment(new double[] {NaN, 1, 1, NaN, 9, 9, NaN}, TWO);

        assertThat(result.segments()).extracting(Segment::start).containsExactly(0, 4);
        assertThat(result.segments()).extracting(Segment::end).containsExactly(4, 7);
        assertThat(result.rows()).isEqualTo(7);
        assertThat(result.skippedRows()).isEqualTo(3);
        assertThat(result.labels()).containsExactly(-1, 0, 0, -1, 1, 1, -1);
        assertThat(result.notes()).containsExactly("Skipped 3 rows with a missing value.");
        assertThat(IntStream.range(4, 7)
                        .mapToDouble(result.segments().get(1).fit(0).orElseThrow())
                        .toArray())
                .containsExactly(9, 9, NaN);
    }

    @Test
    void aPenaltySeesGapsAsTime() {
        cleave.segment(new double[] {1, NaN, NaN, 2}, TWO.penalty("mine"));

        assertThat(seen.get(0).size()).isEqualTo(2);
        assertThat(seen.get(0).time(1)).isEqualTo(3);
    }

    @Test
    void aMissingValueTimeOrWeightOrAWeightOfZeroSkipsTheRow() {
        Series series = column(new double[] {0, 50, 50, 50, 50, 4})
                .column("y", new double[] {0, NaN, 0, 0, 0, 0})
                .times(new double[] {0, 1, NaN, 3, 4, 5})
                .weights(new double[] {3, 0, 1, NaN, 0, 1})
                .build();

        Result result = cleave.segment(series, Request.segments(1));

        assertThat(result.cost()).isCloseTo(12, within(1e-12));
        assertThat(result.notes())
                .containsExactly(
                        "Skipped 3 rows with a missing value (1 in column 'y').", "Skipped 1 row with a weight of 0.");
    }

    @Test
    void everyBlockOfALongSeriesIsScreened() {
        double[] values = Fakes.steps(400_000, 1);
        List<Integer> gaps = List.of(0, 131_071, 131_072, 399_999);
        gaps.forEach(row -> values[row] = NaN);

        int[] labels = cleave.segment(values, Request.segments(1)).labels();

        assertThat(IntStream.range(0, labels.length).filter(row -> labels[row] < 0))
                .isEqualTo(gaps);
    }

    @Test
    void sortMakesClassesOfValues() {
        Result result = cleave.segment(new double[] {9, 1, NaN, 11, 3, 10}, TWO.sort(true));

        assertThat(result.isSorted()).isTrue();
        assertThat(result.changePoints()).containsExactly(2);
        assertThat(result.labels()).containsExactly(1, 0, -1, 1, 0, 1);
        assertThat(IntStream.range(0, 5).map(result::sourceRow)).containsExactly(1, 4, 0, 5, 3);
        assertThat(result.segments().get(1).description())
                .isEqualTo(Map.of("value", Map.of("mean", 10.0, "min", 9.0, "max", 11.0)));
    }

    @Test
    void sortIsStableOverTheWholeRangeOfDoubles() {
        double[] special = {0, -0.0, 1, -1, Double.MIN_VALUE, -Double.MIN_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE};
        SplittableRandom random = new SplittableRandom(1);
        for (int size : new int[] {1, 2, 30, 140_000}) {
            double[] values = random.ints(size, 0, 2 * special.length)
                    .mapToDouble(i -> i < special.length ? special[i] : random.nextGaussian() * Math.pow(9, i - 12))
                    .toArray();
            int[] expected = IntStream.range(0, size)
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> values[row] + 0.0))
                    .mapToInt(row -> row)
                    .toArray();

            assertThat(RowSort.byValue(
                            Series.of(values), IntStream.range(0, size).toArray(), new RowChunks(Progress.NONE)))
                    .isEqualTo(expected);
        }
    }

    private static Series.Builder column(double[] values) {
        return Series.builder().column("x", values);
    }
}
