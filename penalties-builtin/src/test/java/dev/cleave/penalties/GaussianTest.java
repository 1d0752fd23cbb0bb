package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static dev.cleave.penalties.Agreement.forSeries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.threads.Threads;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GaussianTest {

    @ParameterizedTest
    @EnumSource
    void agreesWithItsDefinition(DataKind kind) {
        forSeries(kind, 1, false, series -> {
            Definitions exact = new Definitions(series);
            List<BigDecimal[]> columns = exact.columns();
            double[] floors = floors(series);
            assertAgrees(bind(new Gaussian(), series, Map.of()), series.size(), (from, to) -> {
                double weight = exact.weight(from, to).doubleValue();
                return IntStream.range(0, floors.length)
                        .mapToDouble(j -> weight * least(exact.squares(from, to, columns.get(j)) / weight / floors[j]))
                        .sum();
            });
        });
    }

    @ParameterizedTest
    @EnumSource
    void manyColumnsCostWhatTheyDoOneByOne(DataKind kind) {
        Series series =
                kind.series(150, 9, DataKind.Weights.NONE, false, new Random(1)).build();
        List<SegmentCost> parts = IntStream.range(0, 9)
                .mapToObj(j -> bind(
                        new Gaussian(),
                        IntStream.range(0, 150)
                                .mapToDouble(row -> series.value(row, j))
                                .toArray()))
                .toList();
        SegmentCost cost = bind(new Gaussian(), series, Map.of());
        assertAgrees(
                cost,
                150,
                (from, to) -> parts.stream()
                        .mapToDouble(part -> part.accurateCost(from, to))
                        .sum());
        assertThat(cost.describe(3, 90, 8).get("mean"))
                .isEqualTo(parts.get(8).describe(3, 90, 0).get("mean"));
    }

    /** With two columns, the eigenvalues follow from the exact trace and determinant. */
    @ParameterizedTest
    @EnumSource
    void fullCovarianceAgreesWithItsDefinition(DataKind kind) {
        forSeries(kind, 1, false, series -> {
            if (series.columnCount() == 2) {
                Definitions exact = new Definitions(series);
                List<BigDecimal[]> columns = exact.columns();
                double[] floors = floors(series);
                assertAgrees(
                        bind(new Gaussian(), series, Map.of("covariance", "full")),
                        series.size(),
                        (from, to) -> ofTwo(exact.scaledScatter(from, to, columns), exact.weight(from, to), floors));
            }
        });
    }

    /** Orthogonal contrasts with variances 100, 4 and 0.25, turned by a rotation: the eigenvalues are those. */
    @Test
    void fullCovarianceFloorsEachEigenvalue() {
        double[][] contrasts = {{10, 10, -10, -10}, {2, -2, 2, -2}, {0.5, -0.5, -0.5, 0.5}};
        double[][] rotation = {{2, -1, 2}, {2, 2, -1}, {-1, 2, 2}};
        Series.Builder builder = Series.builder();
        for (double[] mix : rotation) {
            double[] values = new double[4];
            Arrays.setAll(
                    values,
                    row -> (mix[0] * contrasts[0][row] + mix[1] * contrasts[1][row] + mix[2] * contrasts[2][row]) / 3);
            builder.column(Arrays.toString(mix), values);
        }
        for (double floor : new double[] {1e-3, 1, 9, 1000}) {
            SegmentCost cost =
                    bind(new Gaussian(), builder.build(), Map.of("covariance", "full", "min-variance", floor));
            assertAgrees(cost, 0, 4, 4 * (least(100 / floor) + least(4 / floor) + least(0.25 / floor)));
            assertThat(cost.degreesOfFreedom()).hasValue(9);
        }
    }

    @Test
    void aStretchWithoutVarianceCostsNothing() {
        SegmentCost cost = bind(new Gaussian(), 3, 3, 8, 9);
        assertThat(cost.cost(0, 2)).isZero();
        // The smallest step is 1, so the floor is 1/12.
        assertAgrees(cost, 2, 4, 2 * (1 + Math.log(0.25 * 12)));
        assertThat(cost.describe(2, 4, 0)).containsExactly(entry("mean", 8.5), entry("sd", 0.5));
    }

    @Test
    void theDefaultFloorFollowsTheUnitAndIgnoresAFillValue() {
        double[] values = DataKind.FILL_VALUE.values(10_000, new Random(1));
        double floor = floors(Series.of(values))[0];
        assertThat(floor).isBetween(0.8e-4, 1.1e-4);
        assertThat(floors(Series.of(Arrays.stream(values).map(x -> 1024 * x).toArray())))
                .containsExactly(1024 * 1024 * floor);
    }

    @Test
    void describesCorrelations() {
        Series series = Series.builder()
                .column("a", new double[] {1, 2, 3})
                .column("b", new double[] {5, 3, 1})
                .build();
        Object correlation = bind(new Gaussian(), series, Map.of("covariance", "full"))
                .describe(0, 3, 1)
                .get("correlation(a)");
        assertThat((Double) correlation).isCloseTo(-1, within(1e-15));
    }

    @Test
    void refusesAFloorThatOverflows() {
        assertThatThrownBy(() -> bind(new Gaussian(), Series.of(0, 1e100), Map.of("min-variance", 1e-200)))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContainingAll("column 'value'", "min-variance");
    }

    private static double[] floors(Series series) {
        return Column.of(series, new Threads(Workers.of(1, Runnable::run))).stream()
                .mapToDouble(VarianceFloors::aboutLevel)
                .toArray();
    }

    /** The least of {@code variance / s + ln s} over all s from 1 up. */
    private static double least(double variance) {
        double best = Math.max(1, variance);
        return variance / best + Math.log(best);
    }

    private static double ofTwo(BigDecimal[][] scatter, BigDecimal weight, double[] floors) {
        BigDecimal first = weight.pow(2).multiply(new BigDecimal(floors[0]));
        BigDecimal second = weight.pow(2).multiply(new BigDecimal(floors[1]));
        BigDecimal trace =
                scatter[0][0].divide(first, Definitions.DIGITS).add(scatter[1][1].divide(second, Definitions.DIGITS));
        if (trace.signum() == 0) {
            return 0;
        }
        BigDecimal determinant = Definitions.determinant(scatter, List.of(0, 1), List.of(0, 1))
                .divide(first.multiply(second), Definitions.DIGITS);
        double gap = Math.sqrt(Math.max(
                0,
                BigDecimal.ONE
                        .subtract(determinant.multiply(BigDecimal.valueOf(4)).divide(trace.pow(2), Definitions.DIGITS))
                        .doubleValue()));
        double larger = trace.doubleValue() * (1 + gap) / 2;
        double smaller =
                determinant.divide(new BigDecimal(larger), Definitions.DIGITS).doubleValue();
        return weight.doubleValue() * (least(larger) + least(smaller));
    }
}
