package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.assertAgrees;
import static dev.cleave.penalties.Agreement.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WeightsTest {

    /** A row's earlier values would change if rows were repeated, so autoregressive has no such twin. */
    static Stream<Named<Penalty>> penalties() {
        return ServiceLoader.load(Penalty.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(penalty -> penalty.acceptsWeights() && !(penalty instanceof Autoregressive))
                .map(penalty -> Named.of(penalty.name(), penalty));
    }

    @ParameterizedTest
    @MethodSource("penalties")
    void aWeightOfTwoIsTheRowTwiceOver(Penalty penalty) {
        Random random = new Random(1);
        int[] repeats = random.ints(60, 1, 4).toArray();
        int[] rows = IntStream.range(0, 60)
                .flatMap(row -> IntStream.range(0, repeats[row]).map(copy -> row))
                .toArray();
        Series.Builder weighted =
                Series.builder().weights(Arrays.stream(repeats).asDoubleStream().toArray());
        Series.Builder repeated =
                Series.builder().times(Arrays.stream(rows).asDoubleStream().toArray());
        for (String name : List.of("a", "b")) {
            double[] values =
                    random.ints(60, 1, 9).mapToDouble(eighths -> eighths / 8.0).toArray();
            weighted.column(name, values);
            repeated.column(
                    name, Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
        }
        Map<String, Object> options = Map.of("gamma", 0.1, "min-variance", 0.1);
        SegmentCost once = bind(penalty, weighted.build(), options);
        SegmentCost twice = bind(penalty, repeated.build(), options);
        assertAgrees(
                once,
                60,
                (from, to) -> twice.cost(
                        Arrays.stream(repeats, 0, from).sum(),
                        Arrays.stream(repeats, 0, to).sum()));
        Map<String, Object> description = once.describe(0, 60, 0);
        assertThat(description).isNotEmpty();
        twice.describe(0, rows.length, 0)
                .forEach((name, value) ->
                        assertThat((Double) description.get(name)).isCloseTo((Double) value, within(1e-12)));
    }

    @Test
    void refusesAWeightThatWouldOverflow() {
        Series series = Series.builder()
                .column("x", new double[] {1, 2})
                .weights(new double[] {1, 1e200})
                .build();
        assertThatThrownBy(() -> bind(new L2(), series, Map.of()))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContainingAll("row 1", "1e30");
    }
}
