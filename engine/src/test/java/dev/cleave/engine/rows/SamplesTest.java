package dev.cleave.engine.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SamplesTest {
    @Test
    void selectionAgreesWithSorting() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            double[] values = random.ints(1 + round % 40, 0, 1 + round % 13)
                    .asDoubleStream()
                    .toArray();
            double[] sorted = Arrays.stream(values).sorted().toArray();
            int rank = random.nextInt(values.length);

            assertThat(Medians.ranked(values.clone(), rank)).isEqualTo(sorted[rank]);
            assertThat(Medians.of(values)).isEqualTo((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
        }
    }

    @Test
    void moreRowsOnlyExtendASampleWhichHasEveryPhaseOfACycle() {
        double[] rows = Samples.of(5_000, 100, row -> row);

        assertThat(rows).hasSizeBetween(50, 100).isSorted();
        assertThat(Samples.of(5_100, 100, row -> row)).startsWith(rows);
        assertThat(Arrays.stream(rows).map(row -> row % 4).distinct()).hasSize(4);
    }
}
