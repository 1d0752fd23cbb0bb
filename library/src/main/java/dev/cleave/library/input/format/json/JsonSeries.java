package dev.cleave.library.input.format.json;

import dev.cleave.library.input.Kind;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A series found in a document.
 *
 * @param labels the texts and numbers that stand beside it and above it, the outermost first
 * @param columns of equal length; the times, if any, are named {@link #TIME}
 * @param listed whether it is in one of a list's objects, where no plain table can be
 */
record JsonSeries(Map<String, String> labels, Map<String, List<Cell>> columns, boolean listed) {

    static final String TIME = "time";

    /** From 2001 to 2039, as for any column that has no name to vouch for it. */
    private static final double EARLIEST_EPOCH = 1e9;

    private static final double LATEST_EPOCH = 2.2e9;
    private static final double NANOS_PER_SECOND = 1e9;

    /** Gives the column of times its common name, so that the series of one document line up. */
    static JsonSeries of(Map<String, List<Cell>> columns) {
        Map<String, List<Cell>> named = new LinkedHashMap<>();
        int times = placeOfTimes(List.copyOf(columns.values()));
        for (Map.Entry<String, List<Cell>> column : columns.entrySet()) {
            String name = column.getKey().equals(TIME) && times >= 0 ? "time (2)" : column.getKey();
            named.put(named.size() == times ? TIME : name, column.getValue());
        }
        return new JsonSeries(Map.of(), named, false);
    }

    /** The first column of times, or -1. Counts of bytes are as large as epoch times, but seldom run one way. */
    static int placeOfTimes(List<List<Cell>> columns) {
        int[] places = IntStream.range(0, columns.size())
                .filter(place -> areTimes(columns.get(place)))
                .toArray();
        return IntStream.concat(
                        IntStream.of(places).filter(place -> runsOneWay(columns.get(place))), IntStream.of(places))
                .findFirst()
                .orElse(-1);
    }

    private static boolean runsOneWay(List<Cell> cells) {
        int direction = 0;
        for (int row = 1; row < cells.size(); row++) {
            direction += Integer.signum(CharSequence.compare(cells.get(row), cells.get(row - 1)));
        }
        return Math.abs(direction) == cells.size() - 1;
    }

    static boolean areTimes(List<Cell> cells) {
        CellReader reader = new CellReader();
        for (Cell cell : cells) {
            Kind kind = reader.read(cell);
            if (kind != Kind.DATE
                    && !(kind == Kind.NUMBER && isEpoch(reader.numbers().value()))) {
                return false;
            }
        }
        return !cells.isEmpty();
    }

    int length() {
        return columns.values().iterator().next().size();
    }

    boolean isTimed() {
        return columns.containsKey(TIME);
    }

    /** Whether a column besides the times has numbers. */
    boolean hasNumbers() {
        CellReader reader = new CellReader();
        return columns.entrySet().stream()
                .anyMatch(column -> !column.getKey().equals(TIME)
                        && column.getValue().stream().anyMatch(cell -> reader.read(cell) == Kind.NUMBER));
    }

    /** With labels from further out. */
    JsonSeries under(Map<String, String> outer) {
        Map<String, String> all = new LinkedHashMap<>(outer);
        labels.forEach((name, text) -> {
            String above = all.put(name, text);
            if (above != null) {
                all.put(name + " (outer)", above);
            }
        });
        return new JsonSeries(all, columns, listed);
    }

    /** With the times that it shares with others. */
    JsonSeries along(List<Cell> times) {
        Map<String, List<Cell>> all = new LinkedHashMap<>(Map.of(TIME, times));
        all.putAll(columns);
        return new JsonSeries(labels, all, listed);
    }

    JsonSeries asListed() {
        return new JsonSeries(labels, columns, true);
    }

    private static boolean isEpoch(double value) {
        for (double ticks = 1; ticks <= NANOS_PER_SECOND; ticks *= 1000) {
            if (value >= EARLIEST_EPOCH * ticks && value <= LATEST_EPOCH * ticks) {
                return true;
            }
        }
        return false;
    }
}
