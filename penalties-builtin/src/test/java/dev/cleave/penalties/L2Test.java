package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static dev.cleave.penalties.Agreement.forSeries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class L2Test {

    @ParameterizedTest
    @EnumSource
    void agreesWithItsDefinition(DataKind kind) {
        forSeries(kind, 1, false, series -> {
            Definitions exact = new Definitions(series);
            List<BigDecimal[]> columns = exact.columns();
            assertAgrees(
                    bind(new L2(), series, Map.of()),
                    series.size(),
                    (from, to) -> columns.stream()
                            .mapToDouble(x -> exact.squares(from, to, x))
                            .sum());
        });
    }

    /** Long enough for two threads, and for the prefix sums to dwarf a short range. */
    @ParameterizedTest
    @EnumSource(names = {"STEPS", "WALK", "OFFSET", "FILL_VALUE", "LEVELS_FAR_APART", "CONSTANT_RUNS"})
    void staysAccurateOnALongSeries(DataKind kind) {
        Series series = Series.of(kind.values(300_001, new Random(1)));
        assertAgrees(bind(new L2(), series, Map.of()), series.size(), exactSquares(series));
    }

    /** The textbook formula on prefix sums of whole numbers, in a unit that divides every value. */
    private static SegmentCost exactSquares(Series series) {
        int unit = IntStream.range(0, series.size())
                .map(row -> lastPlace(series.value(row, 0)))
                .min()
                .orElseThrow();
        BigInteger[] sums = new BigInteger[series.size() + 1];
        BigInteger[] squares = new BigInteger[sums.length];
        sums[0] = BigInteger.ZERO;
        squares[0] = BigInteger.ZERO;
        for (int row = 0; row < series.size(); row++) {
            int place = lastPlace(series.value(row, 0));
            BigInteger x = BigInteger.valueOf((long) Math.scalb(series.value(row, 0), -place))
                    .shiftLeft(place - unit);
            sums[row + 1] = sums[row].add(x);
            squares[row + 1] = squares[row].add(x.pow(2));
        }
        return (from, to) -> {
            BigInteger timesRows = squares[to]
                    .subtract(squares[from])
                    .multiply(BigInteger.valueOf(to - from))
                    .subtract(sums[to].subtract(sums[from]).pow(2));
            return Math.scalb(timesRows.doubleValue() / (to - from), 2 * unit);
        };
    }

    private static int lastPlace(double x) {
        return x == 0 ? 0 : Math.getExponent(x) - 52;
    }

    @Test
    void staysAccurateWhenOneRowHasAllTheWeight() {
        Random random = new Random(1);
        double[] weights = new double[60];
        Arrays.setAll(weights, row -> (1 + random.nextDouble()) * (row % 2 == 0 ? 1e25 : 1e-25));
        Series series = DataKind.OFFSET
                .series(60, 1, DataKind.Weights.NONE, false, random)
                .weights(weights)
                .build();
        Definitions exact = new Definitions(series);
        SegmentCost cost = bind(new L2(), series, Map.of());
        for (int from = 0; from < 59; from++) {
            assertAgrees(cost, from, from + 2, exact.squares(from, from + 2, exact.column(0)));
        }
    }

    @Test
    void isConcaveOnlyOnOneSortedColumn() {
        assertThat(bind(new L2(), 1, 2, 2, 5).law()).contains(Law.CONCAVE);
        assertThat(bind(new L2(), 5, 2, 2, 1).law()).contains(Law.CONCAVE);
        assertThat(bind(new L2(), 1, 5, 2).law()).contains(Law.SUPERADDITIVE);
    }

    @Test
    void describesTheMeanToTheLastDigit() {
        SegmentCost cost = bind(new L2(), 0.1, 0.1, 0.1, 1e15, -1, 1, 3, 4);
        assertThat(cost.describe(0, 3, 0)).containsExactly(entry("mean", 0.1));
        assertThat(cost.describe(4, 6, 0)).containsExactly(entry("mean", 0.0));
        assertThat(cost.fit(6, 8, 0).orElseThrow().applyAsDouble(7)).isEqualTo(3.5);
    }

    @Test
    void refusesSquaresThatOverflowOrVanish() {
        assertThatThrownBy(() -> bind(new L2(), 1, 2, 1e200))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContainingAll("row 2", "column 'value'", "overflow", "rescale");
        assertThatThrownBy(() -> bind(new L2(), 1e-200, 2e-200)).hasMessageContaining("underflow");
    }
}
