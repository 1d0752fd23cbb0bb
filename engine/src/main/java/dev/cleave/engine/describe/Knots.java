package dev.cleave.engine.describe;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.choice.Knot;
import dev.cleave.engine.rows.RowMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the knots of joined lines off their fits, in the caller's numbering. */
final class Knots {

    private record Point(int row, Map<String, Double> values) implements Knot {}

    private Knots() {}

    static List<Knot> of(SegmentCost fits, Series series, int[] boundaries, RowMap map) {
        List<Knot> knots = new ArrayList<>();
        for (int knot = 0; knot < boundaries.length; knot++) {
            int segment = Math.min(knot, boundaries.length - 2);
            int row = Math.min(boundaries[knot], series.size() - 1);
            Map<String, Double> values = new LinkedHashMap<>();
            for (int column = 0; column < series.columnCount(); column++) {
                values.put(
                        series.columnName(column),
                        fits.fit(boundaries[segment], boundaries[segment + 1], column)
                                .orElseThrow()
                                .applyAsDouble(row));
            }
            knots.add(new Point(map.source(row), Collections.unmodifiableMap(values)));
        }
        return List.copyOf(knots);
    }
}
