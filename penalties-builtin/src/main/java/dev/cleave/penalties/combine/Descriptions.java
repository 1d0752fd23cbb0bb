package dev.cleave.penalties.combine;

import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.RowByRow;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Builds what costs say about a segment. */
public final class Descriptions {

    private Descriptions() {}

    /** Two entries that keep their order; more can be put after them. */
    public static Map<String, Object> of(String first, Object firstValue, String second, Object secondValue) {
        Map<String, Object> description = new LinkedHashMap<>();
        description.put(first, firstValue);
        description.put(second, secondValue);
        return description;
    }

    /** The mean and the standard deviation of a non-empty range; more can be put after them. */
    public static Map<String, Object> meanAndDeviation(Column column, int from, int to) {
        double variance = RowByRow.squares(column, from, to)
                .divide(RowByRow.weight(column, from, to))
                .value();
        return of("mean", RowByRow.mean(column, from, to).value(), "sd", Math.sqrt(variance));
    }

    public static Optional<IntToDoubleFunction> meanLevel(Column column, int from, int to) {
        return level(RowByRow.mean(column, from, to).value());
    }

    public static Optional<IntToDoubleFunction> level(double value) {
        return Optional.of(row -> value);
    }
}
