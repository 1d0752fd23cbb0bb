package dev.cleave.penalties.combine;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The sum of one superadditive cost for each column. */
public final class ColumnSum implements SegmentCost {

    private final SegmentCost[] parts;

    private ColumnSum(SegmentCost[] parts) {
        this.parts = parts;
    }

    public static SegmentCost of(int columns, IntFunction<SegmentCost> costOfColumn) {
        SegmentCost[] parts = new SegmentCost[columns];
        Arrays.setAll(parts, costOfColumn);
        return columns == 1 ? parts[0] : new ColumnSum(parts);
    }

    @Override
    public double cost(int from, int to) {
        double total = 0;
        for (SegmentCost part : parts) {
            total += part.cost(from, to);
        }
        return total;
    }

    @Override
    public double accurateCost(int from, int to) {
        return Arrays.stream(parts)
                .mapToDouble(part -> part.accurateCost(from, to))
                .sum();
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
