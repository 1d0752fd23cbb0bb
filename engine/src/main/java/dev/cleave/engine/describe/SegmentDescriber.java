package dev.cleave.engine.describe;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.rows.RowMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Turns verified boundaries into segments in the caller's numbering and units.
 *
 * @param series the rows in use, or null if the caller brought a cost, which counts as one column named "value"
 */
record SegmentDescriber(SegmentCost cost, @Nullable Series series, RowMap map) {

    List<SegmentFacts> segments(int[] boundaries, List<Double> costs) {
        List<SegmentFacts> segments = new ArrayList<>();
        for (int i = 1; i < boundaries.length; i++) {
            int from = boundaries[i - 1];
            int to = boundaries[i];
            segments.add(new SegmentFacts(
                    map.position(from),
                    map.position(to),
                    costs.get(i - 1),
                    description(from, to),
                    column -> fit(from, to, column)));
        }
        return List.copyOf(segments);
    }

    private int columns() {
        return series == null ? 1 : series.columnCount();
    }

    private Map<String, Map<String, Object>> description(int from, int to) {
        Map<String, Map<String, Object>> columns = new LinkedHashMap<>();
        for (int column = 0; column < columns(); column++) {
            Map<String, Object> values = cost.describe(from, to, column);
            if (series != null && map.isSorted()) {
                Map<String, Object> ranged = new LinkedHashMap<>(values);
                ranged.put("min", series.value(from, column));
                ranged.put("max", series.value(to - 1, column));
                values = Collections.unmodifiableMap(ranged);
            }
            if (!values.isEmpty()) {
                columns.put(series == null ? "value" : series.columnName(column), values);
            }
        }
        return columns.size() <= 1 ? Map.copyOf(columns) : Collections.unmodifiableMap(columns);
    }

    private Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return cost.fit(from, to, Objects.checkIndex(column, columns())).map(curve -> position -> {
            int row = map.rowAt(position);
            return row < from || row >= to ? Double.NaN : curve.applyAsDouble(row);
        });
    }
}
