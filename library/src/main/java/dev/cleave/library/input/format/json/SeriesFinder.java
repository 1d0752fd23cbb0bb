package dev.cleave.library.input.format.json;

import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.format.json.JsonNode.Items;
import dev.cleave.library.input.format.json.JsonNode.Members;
import dev.cleave.library.input.format.json.JsonNode.Scalar;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the series in a reply that holds several. Wherever it stands, a series is a list of points, parallel lists of
 * values, or values by time. The scalars in the objects around it are its labels.
 */
final class SeriesFinder {

    /** The label that holds the keys which lead to a series. */
    private static final String PATH = "list";

    /** Follows the name of a list of one object in those of its columns. */
    static final String ONLY_ITEM = "[0].";

    private SeriesFinder() {}

    /**
     * The document's series, or none if it is better read as one table.
     *
     * @param values the top-level values
     * @param siblings whether lists of one form under different keys count, of which a table would be the longest
     */
    static List<JsonSeries> find(List<JsonNode> values, boolean siblings) {
        JsonNode top = values.size() == 1 ? values.get(0) : new Items(values);
        if (top instanceof Items rows && rows.items().stream().allMatch(JsonNode::isFlat)) {
            return List.of();
        }
        List<JsonSeries> all = in(top);
        boolean anyTimed = all.stream().anyMatch(one -> one.isTimed() && one.length() > 1);
        List<JsonSeries> found = all.stream()
                .filter(one -> anyTimed ? one.isTimed() : one.hasNumbers())
                .toList();
        JsonSeries longest =
                found.stream().max(Comparator.comparingInt(JsonSeries::length)).orElse(null);
        if (longest == null || longest.listed()) {
            return found.stream().filter(JsonSeries::listed).toList();
        }
        List<JsonSeries> alike = found.stream()
                .filter(one -> one.columns().keySet().equals(longest.columns().keySet()))
                .toList();
        return siblings && anyTimed && alike.size() > 1 && longest.columns().size() > 1 ? alike : List.of();
    }

    private static List<JsonSeries> in(JsonNode node) {
        Limits.stopIfInterrupted();
        if (node instanceof Members object) {
            return inObject(object);
        }
        if (!(node instanceof Items list) || list.items().isEmpty() || list.isFlat()) {
            return List.of();
        }
        boolean pages = list.items().stream()
                .allMatch(item ->
                        item instanceof Items page && page.items().stream().allMatch(Members.class::isInstance));
        if (!pages && list.items().stream().noneMatch(Members.class::isInstance)) {
            return points(list, List.of());
        }
        if (list.items().stream().anyMatch(Items.class::isInstance)) {
            // An object beside an array describes it.
            return list.items().stream()
                    .filter(Items.class::isInstance)
                    .flatMap(item -> in(item).stream())
                    .map(JsonSeries::asListed)
                    .toList();
        }
        List<JsonSeries> inner = new ArrayList<>();
        List<Map<String, Cell>> records = new ArrayList<>();
        for (JsonNode item : list.items()) {
            if (item instanceof Members object) {
                if (!object.isFlat()) {
                    inner.addAll(inObject(object));
                    inner.addAll(byTime(object));
                }
                records.add(scalars(object, ""));
            }
        }
        return holdsSeries(records, inner)
                ? inner.stream().map(JsonSeries::asListed).toList()
                : table(list.items().stream()
                        .flatMap(item -> item instanceof Members object ? Stream.of(cells(object)) : Stream.empty())
                        .toList());
    }

    /** A record's cells, with those of a list that holds just one object. Any other list is a cell that cannot be read. */
    private static Map<String, Cell> cells(Members record) {
        Map<String, Cell> cells = scalars(record, "");
        record.members().forEach((name, value) -> {
            if (value instanceof Items list && !list.isFlat()) {
                cells.putAll(
                        list.items().size() == 1 && list.items().get(0) instanceof Members only
                                ? scalars(only, name + ONLY_ITEM)
                                : Map.of(name, cell(list)));
            }
        });
        return cells;
    }

    /** Whether a list's objects are there to hold series, and are not rows that have a list in some cell. */
    private static boolean holdsSeries(List<Map<String, Cell>> records, List<JsonSeries> inner) {
        int longestTimed = inner.stream()
                .filter(JsonSeries::isTimed)
                .mapToInt(JsonSeries::length)
                .max()
                .orElse(0);
        Map<String, Cell> first = new HashMap<>(records.isEmpty() ? Map.of() : records.get(0));
        first.keySet().removeIf(name -> name.matches("(.*[._])?id|.*I[Dd]"));
        Collection<Cell> own = first.values();
        boolean dated = own.stream().anyMatch(cell -> JsonSeries.areTimes(List.of(cell)));
        if (longestTimed > 1) {
            return !dated || longestTimed > records.size();
        }
        return !dated
                && own.stream().noneMatch(Cell::isTyped)
                && inner.stream().anyMatch(one -> one.length() > 1 && one.hasNumbers());
    }

    private static List<JsonSeries> inObject(Members object) {
        Map<String, List<Cell>> lists = new LinkedHashMap<>();
        object.members().forEach((name, value) -> {
            if (value instanceof Items list && !list.items().isEmpty() && list.isFlat()) {
                lists.put(name, cells(list));
            }
        });
        List<JsonSeries> found = new ArrayList<>();
        object.members().forEach((name, value) -> {
            boolean arrays =
                    value instanceof Items list && list.items().stream().allMatch(Items.class::isInstance);
            for (JsonSeries one :
                    arrays ? points((Items) value, lists.getOrDefault("columns", List.of())) : in(value)) {
                found.add(one.under(Map.of(PATH, name)));
            }
        });
        JsonSeries parallel = parallel(lists);
        if (parallel != null && parallel.isTimed() && !parallel.hasNumbers()) {
            List<Cell> times = parallel.columns().getOrDefault(JsonSeries.TIME, List.of());
            boolean shared = found.stream().anyMatch(one -> !one.isTimed() && one.length() == times.size());
            found.replaceAll(one -> !one.isTimed() && one.length() == times.size() ? one.along(times) : one);
            parallel = shared ? null : parallel;
        }
        if (parallel != null) {
            found.add(parallel);
        }
        if (!found.isEmpty()) {
            Map<String, String> labels = labels(object);
            found.replaceAll(one -> one.under(labels));
        }
        return found;
    }

    /** The members of a list's object that are values by time. Elsewhere such members are the columns of one table. */
    private static List<JsonSeries> byTime(Members owner) {
        List<JsonSeries> found = new ArrayList<>();
        owner.members().forEach((name, value) -> {
            if (value instanceof Members object && isKeyedByTime(object)) {
                List<Map<String, Cell>> rows = new ArrayList<>();
                object.members().forEach((time, point) -> {
                    Map<String, Cell> row = new LinkedHashMap<>(Map.of(JsonSeries.TIME, Cell.of(time)));
                    row.putAll(point instanceof Members fields ? scalars(fields, "") : Map.of("value", cell(point)));
                    rows.add(row);
                });
                table(rows)
                        .forEach(one -> found.add(one.under(Map.of(PATH, name)).under(labels(owner))));
            }
        });
        return found;
    }

    /** The equally longest lists, less those of words, which are tags or names. */
    private static @Nullable JsonSeries parallel(Map<String, List<Cell>> lists) {
        Map<String, List<Cell>> columns = new LinkedHashMap<>(lists);
        CellReader reader = new CellReader();
        columns.values().removeIf(cells -> reader.read(cells.get(0)) == Kind.WORD);
        int longest = columns.values().stream().mapToInt(List::size).max().orElse(0);
        columns.values().removeIf(cells -> cells.size() < longest);
        return columns.isEmpty() ? null : JsonSeries.of(columns);
    }

    /** Arrays of a time and values, in either order. */
    private static List<JsonSeries> points(Items list, List<Cell> names) {
        List<List<Cell>> columns = areColumns(list)
                ? list.items().stream().map(item -> cells((Items) item)).toList()
                : turned(list);
        int axis = Math.max(0, JsonSeries.placeOfTimes(columns));
        Map<String, List<Cell>> named = new LinkedHashMap<>();
        for (int column = 0; column < columns.size(); column++) {
            String unnamed = column == axis ? "x" : columns.size() == 2 ? "value" : "column" + (column + 1);
            named.put(names.size() == columns.size() ? names.get(column).toString() : unnamed, columns.get(column));
        }
        return named.isEmpty() ? List.of() : List.of(JsonSeries.of(named));
    }

    /** Whether a few long arrays stand for the columns, with the times first, and not for the points. */
    private static boolean areColumns(Items list) {
        return !list.items().isEmpty()
                && list.items().get(0) instanceof Items first
                && first.items().size() > Math.max(list.items().size(), 2)
                && list.items().stream()
                        .allMatch(item -> item instanceof Items other
                                && other.items().size() == first.items().size())
                && JsonSeries.areTimes(cells(first));
    }

    private static List<List<Cell>> turned(Items list) {
        List<List<Cell>> columns = new ArrayList<>();
        for (int row = 0; row < list.items().size(); row++) {
            List<Cell> point = list.items().get(row) instanceof Items items ? cells(items) : List.of();
            while (columns.size() < point.size()) {
                columns.add(new ArrayList<>(Collections.nCopies(row, new Cell())));
            }
            for (int column = 0; column < columns.size(); column++) {
                columns.get(column).add(column < point.size() ? point.get(column) : new Cell());
            }
        }
        return columns;
    }

    private static List<JsonSeries> table(List<Map<String, Cell>> records) {
        Map<String, List<Cell>> columns = new LinkedHashMap<>();
        records.forEach(row -> row.keySet().forEach(name -> columns.putIfAbsent(name, new ArrayList<>())));
        Cell absent = new Cell();
        columns.forEach((name, cells) -> records.forEach(row -> cells.add(row.getOrDefault(name, absent))));
        return columns.isEmpty() ? List.of() : List.of(JsonSeries.of(columns));
    }

    /** Scalars name a series, and so does a list of words such as tags. */
    private static Map<String, String> labels(Members object) {
        Map<String, String> labels = new LinkedHashMap<>();
        scalars(object, "").forEach((name, cell) -> labels.put(name, cell.toString()));
        object.members().forEach((name, value) -> {
            if (value instanceof Items list
                    && !list.items().isEmpty()
                    && list.isFlat()
                    && new CellReader().read(cell(list.items().get(0))) == Kind.WORD) {
                labels.put(name, String.join(",", cells(list)));
            }
        });
        return labels;
    }

    static Map<String, Cell> scalars(Members object, String prefix) {
        Map<String, Cell> found = new LinkedHashMap<>();
        object.members().forEach((name, value) -> {
            if (value instanceof Scalar scalar) {
                found.put(prefix + name, scalar.cell());
            } else if (value instanceof Members inner && !isKeyedByTime(inner)) {
                found.putAll(scalars(inner, prefix + name + "."));
            }
        });
        return found;
    }

    private static boolean isKeyedByTime(Members object) {
        return !object.members().isEmpty()
                && object.members().keySet().stream().allMatch(key -> JsonSeries.areTimes(List.of(Cell.of(key))));
    }

    private static List<Cell> cells(Items list) {
        return list.items().stream().map(SeriesFinder::cell).toList();
    }

    private static Cell cell(JsonNode node) {
        return node instanceof Scalar scalar ? scalar.cell() : Cell.of(CellReader.NESTED);
    }
}
