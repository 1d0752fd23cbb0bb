package dev.cleave.penalties.combine;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.threads.PerThread;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The sum of one superadditive cost for each column. */
public final class ColumnSum implements SegmentCost {

    /** So many columns' tables push each other out of the cache, which doubles the time of their calls. */
    private static final int CROWDED = 16;

    /** With so many, nearly every read waits for memory, which doubles it again. */
    private static final int UNCACHED = 128;

    private final SegmentCost[] parts;
    private final PerThread<double[][]> scratch = new PerThread<>(() -> new double[1][0]);

    private ColumnSum(SegmentCost[] parts) {
        this.parts = parts;
    }

    public static SegmentCost of(List<Column> columns, IntFunction<SegmentCost> costOfColumn) {
        SegmentCost[] parts = Column.map(columns, costOfColumn).toArray(new SegmentCost[0]);
        return parts.length == 1 ? parts[0] : new ColumnSum(parts);
    }

    @Override
    public double cost(int from, int to) {
        double total = 0;
        for (SegmentCost part : parts) {
            total += part.cost(from, to);
        }
        return total;
    }

    // Column by column, so that each part reads its own sums while they are in the cache.
    @Override
    public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        double[] ofPart = room(limit);
        parts[0].costsEndingAt(starts, first, limit, to, costs);
        for (int j = 1; j < parts.length; j++) {
            parts[j].costsEndingAt(starts, first, limit, to, ofPart);
            add(ofPart, first, limit, costs);
        }
    }

    @Override
    public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        double[] ofPart = room(limit);
        parts[0].costsStartingAt(ends, first, limit, from, costs);
        for (int j = 1; j < parts.length; j++) {
            parts[j].costsStartingAt(ends, first, limit, from, ofPart);
            add(ofPart, first, limit, costs);
        }
    }

    /** This thread's array, which grows a few times at most. */
    private double[] room(int length) {
        double[][] held = scratch.get();
        if (held[0].length < length) {
            held[0] = new double[Math.max(length, 2 * held[0].length)];
        }
        return held[0];
    }

    private static void add(double[] terms, int first, int limit, double[] totals) {
        for (int i = first; i < limit; i++) {
            totals[i] += terms[i];
        }
    }

    @Override
    public double accurateCost(int from, int to) {
        return Arrays.stream(parts)
                .mapToDouble(part -> part.accurateCost(from, to))
                .sum();
    }

    @Override
    public double callWeight(int rows) {
        double alone =
                Arrays.stream(parts).mapToDouble(part -> part.callWeight(rows)).sum();
        return alone * (parts.length < CROWDED ? 1 : parts.length < UNCACHED ? 2 : 4);
    }

    @Override
    public boolean keepsRunsWhole() {
        return Arrays.stream(parts).allMatch(SegmentCost::keepsRunsWhole);
    }

    @Override
    public Optional<Law> law() {
        return Optional.of(Law.SUPERADDITIVE);
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return OptionalInt.of(Arrays.stream(parts)
                .mapToInt(part -> part.degreesOfFreedom().orElse(1))
                .sum());
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        return parts[column].describe(from, to, 0);
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return parts[column].fit(from, to, 0);
    }
}
