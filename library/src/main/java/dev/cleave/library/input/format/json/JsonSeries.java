package dev.cleave.library.input.format.json;

import dev.cleave.library.input.Kind;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.NumberParser;
import dev.cleave.library.input.schema.NumberCourse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** The first column of times, or -1. Counts of bytes are as large as epoch times, but seldom run one way or evenly. */
    static int placeOfTimes(List<List<Cell>> columns) {
        return IntStream.range(0, columns.size())
                .filter(place -> areTimes(columns.get(place)))
                .boxed()
                .min(Comparator.comparingInt(place -> disorder(columns.get(place))))
                .orElse(-1);
    }

    private static int disorder(List<Cell> cells) {
        NumberParser numbers = new NumberParser();
        double[] values = cells.stream()
                .mapToDouble(cell -> numbers.parse(cell) ? numbers.value() : 0)
                .toArray();
        int direction = 0;
        int even = 0;
        for (int row = 1; row < values.length; row++) {
            direction += Integer.signum(CharSequence.compare(cells.get(row), cells.get(row - 1)));
            even += row > 1 && values[row] - values[row - 1] == values[row - 1] - values[row - 2] ? 1 : 0;
        }
        return Math.abs(direction) < values.length - 1 ? 2 : 2 * even < values.length - 2 ? 1 : 0;
    }

    /** The pieces as one series, in which a point that two have counts once; or as they are, if they are different series. */
    static List<JsonSeries> join(List<JsonSeries> pieces) {
        if (pieces.size() == 1) {
            return pieces;
        }
        Map<String, List<Cell>> all = new LinkedHashMap<>();
        pieces.forEach(piece -> piece.columns.keySet().forEach(name -> all.putIfAbsent(name, new ArrayList<>())));
        Set<String> times = new HashSet<>();
        Set<String> points = new HashSet<>();
        for (JsonSeries piece : pieces) {
            List<String> own = piece.columns.getOrDefault(TIME, List.of()).stream()
                    .map(Cell::toString)
                    .toList();
            List<String> added = new ArrayList<>();
            int disagreeing = 0;
            for (int row = 0; row < own.size(); row++) {
                Map<String, Cell> point = new HashMap<>();
                for (String name : piece.columns.keySet()) {
                    point.put(name, piece.columns.getOrDefault(name, List.of()).get(row));
                }
                if (!points.contains(point.toString())) {
                    disagreeing += times.contains(own.get(row)) ? 1 : 0;
                    added.add(point.toString());
                    all.forEach((name, cells) -> cells.add(point.getOrDefault(name, new Cell())));
                }
            }
            if (2 * disagreeing > own.size()) {
                return pieces;
            }
            times.addAll(own);
            points.addAll(added);
        }
        return List.of(new JsonSeries(pieces.get(0).labels, all, true));
    }

    static boolean areTimes(List<Cell> cells) {
        CellReader reader = new CellReader();
        for (Cell cell : cells) {
            Kind kind = reader.read(cell);
            if (kind != Kind.DATE
                    && !(kind == Kind.NUMBER
                            && NumberCourse.ticksPerSecond(
                                            reader.numbers().value(),
                                            reader.numbers().value(),
                                            true)
                                    > 0)) {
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
}
