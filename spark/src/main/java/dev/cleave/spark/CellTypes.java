package dev.cleave.spark;

import java.io.Serializable;
import java.util.List;

/** What a task needs to know of a {@link Layout} to read its rows. */
record CellTypes(TimeType time, List<Value> values, boolean weighted) implements Serializable {

    /** What the cells of a column to segment are. */
    enum Kind {
        NUMBER,
        TEXT,
        /** Strings, which each series takes for numbers if half of them are. */
        EITHER
    }

    record Value(String name, Kind kind) implements Serializable {}

    static CellTypes of(Layout layout) {
        Kind strings = layout.guessedTypes() ? Kind.EITHER : Kind.TEXT;
        List<Value> values = layout.values().stream()
                .map(field -> new Value(field.name(), field.isText() ? strings : Kind.NUMBER))
                .toList();
        return new CellTypes(layout.timeType(), values, layout.weights() != null);
    }
}
