package dev.cleave.library.input.column;

import dev.cleave.api.Series;
import dev.cleave.common.text.NameFolding;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec.Values;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.RowLabels;
import dev.cleave.library.input.Schema.Role;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.schema.NumberCourse;
import dev.cleave.library.input.store.RowPlaces;
import dev.cleave.library.input.store.Texts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Deals a scan's columns out to a series for each group, with the rows in the order in which they count. */
final class SeriesAssembler {

    /** Fewer values may add up to another by chance. */
    private static final int FEWEST_PARTS = 5;

    /** The share by which a total may differ from the sum of its rounded parts. */
    private static final double ROUNDING = 0.01;

    private final TableScan scan;
    private final @Nullable TimeAxis axis;
    private final double @Nullable [] times;
    private final RowOrders orders;
    private final Findings findings;
    private final List<ColumnValues> columns;

    /** For each group, its rows in the table as they count; null stands for all, in the file's order. */
    private final int[][] members;

    private final BitSet reordered = new BitSet();

    SeriesAssembler(TableScan scan, @Nullable TimeAxis axis, RowOrders orders, Findings findings) {
        this.scan = scan;
        this.axis = axis;
        this.times = axis == null ? null : axis.times();
        this.orders = orders;
        this.findings = findings;
        columns = scan.gathered(Role.VALUE);
        members = scan.groups.members();
    }

    /** Call once. {@code implied} says that the groups were found and not asked for, so that an empty one is no fault. */
    Contents assemble(String name, boolean implied) {
        if (!scan.groups.isGrouped() && !scan.faults.isEmpty()) {
            throw new InputException(scan.faults.getOrDefault(0, ""));
        }
        checkTexts();
        List<double[][]> values = values();
        double[] weights = scan.gathered(Role.WEIGHT).stream()
                .map(ColumnValues::drain)
                .findFirst()
                .orElse(null);
        Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
        List<String> empty = new ArrayList<>();
        for (int group = 0; group < members.length; group++) {
            List<String> key = scan.groups.values(group);
            String title = key.isEmpty()
                    ? name
                    : key.stream()
                            .map(part -> part.isEmpty() ? "(empty)" : part)
                            .collect(Collectors.joining("/"));
            Series.Builder series = Series.builder();
            boolean filled = columns.isEmpty();
            if (filled) {
                series.column("", new double[members[group] == null ? scan.places.size() : members[group].length]);
            }
            for (int i = 0; i < columns.size(); i++) {
                if (!implied || Arrays.stream(values.get(i)[group]).anyMatch(Double::isFinite)) {
                    columns.get(i).addTo(series, values.get(i)[group]);
                    filled = true;
                }
            }
            String fault = scan.faults.get(group);
            if (fault != null) {
                contents.failures().add(new Input.Failure(title, key, fault));
            } else if (filled) {
                contents.series().add(named(title, group, series, weights));
            } else {
                empty.add(title);
            }
        }
        if (contents.series().isEmpty() && contents.failures().isEmpty()) {
            throw new InputException("has only missing values: expected numbers to segment");
        }
        if (implied) {
            noteLookalikes(contents.series());
        }
        if (!empty.isEmpty()) {
            findings.notes.warn("left out as having no values: " + Wording.list(empty));
        }
        orders.report(scan.places);
        return contents;
    }

    private NamedSeries named(String name, int group, Series.Builder series, double @Nullable [] weights) {
        int[] rows = members[group];
        if (weights != null) {
            series.weights(RowOrders.pick(weights, rows));
        }
        double[] own = times == null ? null : orders.check(RowOrders.pick(times, rows), rows);
        Timeline timeline = axis == null ? null : axis.timeline(group, rows, own, reordered.get(group));
        if (own != null && axis != null) {
            series.times(axis.local(own, rows));
        }
        RowPlaces places = scan.places;
        RowLabels labels = scan.label == null ? null : new Labels(scan.label.name(), scan.labels, rows);
        return new NamedSeries(
                name,
                scan.groups.values(group),
                series.build(),
                timeline,
                rows == null ? places : places.only(rows),
                labels,
                Map.of(),
                scan.firstUnits.getOrDefault(group, ""));
    }

    /** Texts that hardly repeat are prose or a message, unless the user asked for symbols. */
    private void checkTexts() {
        List<String> unique = columns.stream()
                .map(column -> column.uniqueTexts(scan.places.size()))
                .filter(Objects::nonNull)
                .toList();
        if (unique.size() == columns.size()
                && findings.spec.values() == Values.EITHER
                && findings.spec.columns().isEmpty()) {
            throw InputException.ofLayout(
                    "has no numbers, and its texts hardly repeat: " + unique.get(0)
                            + "; if they are symbols, give --penalty categorical",
                    0);
        }
        unique.forEach(
                text -> findings.notes.warn(
                        text
                                + ", and each whole cell is one symbol; give numbers a column of their own, and save a sequence of letters as FASTA"));
    }

    /** For each column, each group's values. */
    private List<double[][]> values() {
        Deque<double[]> whole =
                columns.stream().map(ColumnValues::drain).collect(Collectors.toCollection(ArrayDeque::new));
        if (times != null) {
            for (int group = 0; group < members.length; group++) {
                int[] rows = withoutTotal(members[group], times, whole);
                int[] order = orders.arrange(RowOrders.pick(times, rows));
                reordered.set(group, order != null);
                members[group] = order == null
                        ? rows
                        : rows == null
                                ? order
                                : Arrays.stream(order).map(place -> rows[place]).toArray();
            }
            if (orders.mayRepeat) {
                joinSplitRows(times, List.copyOf(whole));
            }
        }
        List<double[][]> values = new ArrayList<>();
        for (ColumnValues column : columns) {
            double[] all = whole.remove();
            double[][] parts =
                    Stream.of(members).map(rows -> RowOrders.pick(all, rows)).toArray(double[][]::new);
            if (column.use.kind() == Kind.NUMBER) {
                NumberCourse course = scan.profiles.get(column.use.column()).course();
                MissingCodes.treat(parts, course, column.use.name(), findings);
                CounterResets.treat(parts, column.use.name(), findings);
            }
            column.noteUnits(findings.notes);
            values.add(parts);
        }
        return values;
    }

    /** A rollup ends with a row that has no time and no name, and so is known only by its sums. */
    private int @Nullable [] withoutTotal(int @Nullable [] rows, double[] all, Deque<double[]> values) {
        int last = rows == null ? all.length - 1 : rows[rows.length - 1];
        if (!Double.isNaN(all[last])) {
            return rows;
        }
        int[] others = rows == null ? IntStream.range(0, last).toArray() : Arrays.copyOf(rows, rows.length - 1);
        boolean sums = values.stream().anyMatch(column -> {
            double[] parts = Arrays.stream(RowOrders.pick(column, others))
                    .filter(part -> Math.abs(part) > 0)
                    .toArray();
            return parts.length >= FEWEST_PARTS
                    && Math.abs(Arrays.stream(parts).sum() - column[last]) < ROUNDING * Math.abs(column[last]);
        });
        return sums
                        && findings.judge(
                                Reason.LIKELY_FORM,
                                "total",
                                scan.places.apply(last) + " has no time and sums the rows above",
                                "it is skipped",
                                Findings.AUTOMATIC,
                                Findings.STABLE)
                ? others
                : rows;
    }

    /**
     * Makes one row of those that share a time and fill different columns, as a log's several kinds of record do, or that
     * two pieces both have. It does so only if no time is then repeated, since otherwise the time is merely coarse.
     */
    private void joinSplitRows(double[] all, List<double[]> values) {
        BitSet surplus = new BitSet();
        for (int[] rows : members) {
            for (int place = 0, kept = -1; place < (rows == null ? all.length : rows.length); place++) {
                int row = rows == null ? place : rows[place];
                if (kept >= 0 && all[row] == all[kept]) {
                    if (conflicts(values, rows, place, all)) {
                        return;
                    }
                    surplus.set(row);
                } else {
                    kept = row;
                }
            }
        }
        if (surplus.isEmpty()
                || values.isEmpty()
                || !scan.gathered(Role.WEIGHT).isEmpty()
                || !findings.judge(
                        Reason.SPLIT_ROWS,
                        "rows",
                        "the time repeats in " + Wording.count(surplus.cardinality(), "row")
                                + ", with no other value for any column, first at "
                                + scan.places.apply(surplus.nextSetBit(0)),
                        "the rows of one time are joined",
                        Findings.AUTOMATIC,
                        Findings.STABLE)) {
            return;
        }
        for (int group = 0; group < members.length; group++) {
            int[] rows = members[group] != null
                    ? members[group]
                    : IntStream.range(0, all.length).toArray();
            for (double[] column : values) {
                for (int place = rows.length - 1; place > 0; place--) {
                    if (surplus.get(rows[place]) && Double.isNaN(column[rows[place - 1]])) {
                        column[rows[place - 1]] = column[rows[place]];
                    }
                }
            }
            members[group] =
                    Arrays.stream(rows).filter(row -> !surplus.get(row)).toArray();
        }
    }

    /** Whether a row has a value in a column that an earlier row of its time has filled. */
    private boolean conflicts(List<double[]> values, int @Nullable [] rows, int place, double[] all) {
        int row = rows == null ? place : rows[place];
        for (int before = place - 1; before >= 0 && all[rows == null ? before : rows[before]] == all[row]; before--) {
            for (double[] column : values) {
                double gap = column[row] - column[rows == null ? before : rows[before]];
                if (place - before > values.size() + 1 || (!Double.isNaN(gap) && !(gap == 0 && orders.ofPieces))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Nobody asked for these groups, so nobody expects one series to be split over two spellings of its name. */
    private void noteLookalikes(List<NamedSeries> all) {
        Map<String, String> spellings = new HashMap<>();
        for (NamedSeries series : all) {
            String other = spellings.putIfAbsent(NameFolding.fold(series.name().replace(".", "")), series.name());
            if (other != null && !Character.isDigit(other.charAt(0))) {
                findings.notes.add(Wording.list(List.of(other, series.name()))
                        + " are separate series; if they are one, spell them alike");
                return;
            }
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // The array is shared on purpose, and labels are never compared.
    private record Labels(String column, Texts texts, int @Nullable [] rows) implements RowLabels {
        @Override
        public String label(int row) {
            return texts.get(rows == null ? row : rows[row]);
        }
    }
}
