package dev.cleave.library.input.format.json;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.NumberParser;
import dev.cleave.library.input.table.DistinguishingColumns;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The series of one document as a table in long form, keyed by the fewest labels that tell them apart. */
final class SeriesTable implements Table.Opener {

    /** The key that numbers the series if their labels do not tell them apart. */
    private static final String NUMBER = "series";

    /** Labels that tell of the reply or the page, and not of the series. */
    private static final Pattern OF_THE_PAGE = Pattern.compile(
            "(?i)(statuscode|partial|(next|prev|has_?more).*|\\w*(token|cursor|request_?id)|page|offset|count|total|length|took|warnings)( \\(outer\\))?"
                    + "|(data\\.)?(responsemetadata|stats|links|meta|paging|pagination)\\..*");

    private final boolean whole;
    private final List<JsonSeries> all;
    private final List<String> columns;
    private final List<String> keys = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    SeriesTable(List<JsonSeries> pieces, InputSpec spec, Notes notes) {
        Limits.require(pieces.size(), Limits.GROUPS, "groups");
        List<JsonSeries> found = joined(pieces, Reason.LIKELY_FORM.appliesTo(spec));
        whole = found.size() == pieces.size();
        all = IntStream.range(0, found.size())
                .mapToObj(i -> found.get(i).under(Map.of(NUMBER, Integer.toString(i + 1))))
                .toList();
        columns = all.stream()
                .flatMap(one -> one.columns().keySet().stream())
                .distinct()
                .filter(name -> !name.contains(SeriesFinder.ONLY_ITEM)
                        || spec.columns().contains(name)
                        || Reason.LIKELY_FORM.appliesTo(spec, notes, "reads the columns inside lists of one object"))
                .toList();
        List<String> labels = all.stream()
                .flatMap(one -> one.labels().keySet().stream())
                .distinct()
                .filter(label -> !columns.contains(label))
                .sorted(Comparator.comparingInt(this::rank))
                .toList();
        Limits.require((long) labels.size() + columns.size(), Limits.COLUMNS, "columns");
        if (spec.groupBy().isEmpty()) {
            List<List<String>> texts = all.stream()
                    .map(one -> labels.stream().map(label -> text(one, label)).toList())
                    .toList();
            keys.addAll(DistinguishingColumns.among(texts, labels));
        }
        names.addAll(columns);
        // A user who chooses the key chooses among all labels.
        names.addAll(spec.groupBy().isEmpty() ? keys : labels);
        if (!whole) {
            notes.add("holds " + pieces.size() + " pages or chunks, which are joined to " + found.size() + " series");
        }
        if (!keys.isEmpty()) {
            notes.add("holds " + found.size() + " series, which are named by " + Wording.list(keys));
        }
    }

    /** Pieces of one series have the same labels, but for those of the page and those that are times, and do not disagree. */
    private static List<JsonSeries> joined(List<JsonSeries> pieces, boolean acrossTimes) {
        Map<List<?>, List<JsonSeries>> alike = new LinkedHashMap<>();
        for (JsonSeries piece : pieces) {
            Map<String, String> labels = new HashMap<>(piece.labels());
            labels.entrySet()
                    .removeIf(label -> OF_THE_PAGE.matcher(label.getKey()).matches()
                            || (acrossTimes
                                    && !label.getKey().contains(".")
                                    && JsonSeries.areTimes(List.of(Cell.of(label.getValue())))));
            alike.computeIfAbsent(List.of(labels, piece.isTimed() ? -1 : alike.size()), key -> new ArrayList<>())
                    .add(piece);
        }
        List<JsonSeries> joined = alike.values().stream()
                .flatMap(same -> JsonSeries.join(same).stream())
                .toList();
        return joined.size() == pieces.size() ? pieces : joined;
    }

    @Override
    public boolean keepsOrder() {
        return whole;
    }

    @Override
    public List<String> keys() {
        return keys;
    }

    @Override
    public List<String> indexes() {
        return names.subList(columns.size(), names.size());
    }

    @Override
    public Table open() {
        return new Rows();
    }

    /** Words name a series better than numbers, such as its length or its mean, which differ by chance. */
    private int rank(String label) {
        CellReader reader = new CellReader();
        return label.equals(NUMBER)
                ? 2
                : all.stream().anyMatch(one -> reader.read(Cell.of(text(one, label))) == Kind.WORD) ? 0 : 1;
    }

    private static String text(JsonSeries series, String label) {
        return series.labels().getOrDefault(label, "");
    }

    private final class Rows implements Table {

        private final NumberParser numbers = new NumberParser();
        private int series;
        private int point;
        private long count;

        @Override
        public boolean next(Row row) {
            if (series == all.size()) {
                return false;
            }
            JsonSeries one = all.get(series);
            row.start(++count);
            for (String column : columns) {
                List<Cell> cells = one.columns().get(column);
                Cell cell = row.add();
                if (cells != null) {
                    cell.set(cells.get(point));
                    // Programs quote numbers to keep their digits, and never with thousands marks.
                    if (numbers.parse(cell) && numbers.form() == NumberParser.Form.POINT_OR_THOUSANDS) {
                        cell.markNumber(numbers.value());
                    }
                }
            }
            for (String label : indexes()) {
                row.add().set(text(one, label));
            }
            if (++point == one.length()) {
                series++;
                point = 0;
            }
            return true;
        }

        @Override
        public String unit() {
            return "point";
        }

        @Override
        public List<String> names() {
            return names;
        }
    }
}
