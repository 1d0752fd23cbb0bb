package dev.cleave.penalties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.penalties.DataKind.Weights;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Holds a cost to its definition, on seeded ranges of every order of length. */
final class Agreement {

    /** Raise it with {@code -Drounds=N} for a longer search. */
    private static final int ROUNDS = Integer.getInteger("rounds", 1);

    private static final int RANGES = 24;

    private Agreement() {}

    static SegmentCost bind(Penalty penalty, Series series, Map<String, ?> options) {
        return penalty.bind(series, Options.of(options));
    }

    static SegmentCost bind(Penalty penalty, double... values) {
        return penalty.bind(Series.of(values), Options.none());
    }

    /** Draws series of a kind with each kind of weights, with the fewest columns and with more. */
    static void forSeries(DataKind kind, int fewestColumns, boolean positive, Consumer<Series> check) {
        for (int round = 0; round < ROUNDS; round++) {
            Random random = new Random(100L * round + kind.ordinal());
            for (Weights weights : Weights.values()) {
                // Exact sums of numbers with hundreds of digits are slow.
                int rows = (weights == Weights.NONE ? 140 : 70) + random.nextInt(30);
                check.accept(kind.series(rows, fewestColumns, weights, positive, random)
                        .build());
                check.accept(kind.series(rows / 2, fewestColumns + 1, weights, positive, random)
                        .build());
            }
        }
    }

    static void assertAgrees(SegmentCost cost, int rows, SegmentCost definition) {
        Random random = new Random(rows);
        for (int range = 0; range < RANGES; range++) {
            int length = (int) Math.round(Math.pow(rows, range / (RANGES - 1.0)));
            int from = random.nextInt(rows - length + 1);
            assertAgrees(cost, from, from + length, definition.cost(from, from + length));
            assertThat(cost.cost(from, from)).isZero();
            assertThat(cost.accurateCost(from, from)).isZero();
            assertBulkAgrees(cost, from, from + length);
        }
    }

    static void assertAgrees(SegmentCost cost, int from, int to, double expected) {
        double slack = SegmentCost.ACCURACY * expected;
        assertThat(cost.cost(from, to)).as("cost(%d, %d)", from, to).isBetween(expected - slack, expected + slack);
        assertThat(cost.accurateCost(from, to))
                .as("accurateCost(%d, %d)", from, to)
                .isBetween(expected - slack, expected + slack);
    }

    private static void assertBulkAgrees(SegmentCost cost, int from, int to) {
        int[] positions = IntStream.rangeClosed(0, 9)
                .map(i -> from + (int) ((long) (to - from) * i / 9))
                .toArray();
        double[] ending = new double[positions.length];
        double[] starting = new double[positions.length];
        cost.costsEndingAt(positions, 0, positions.length, to, ending);
        cost.costsStartingAt(positions, 0, positions.length, from, starting);
        assertThat(ending)
                .isEqualTo(IntStream.of(positions)
                        .mapToDouble(p -> cost.cost(p, to))
                        .toArray());
        assertThat(starting)
                .isEqualTo(IntStream.of(positions)
                        .mapToDouble(p -> cost.cost(from, p))
                        .toArray());
    }
}
