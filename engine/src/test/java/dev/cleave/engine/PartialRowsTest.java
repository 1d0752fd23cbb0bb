package dev.cleave.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.testing.Fakes;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rows that lack some cells count for the columns that they have. */
class PartialRowsTest {

    private static final Cleave CLEAVE = Cleave.standard();

    @Test
    void theOptimumIsThatOfTheCellsThatArePresent() {
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] full = random.doubles(12).toArray();
            double[] sparse = IntStream.range(0, 12)
                    .mapToDouble(row -> row != 5 && random.nextBoolean() ? Double.NaN : 3 * random.nextDouble())
                    .toArray();
            SegmentCost definition = (from, to) -> squares(full, from, to) + squares(sparse, from, to);

            Result result =
                    CLEAVE.segment(columns(full, sparse), Request.segments(3).missing(Missing.PARTIAL));

            assertThat(result.skippedRows()).isZero();
            assertThat(result.isExact()).isTrue();
            assertThat(result.cost()).isCloseTo(Fakes.optimum(definition, 12, 3), within(1e-9));
        }
    }

    @Test
    void aColumnThatStartsLateCostsTheOthersNoRowsWhereKIsChosen() {
        double[] early = Fakes.steps(200, 1);
        SplittableRandom random = new SplittableRandom(2);
        double[] late = IntStream.range(0, 200)
                .mapToDouble(row -> row < 120 ? Double.NaN : random.nextGaussian())
                .toArray();
        Series series = columns(early, late);

        Result chosen = CLEAVE.segment(series, Request.automatic());

        assertThat(chosen.changePoints()).containsExactly(50, 100, 150);
        assertThat(chosen.notes())
                .containsExactly("120 rows have a value in only some columns, and those values were used.");
        assertThat(chosen.segments().get(0).description()).containsOnlyKeys("a");
        assertThat(chosen.changes()).allMatch(change -> change.summary().startsWith("a mean"));
        assertThat(chosen.shifts()).hasSize(3).allMatch(shift -> shift.pValue() < 1e-6);
        for (Request whole : List.of(
                Request.segments(2),
                Request.automatic().missing(Missing.SKIP),
                Request.automatic().penalty("mahalanobis"))) {
            assertThat(CLEAVE.segment(series, whole).skippedRows()).isEqualTo(120);
        }
    }

    @Test
    void refusesWhatCannotCountInPart() {
        assertThat(CLEAVE.check(Request.segments(2).missing(Missing.PARTIAL).penalty("mahalanobis")))
                .extracting(Fault::setting)
                .containsExactly("missing");
        Series empty = columns(new double[] {1, 2}, new double[] {Double.NaN, Double.NaN});
        assertThatThrownBy(() -> CLEAVE.segment(empty, Request.automatic()))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("column 'b' has no value");
    }

    @Test
    void aRefusedCellIsNamedByItsRow() {
        Series series = columns(new double[] {1, 2, 3, 4}, new double[] {Double.NaN, Double.NaN, 1, -1});

        assertThatThrownBy(() -> CLEAVE.segment(
                        series, Request.segments(1).penalty("poisson").missing(Missing.PARTIAL)))
                .hasMessageStartingWith("row 3:");
    }

    private static Series columns(double[] a, double[] b) {
        return Series.builder().column("a", a).column("b", b).build();
    }

    private static double squares(double[] values, int from, int to) {
        double[] present = Arrays.stream(values, from, to)
                .filter(value -> !Double.isNaN(value))
                .toArray();
        double mean = Arrays.stream(present).average().orElse(0);
        return Arrays.stream(present)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }
}
