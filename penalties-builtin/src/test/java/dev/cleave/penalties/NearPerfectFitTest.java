package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.leastsquares.LeastSquares;
import dev.cleave.penalties.leastsquares.Line;
import dev.cleave.penalties.scatter.Precision;
import dev.cleave.penalties.threads.Threads;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits that leave little or nothing but rounding: they stay accurate and lawful, and out of the slow tiers. */
class NearPerfectFitTest {

    private static final int ROWS = 200_000;
    private static final int RANGES = 2000;

    @Test
    void aCounterStaysInDoubles() {
        Random random = new Random(1);
        double[] counter = values(ROWS, row -> 20 + random.nextInt(9));
        Arrays.parallelPrefix(counter, Double::sum);
        Map<Precision, Integer> entries = entries(line(counter), ROWS);
        assertThat(entries).doesNotContainKey(Precision.EXACT);
        assertThat(entries.get(Precision.DOUBLE)).isGreaterThan(RANGES * 9 / 10);
    }

    @Test
    void threeRowsThatAreAlmostOnALineByChanceStayInDoubles() {
        Random random = new Random(1);
        double[] values = values(ROWS, row -> random.nextGaussian());
        values[1001] = (values[1000] + values[1002]) / 2 + 1e-9;
        LeastSquares cost = (LeastSquares) line(values);

        assertThat(cost.precisionFor(1000, 1003)).isEqualTo(Precision.DOUBLE);
        BigDecimal bend = new BigDecimal(values[1000])
                .add(new BigDecimal(values[1002]))
                .subtract(new BigDecimal(2 * values[1001]));
        assertAgrees(cost, 1000, 1003, bend.pow(2).doubleValue() / 6);
    }

    @Test
    void aFewQuietRowsBesideAHugeStepAreReadAndStayInDoubles() {
        Random random = new Random(1);
        double[] values = values(200, row -> (row < 100 ? 0 : 1e12) + row + random.nextGaussian());
        LeastSquares cost = (LeastSquares) line(values);
        for (int length = 5; length <= 40; length++) {
            assertThat(cost.precisionFor(120, 120 + length)).isEqualTo(Precision.DOUBLE);
        }
        assertLineAgrees(values);
    }

    @Test
    void aBillAtAFewPricesCostsNothingAtEachPrice() {
        Random random = new Random(1);
        double[] quantity = values(ROWS, row -> random.nextInt(50));
        double[] bill = values(ROWS, row -> quantity[row] * (527 + 31 * (row / 50_001)) / 100);
        SegmentCost cost = regression(bill, quantity);
        assertThat(entries(cost, ROWS)).containsOnlyKeys(Precision.DOUBLE);
        assertThat(cost.cost(50_001, 100_002)).isZero();
        assertThat(cost.cost(49_990, 100_002)).isGreaterThan(1);
        assertThat((Double) cost.describe(50_001, 100_002, 1).get("coefficient"))
                .isCloseTo(5.58, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e6, 1.7e9})
    void aRampOnAnOffsetCostsNothing(double offset) {
        SegmentCost cost = line(values(ROWS, row -> offset + 0.1 * row));
        assertThat(entries(cost, ROWS)).containsOnlyKeys(Precision.DOUBLE);
        assertThat(cost.cost(0, ROWS)).isZero();
    }

    @Test
    void noiseOnAnOffsetIsNotRounding() {
        Random random = new Random(1);
        assertLineAgrees(values(300, row -> 1e15 + row + random.nextInt(3)));
    }

    @Test
    void aClockWithTinyJitterTakesThreeDoublesAndSaysSo() {
        Random random = new Random(1);
        double[] clock = values(20_000, row -> 0.7310585 * row + 1e-9 * random.nextGaussian());
        SegmentCost cost = line(clock);
        Map<Precision, Integer> entries = entries(cost, clock.length);
        assertThat(entries.get(Precision.TRIPLE_DOUBLE)).isGreaterThan(RANGES / 2);
        assertThat(entries.getOrDefault(Precision.EXACT, 0)).isLessThan(RANGES / 100);
        SegmentCost ordinary = line(DataKind.STEPS.values(clock.length, random));
        assertThat(cost.callWeight(1000)).isGreaterThan(5 * ordinary.callWeight(1000));
        assertLineAgrees(clock);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void ordinaryDataStaysInDoubles(int order) {
        Series series = Series.of(DataKind.STEPS.values(20_000, new Random(1)));
        Map<Precision, Integer> entries = entries(bind(new Autoregressive(), series, Map.of("order", order)), 20_000);
        assertThat(entries).doesNotContainKeys(Precision.TRIPLE_DOUBLE, Precision.EXACT);
        assertThat(entries.get(Precision.DOUBLE)).isGreaterThan(RANGES * 9 / 10);
    }

    @Test
    void aWeightedFitOnThreeColumnsIsAccurateInThreeDoubles() {
        Random random = new Random(1);
        double[] a = DataKind.WALK.values(400, random);
        double[] b = values(400, row -> 1e3 + a[row] + 1e-4 * random.nextGaussian());
        double[] c = DataKind.STEPS.values(400, random);
        double[] y = values(400, row -> 0.3 * a[row] - 7 * b[row] + c[row] + 1e-9 * random.nextGaussian());
        Series series = columns(y, a, b, c)
                .weights(values(400, row -> 0.1 + random.nextDouble()))
                .build();
        SegmentCost cost = bind(new Regression(), series, Map.of());
        assertThat(entries(cost, 400).get(Precision.TRIPLE_DOUBLE)).isGreaterThan(RANGES / 2);
        Definitions exact = new Definitions(series);
        List<BigDecimal[]> variables = List.of(exact.column(1), exact.column(2), exact.column(3), exact.column(0));
        assertAgrees(cost, 400, (from, to) -> exact.residuals(from, to, variables));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 10, 0.3, 1e-7})
    void lagsThatDifferByRoundingAreCollinear(double unit) {
        double[] values = Arrays.stream(new double[] {7.7, 8.0, 8.3, 8.6, 8.9, 9.2, 9.2})
                .map(x -> x * unit)
                .toArray();
        SegmentCost cost = bind(new Autoregressive(), Series.of(values), Map.of("order", 3));
        assertAgrees(cost, 0, 7, 0.027 * unit * unit);
        assertThat((Double) cost.describe(0, 7, 0).get("lag1")).isCloseTo(0.7, within(1e-12));
        assertThat(cost.describe(0, 7, 0)).containsEntry("lag2", 0.0).containsEntry("lag3", 0.0);
    }

    /** The second column converts the first in its first 60 rows, or in all, and is written with 15 digits. */
    @ParameterizedTest
    @ValueSource(ints = {60, 100})
    void aConvertedColumnAddsNothing(int converted) {
        Random random = new Random(1);
        double[] y = DataKind.STEPS.values(100, random);
        double[] celsius = values(100, row -> 20 + random.nextGaussian());
        double[] fahrenheit = values(
                100,
                row -> row < converted
                        ? new BigDecimal(1.8 * celsius[row] + 32)
                                .round(new MathContext(15))
                                .doubleValue()
                        : 70 + random.nextGaussian());
        SegmentCost cost = regression(y, celsius, fahrenheit);
        assertAgrees(cost, converted, regression(y, celsius));
        assertThat(cost.describe(0, converted, 2)).containsEntry("coefficient", 0.0);
    }

    @Test
    void aColumnThatIsConstantButForRoundingAddsNothing() {
        Random random = new Random(1);
        double[] y = DataKind.STEPS.values(100, random);
        double[] x = DataKind.WALK.values(100, random);
        double[] total = values(100, row -> row % 3 == 0 ? 0.1 + 0.2 : 0.3);
        assertAgrees(regression(y, x, total), 100, regression(y, x));
        assertAgrees(bind(new Mahalanobis(), columns(y, total).build(), Map.of()), 100, bind(new Mahalanobis(), y));
    }

    @Test
    void aFillValueInEveryColumnHidesNothing() {
        Random random = new Random(1);
        double[][] columns = new double[3][];
        Arrays.setAll(columns, j -> values(40, row -> row == 20 ? 1e20 : random.nextGaussian()));
        Series series = columns(columns).build();
        Definitions exact = new Definitions(series);
        List<BigDecimal[]> variables = List.of(exact.column(1), exact.column(2), exact.column(0));
        assertAgrees(regression(columns), 40, (from, to) -> exact.residuals(from, to, variables));
    }

    /** Its rounding grows with the angle, so some stretches count as perfect and others do not. */
    @Test
    void aSineIsSuperadditiveWhereRoundingTurnsIntoData() {
        SegmentCost cost = bind(new Autoregressive(), values(20_000, row -> Math.sin(0.1 * row)));
        assertThat(cost.cost(0, 300)).isZero();
        assertThat(cost.cost(0, 20_000)).isPositive();
        Random random = new Random(1);
        for (int trial = 0; trial < RANGES; trial++) {
            int a = random.nextInt(10_000);
            int b = a + (int) Math.pow(5000, random.nextDouble());
            int c = b + (int) Math.pow(5000, random.nextDouble());
            assertThat(cost.cost(a, b) + cost.cost(b, c)).isLessThanOrEqualTo(cost.cost(a, c) * (1 + 1e-9));
        }
    }

    /** Counts the precisions that ranges of every order of length take. */
    private static Map<Precision, Integer> entries(SegmentCost cost, int rows) {
        Map<Precision, Integer> entries = new EnumMap<>(Precision.class);
        Random random = new Random(2);
        for (int range = 0; range < RANGES; range++) {
            int length = (int) Math.pow(rows, random.nextDouble());
            int from = random.nextInt(rows - length + 1);
            entries.merge(((LeastSquares) cost).precisionFor(from, from + length), 1, Integer::sum);
        }
        return entries;
    }

    private static void assertLineAgrees(double[] values) {
        Definitions exact = new Definitions(Series.of(values));
        List<BigDecimal[]> variables = List.of(exact.exactly(row -> row), exact.column(0));
        assertAgrees(line(values), values.length, (from, to) -> exact.residuals(from, to, variables));
    }

    private static SegmentCost line(double[] values) {
        Column column = Column.of(Series.of(values), new Threads(Workers.of(1, Runnable::run)))
                .get(0);
        return new Line(List.of(column.with(row -> row), column));
    }

    private static SegmentCost regression(double[]... targetFirst) {
        return bind(new Regression(), columns(targetFirst).build(), Map.of());
    }

    private static Series.Builder columns(double[]... columns) {
        Series.Builder builder = Series.builder();
        for (int j = 0; j < columns.length; j++) {
            builder.column("c" + j, columns[j]);
        }
        return builder;
    }

    private static double[] values(int rows, IntToDoubleFunction ofRow) {
        return IntStream.range(0, rows).mapToDouble(ofRow).toArray();
    }
}
