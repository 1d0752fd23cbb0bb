package dev.cleave.engine.evidence;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.joined.JoinedSegments;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Measures changes by how the penalty describes the segments on either side.
 *
 * @param cost bound to the series in the caller's units
 * @param series null if the caller brought a cost, which counts as one column named "value"
 */
public record ChangeSizes(SegmentCost cost, @Nullable Series series) {

    private static final String SLOPE = "slope";
    private static final String MODE = "mode";

    Map<String, Map<String, Double>> of(int from, int at, int to) {
        Map<String, Map<String, Double>> columns = new LinkedHashMap<>();
        for (int column = 0; column < (series == null ? 1 : series.columnCount()); column++) {
            Map<String, Double> sizes = of(from, at, to, column);
            if (!sizes.isEmpty()) {
                columns.put(series == null ? "value" : series.columnName(column), Collections.unmodifiableMap(sizes));
            }
        }
        return Collections.unmodifiableMap(columns);
    }

    private Map<String, Double> of(int from, int at, int to, int column) {
        Map<String, Object> before = cost.describe(from, at, column);
        Map<String, Object> after = cost.describe(at, to, column);
        Map<String, Double> sizes = new LinkedHashMap<>();
        if (before.get(SLOPE) instanceof Number slope && after.get(SLOPE) instanceof Number newSlope) {
            // The other numbers that describe a line belong to different times, so their differences say little.
            jump(from, at, to, column).ifPresent(jump -> sizes.put("jump", jump));
            sizes.put(SLOPE, newSlope.doubleValue() - slope.doubleValue());
        } else if (Objects.equals(before.get(MODE), after.get(MODE)) || !after.containsKey("share")) {
            // The shares of two different symbols cannot be compared.
            after.forEach((name, value) -> {
                if (value instanceof Number now && before.get(name) instanceof Number then) {
                    sizes.put(name, now.doubleValue() - then.doubleValue());
                }
            });
        }
        sizes.values().removeIf(size -> !Double.isFinite(size));
        return sizes;
    }

    /** Where segments are lines, how far the new one starts from where the old one would have been. */
    OptionalDouble jump(int from, int at, int to, int column) {
        if (!(cost.describe(from, at, column).get(SLOPE) instanceof Number slope)) {
            return OptionalDouble.empty();
        }
        if (cost.describe(at, to, column).containsKey(JoinedSegments.SLOPE_CHANGE)) {
            return OptionalDouble.of(0);
        }
        Optional<IntToDoubleFunction> oldLine = cost.fit(from, at, column);
        Optional<IntToDoubleFunction> newLine = cost.fit(at, to, column);
        if (oldLine.isEmpty() || newLine.isEmpty()) {
            return OptionalDouble.empty();
        }
        double step = series == null ? 1 : series.time(at) - series.time(at - 1);
        double expected = oldLine.get().applyAsDouble(at - 1) + slope.doubleValue() * step;
        return OptionalDouble.of(newLine.get().applyAsDouble(at) - expected);
    }
}
