package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.shape.Names;
import dev.cleave.penalties.threads.Threads;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeTest {

    private static final int ROWS = 2400;
    private static final int CHANGE = 1500;
    private static final double PERIOD = 37.3;

    private final Random random = new Random(1);

    @ParameterizedTest
    @EnumSource
    void isTheEntropyOfItsNames(DataKind kind) {
        Series series = kind.series(700, 1 + random.nextInt(3), DataKind.Weights.NONE, false, random)
                .build();
        assertAgrees(bind(new Shape(), series, Map.of()), series.size(), definition(series));
    }

    @Test
    void staysAccurateWhereNearlyAllNamesAreTheSame() {
        Series series = Series.of(values(30_000, row -> row > 29_000 ? random.nextGaussian() : 0));
        SegmentCost cost = bind(new Shape(), series, Map.of());
        SegmentCost definition = definition(series);
        for (int to = 28_960; to < 29_010; to += 7) {
            assertAgrees(cost, 5, to, definition.cost(5, to));
        }
    }

    /** The first harmonic changes its phase, so the mean, the spread and the spectrum stay as they were. */
    @Test
    void findsAChangeOfWaveformAlone() {
        assertOneChange(bind(new Shape(), skewedWave()));
    }

    @Test
    void findsAChangeInHowTwoColumnsMoveTogetherWhateverTheirUnits() {
        Series series = Series.builder()
                .column("a", values(ROWS, row -> 1e6 * (sine(row, 1, 0) + 0.2 * random.nextGaussian())))
                .column("b", values(ROWS, row -> sine(row, 1, row < CHANGE ? 0 : 1) + 0.2 * random.nextGaussian()))
                .build();
        assertOneChange(bind(new Shape(), series, Map.of()));
    }

    @Test
    void isNotDistractedByAFillValueOrAnOffset() {
        double[] values = Arrays.stream(skewedWave()).map(x -> x + 1e9).toArray();
        values[400] = 1e20;
        assertOneChange(bind(new Shape(), values));
    }

    @Test
    void noCutOfASteadySeriesBeatsTheNoiseGain() {
        double[] walk = DataKind.WALK.values(ROWS, random);
        for (double[] values : List.of(
                walk,
                values(ROWS, row -> random.nextGaussian()),
                values(ROWS, row -> sine(row, 1, 0) + 0.1 * random.nextGaussian()),
                values(ROWS, row -> Math.sin(row * Math.PI / 25)),
                values(ROWS, row -> row % 60 < 20 ? 1 : 0),
                values(ROWS, row -> 3))) {
            SegmentCost cost = bind(new Shape(), values);
            assertThat(gain(cost, 0, bestCut(cost, 0, ROWS), ROWS))
                    .isLessThan(cost.noiseGain().orElseThrow());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {24, 60, 180})
    void theDefaultWindowIsThePeriodDespiteNoiseAndDrift(double period) {
        double[] walk = DataKind.WALK.values(4000, random);
        double[] values = values(
                4000,
                row -> Math.sin(2 * Math.PI * row / period)
                        + 0.5 * random.nextGaussian()
                        + 0.03 * walk[row]
                        + 0.1 * row);
        assertThat((Double) bind(new Shape(), values).describe(0, 9, 0).get("window"))
                .isCloseTo(period, withinPercentage(25));
    }

    @Test
    void takesAWindowThatFitsTwice() {
        Series series = Series.of(values(100, row -> sine(row, 1, 0)));
        assertThat(bind(new Shape(), series, Map.of("window", 50)).describe(0, 100, 0))
                .containsEntry("window", 50.0);
        assertThatThrownBy(() -> bind(new Shape(), series, Map.of("window", 51)))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContainingAll("102 rows", "lower the window");
    }

    private static void assertOneChange(SegmentCost cost) {
        int cut = bestCut(cost, 0, ROWS);
        double price = cost.noiseGain().orElseThrow();
        assertThat((double) cut).isCloseTo(CHANGE, within(PERIOD));
        assertThat(gain(cost, 0, cut, ROWS)).isGreaterThan(price);
        assertThat(gain(cost, 0, bestCut(cost, 0, cut), cut)).isLessThan(price);
        assertThat(gain(cost, cut, bestCut(cost, cut, ROWS), ROWS)).isLessThan(price);
    }

    private static int bestCut(SegmentCost cost, int from, int to) {
        int best = from + 1;
        for (int cut = from + 2; cut < to; cut++) {
            best = gain(cost, from, cut, to) > gain(cost, from, best, to) ? cut : best;
        }
        return best;
    }

    private static double gain(SegmentCost cost, int from, int cut, int to) {
        return cost.cost(from, to) - cost.cost(from, cut) - cost.cost(cut, to);
    }

    private static SegmentCost definition(Series series) {
        Names names = new Names(Column.of(series, new Threads(Workers.of(1, Runnable::run))), Optional.empty(), 1);
        return (from, to) -> IntStream.range(0, names.widths())
                .mapToDouble(width -> entropy(from, to, row -> names.symbol(width, row)))
                .sum();
    }

    private static double entropy(int from, int to, IntUnaryOperator symbolOfRow) {
        return IntStream.range(from, to)
                .map(symbolOfRow)
                .boxed()
                .collect(Collectors.groupingBy(symbol -> symbol, Collectors.counting()))
                .values()
                .stream()
                .mapToDouble(count -> count * Math.log((to - from) / (double) count))
                .sum();
    }

    private double[] skewedWave() {
        return values(
                ROWS,
                row -> sine(row, 1, 0) + 0.4 * sine(row, 2, row < CHANGE ? 0 : Math.PI) + 0.1 * random.nextGaussian());
    }

    private static double sine(int row, int harmonic, double phase) {
        return Math.sin(2 * Math.PI * harmonic * row / PERIOD + phase);
    }

    private static double[] values(int rows, IntToDoubleFunction ofRow) {
        return IntStream.range(0, rows).mapToDouble(ofRow).toArray();
    }
}
