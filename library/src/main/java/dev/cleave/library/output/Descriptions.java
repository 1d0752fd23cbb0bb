package dev.cleave.library.output;

import dev.cleave.api.Series;
import dev.cleave.engine.text.Figures;
import dev.cleave.library.input.Timeline;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lays out what a penalty says of each segment or change as columns of a table, as many as fit on a screen. */
public final class Descriptions {

    private static final int MOST_COLUMNS = 8;
    private static final int FEWEST_DIGITS = 5;
    private static final int MOST_DIGITS = 16;
    private static final List<String> SLOPES = List.of("slope", "slopeError", "slopeChange");

    /** A record's own equals and hashCode are generated on first use, which takes a tenth of a short run. */
    private record Key(String column, String name) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && column.equals(key.column) && name.equals(key.name);
        }

        @Override
        public int hashCode() {
            return 31 * column.hashCode() + name.hashCode();
        }
    }

    private record Unit(String name, double seconds) {}

    private static final List<Unit> UNITS = List.of(
            new Unit("s", 1),
            new Unit("min", 60),
            new Unit("h", 3600),
            new Unit("day", 86_400),
            new Unit("year", 365.25 * 86_400));

    private final Map<Key, DoubleSummaryStatistics> shown = new LinkedHashMap<>();
    private final boolean severalColumns;
    private final Optional<Unit> slopeUnit;

    public Descriptions(Solved solved, List<? extends Map<String, ? extends Map<String, ?>>> descriptions) {
        severalColumns = solved.input().series().columnCount() > 1;
        slopeUnit = slopeUnit(solved);
        for (Map<String, ? extends Map<String, ?>> description : descriptions) {
            int each = Math.max(1, MOST_COLUMNS / Math.max(1, description.size()));
            description.forEach((column, values) -> values.entrySet().stream()
                    .limit(each)
                    .forEach(value -> add(new Key(column, value.getKey()), value.getValue())));
        }
    }

    /** The series' columns that the first few headings are about. */
    List<String> columnsOf(int headings) {
        return shown.keySet().stream()
                .limit(headings)
                .map(Key::column)
                .distinct()
                .toList();
    }

    public List<String> headings() {
        List<String> headings = new ArrayList<>();
        for (Key key : shown.keySet()) {
            headings.add((severalColumns ? key.column() + " " : "")
                    + key.name()
                    + unitOf(key).map(unit -> "/" + unit.name()).orElse(""));
        }
        return headings;
    }

    public List<String> cells(Map<String, ? extends Map<String, ?>> description) {
        List<String> cells = new ArrayList<>();
        shown.forEach((key, range) -> {
            Map<String, ?> values = description.get(key.column());
            Object value = values == null ? null : values.get(key.name());
            if (value instanceof Number number) {
                double factor = unitOf(key).map(Unit::seconds).orElse(1.0);
                cells.add(Figures.of(number.doubleValue() * factor, digits(range)));
            } else {
                cells.add(value == null ? "" : value.toString());
            }
        });
        return cells;
    }

    private void add(Key key, Object value) {
        if (shown.size() < MOST_COLUMNS || shown.containsKey(key)) {
            DoubleSummaryStatistics range = shown.computeIfAbsent(key, absent -> new DoubleSummaryStatistics());
            if (value instanceof Number number) {
                range.accept(number.doubleValue());
            }
        }
    }

    private Optional<Unit> unitOf(Key key) {
        return SLOPES.contains(key.name()) ? slopeUnit : Optional.empty();
    }

    /** Enough to tell the values apart when they share a large offset. */
    private static int digits(DoubleSummaryStatistics range) {
        double spread = range.getMax() - range.getMin();
        if (spread <= 0) {
            return FEWEST_DIGITS;
        }
        int needed = 3 + (int) Math.log10(Math.max(Math.abs(range.getMax()), Math.abs(range.getMin())) / spread);
        return Math.max(FEWEST_DIGITS, Math.min(MOST_DIGITS, needed));
    }

    /** A slope per second says little of monthly data, so it is shown per the first unit that spans a row. */
    private static Optional<Unit> slopeUnit(Solved solved) {
        Timeline timeline = solved.input().timeline();
        Series series = solved.input().series();
        if (timeline == null || !timeline.isCalendar() || !solved.hasTimes()) {
            return Optional.empty();
        }
        double step = Math.abs(timeline.position(series.size() - 1) - timeline.position(0)) / series.size();
        return UNITS.stream()
                .filter(unit -> 2 * unit.seconds() >= step)
                .findFirst()
                .or(() -> Optional.of(UNITS.get(UNITS.size() - 1)));
    }
}
