package dev.cleave.library.input.format.json;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.NumberParser;
import dev.cleave.library.input.table.DistinguishingColumns;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The series of one document as a table in long form, keyed by the fewest labels that tell them apart. */
final class SeriesTable implements Table.Opener {

    /** The key that numbers the series if their labels do not tell them apart. */
    private static final String NUMBER = "series";

    private final List<JsonSeries> all;
    private final List<String> columns;
    private final List<String> keys = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    SeriesTable(List<JsonSeries> found, InputSpec spec) {
        Limits.require(found.size(), Limits.GROUPS, "groups");
        all = IntStream.range(0, found.size())
                .mapToObj(i -> found.get(i).under(Map.of(NUMBER, Integer.toString(i + 1))))
                .toList();
        columns = all.stream()
                .flatMap(one -> one.columns().keySet().stream())
                .distinct()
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
            DistinguishingColumns.among(
                            texts, IntStream.range(0, labels.size()).boxed().toList())
                    .forEach(place -> keys.add(labels.get(place)));
        }
        names.addAll(columns);
        // A user who chooses the key chooses among all labels.
        names.addAll(spec.groupBy().isEmpty() ? keys : labels);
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

        @Override
        public void close() {}
    }
}
