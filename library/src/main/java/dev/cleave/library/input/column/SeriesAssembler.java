package dev.cleave.library.input.column;

import dev.cleave.api.Series;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.InputSpec.Order;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.store.RowPlaces;
import dev.cleave.library.input.table.ColumnNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Deals a scan's columns out to a series for each group, with the rows in the order in which they count. */
final class SeriesAssembler {

    private final TableScan scan;
    private final @Nullable TimeAxis axis;
    private final InputSpec spec;
    private final Notes notes;
    private final OrderNotes orderNotes = new OrderNotes();

    SeriesAssembler(TableScan scan, @Nullable TimeAxis axis, InputSpec spec, Notes notes) {
        this.scan = scan;
        this.axis = axis;
        this.spec = spec;
        this.notes = notes;
    }

    /**
     * Call once.
     *
     * @param name that of the series if there are no groups
     * @param order null for the likeliest
     * @param impliedGroups whether the groups were found and not asked for, so that an empty one is no fault
     */
    Contents assemble(String name, @Nullable Order order, boolean impliedGroups) {
        Groups groups = scan.groups;
        List<double[][]> values = splitValues();
        double[][] weights = scan.weights == null ? null : groups.split(scan.weights.drain());
        double[] allTimes = axis == null ? null : axis.times();
        double[][] times = allTimes == null ? null : groups.split(allTimes);
        int[][] members = groups.members();
        Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
        List<String> empty = new ArrayList<>();
        for (int group = 0; group < groups.count(); group++) {
            List<String> key = groups.values(group);
            String fault = scan.faults.of(group);
            if (fault != null) {
                contents.failures().add(new Input.Failure(nameOf(key, name), key, fault));
                continue;
            }
            List<Integer> columns = new ArrayList<>();
            for (int i = 0; i < values.size(); i++) {
                if (!impliedGroups || hasValue(values.get(i)[group])) {
                    columns.add(i);
                }
            }
            if (columns.isEmpty()) {
                empty.add(nameOf(key, name));
                continue;
            }
            int[] arrangement = times == null ? null : arrangement(times[group], order);
            int[] rows = tableRows(members == null ? null : members[group], arrangement);
            Series.Builder series = Series.builder();
            for (int i : columns) {
                scan.values.get(i).addTo(series, RowOrders.arrange(values.get(i)[group], arrangement));
            }
            if (weights != null) {
                series.weights(RowOrders.arrange(weights[group], arrangement));
            }
            double[] own = times == null ? null : RowOrders.arrange(times[group], arrangement);
            if (own != null) {
                orderNotes.addTimes(own, rows);
                series.times(fillGaps(own));
            }
            Timeline timeline = axis == null ? null : axis.timeline(group, rows, own, arrangement != null);
            RowPlaces places = scan.places;
            contents.series()
                    .add(new NamedSeries(
                            nameOf(key, name),
                            key,
                            series.build(),
                            timeline,
                            row -> places.of(rows == null ? row : rows[row]),
                            scan.rowNames == null ? null : scan.rowNames.of(rows)));
        }
        if (contents.series().isEmpty() && contents.failures().isEmpty()) {
            throw new InputException("has only missing values: expected numbers to segment");
        }
        if (impliedGroups) {
            noteLookalikes(contents.series());
        }
        if (!empty.isEmpty()) {
            notes.add("left out as having no values: " + Wording.list(empty));
        }
        return contents;
    }

    /** Call after {@link #assemble}. */
    void noteOrder(boolean advise) {
        orderNotes.report(scan.places, advise, notes);
    }

    /** Nobody asked for these groups, so nobody expects one series to be split over two spellings of its name. */
    private void noteLookalikes(List<NamedSeries> all) {
        Map<String, String> spellings = new HashMap<>();
        for (NamedSeries series : all) {
            String other = spellings.putIfAbsent(ColumnNames.fold(series.name().replace(".", "")), series.name());
            if (other != null && !Character.isDigit(other.charAt(0))) {
                notes.add(Wording.list(List.of(other, series.name()))
                        + " are separate series; if they are one, spell them alike");
                return;
            }
        }
    }

    private List<double[][]> splitValues() {
        boolean setAside = !spec.pinned() && !spec.missingValues().contains(InputSpec.NONE);
        List<double[][]> values = new ArrayList<>();
        for (ColumnValues column : scan.values) {
            double[] all = column.drain();
            if (column.isNumeric()) {
                MissingCodes.treat(all, scan.profiles.get(column.column()), column.name(), setAside, notes);
            }
            values.add(scan.groups.split(all));
            column.noteIfUnique(scan.places.size(), notes);
            column.noteUnits(notes);
        }
        return values;
    }

    private int @Nullable [] arrangement(double[] times, @Nullable Order order) {
        TimeSteps steps = TimeSteps.of(times, times.length);
        int[] arrangement = null;
        if (steps.falls() > 0 && order != Order.FILE) {
            double[] filled = fillGaps(times.clone());
            arrangement = order == Order.TIME
                    ? RowOrders.byTime(filled, steps)
                    : RowOrders.likeliest(filled, steps, axis != null && axis.isCyclic());
        }
        orderNotes.addOrder(steps, arrangement != null);
        return arrangement;
    }

    private static int @Nullable [] tableRows(int @Nullable [] members, int @Nullable [] arrangement) {
        if (members == null || arrangement == null) {
            return members == null ? arrangement : members;
        }
        int[] rows = new int[members.length];
        Arrays.setAll(rows, place -> members[arrangement[place]]);
        return rows;
    }

    private static double[] fillGaps(double[] times) {
        int first = 0;
        while (first < times.length && Double.isNaN(times[first])) {
            first++;
        }
        double known = first < times.length ? times[first] : 0;
        for (int row = 0; row < times.length; row++) {
            known = Double.isNaN(times[row]) ? known : times[row];
            times[row] = known;
        }
        return times;
    }

    private static boolean hasValue(double[] values) {
        for (double value : values) {
            if (!Double.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    private static String nameOf(List<String> key, String fileName) {
        List<String> parts = new ArrayList<>();
        for (String part : key) {
            parts.add(part.isEmpty() ? "(empty)" : part);
        }
        return key.isEmpty() ? fileName : String.join("/", parts);
    }
}
