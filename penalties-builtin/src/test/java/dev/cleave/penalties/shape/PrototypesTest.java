package dev.cleave.penalties.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.threads.Threads;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrototypesTest {

    private final double[] values = new Random(1).doubles(600).toArray();

    @Test
    void aWindowIsTheMeansOfItsPartsLessTheirMean() {
        Column column = column(values);
        float[][] points = new float[16][1];
        new Windows(List.of(new Signal(column)), 48, 48).read(0, 100, 101, points);
        double mean = Arrays.stream(values, 76, 124).sum() / 48;
        for (int point = 0; point < 16; point++) {
            double expected =
                    Arrays.stream(values, 76 + 3 * point, 79 + 3 * point).sum() / 3 - mean;
            assertThat(points[point][0] * column.typicalDistance() / 0x1p20).isCloseTo(expected, within(1e-6));
        }
    }

    /** With as many prototypes as rows each row is one, and nothing is nearer to it than itself. */
    @Test
    void aPrototypeIsNamedByItself() {
        Windows windows = new Windows(List.of(new Signal(column(Arrays.copyOf(values, 100)))), 9, 4);
        byte[] names = new byte[100];
        new Prototypes(windows, 100, new Random(1)).name(0, 100, names);
        // Nearer to an end, a row shares its window with another.
        for (int row = 9; row < 91; row++) {
            assertThat(names[row]).isEqualTo((byte) row);
        }
    }

    @Test
    void equalStretchesGetEqualNames() {
        double[] twice =
                IntStream.range(0, 1200).mapToDouble(row -> values[row % 600]).toArray();
        Names names = new Names(List.of(column(twice)), Optional.of(20), 1);
        for (int row = 20; row < 580; row++) {
            assertThat(names.symbol(3, row + 600)).isEqualTo(names.symbol(3, row));
        }
    }

    private static Column column(double[] values) {
        return Column.of(Series.of(values), new Threads(Workers.of(1, Runnable::run)))
                .get(0);
    }
}
