package dev.cleave.engine.evidence;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.joined.JoinedSegments;
import dev.cleave.engine.measure.Line;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Measures changes by how the penalty describes the segments on either side. The size, the words and the levels of a
 * change all rest on these figures, so they agree.
 *
 * @param cost bound to the series in the caller's units
 * @param meter null if the caller brought a cost, which counts as one column named "value"
 */
public record ChangeSizes(SegmentCost cost, @Nullable LevelMeter meter) {
    private static final String SLOPE = "slope";
    private static final String MODE = "mode";

    public @Nullable Series series() {
        return meter == null ? null : meter.series();
    }

    Map<String, Map<String, Double>> of(int from, int at, int to) {
        Series series = series();
        Map<String, Map<String, Double>> columns = new LinkedHashMap<>();
        for (int column = 0; column < (series == null ? 1 : series.columnCount()); column++) {
            Map<String, Double> sizes = of(from, at, to, column);
            if (!sizes.isEmpty()) {
                columns.put(series == null ? "value" : series.columnName(column), Collections.unmodifiableMap(sizes));
            }
        }
        return Collections.unmodifiableMap(columns);
    }

    /** The penalty's description of a segment. Where k was chosen, its level, slope and spread leave out the spikes. */
    Map<String, Object> describe(int from, int to, int column) {
        Map<String, Object> described = cost.describe(from, to, column);
        if (meter == null || !meter.isChosen() || described.containsKey(JoinedSegments.SLOPE_CHANGE)) {
            return described;
        }
        Map<String, Object> restated = new LinkedHashMap<>(described);
        Line line = meter.fit(column, from, to);
        if (meter.lines()) {
            restated.replace(SLOPE, line.slope());
        } else {
            String level = meter.medians() ? "median" : described.containsKey("mean") ? "mean" : "rate";
            restated.replace(level, meter.among(line.level(), column, from, to));
        }
        restated.computeIfPresent("sd", (name, all) -> meter.spread(line, column, from, to));
        return restated;
    }

    /** Where segments are lines, the level that the old one would have had at the change, and the one that the new has. */
    Optional<LevelMeter.Levels> jump(int from, int at, int to, int column) {
        Optional<IntToDoubleFunction> oldLine = cost.fit(from, at, column);
        Optional<IntToDoubleFunction> newLine = cost.fit(at, to, column);
        Map<String, Object> before = cost.describe(from, at, column);
        if (!(before.get(SLOPE) instanceof Number slope) || oldLine.isEmpty() || newLine.isEmpty()) {
            return Optional.empty();
        }
        double start = newLine.get().applyAsDouble(at);
        if (before.containsKey(JoinedSegments.SLOPE_CHANGE)) {
            return Optional.of(new LevelMeter.Levels(start, start));
        }
        if (meter != null && meter.isChosen()) {
            return Optional.of(meter.atTheChange(column, from, at, to));
        }
        double step =
                meter == null ? 1 : meter.series().time(at) - meter.series().time(at - 1);
        return Optional.of(
                new LevelMeter.Levels(oldLine.get().applyAsDouble(at - 1) + slope.doubleValue() * step, start));
    }

    private Map<String, Double> of(int from, int at, int to, int column) {
        Map<String, Object> before = describe(from, at, column);
        Map<String, Object> after = describe(at, to, column);
        Map<String, Double> sizes = new LinkedHashMap<>();
        if (before.get(SLOPE) instanceof Number slope && after.get(SLOPE) instanceof Number newSlope) {
            // The other numbers that describe a line belong to different times, so their differences say little.
            jump(from, at, to, column).ifPresent(jump -> sizes.put("jump", jump.after() - jump.before()));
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
}
