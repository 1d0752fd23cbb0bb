package dev.cleave.library.input.column;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.InputSpec.DateOrder;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.TimeParser;
import dev.cleave.library.input.column.Roles.Use;
import dev.cleave.library.input.store.Texts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows' times, worked out from their labels once the whole column is known. */
final class TimeAxis {

    private final TableScan scan;
    private final Notes notes;
    private final String name;
    private final boolean calendar;
    private final boolean cyclic;
    private final @Nullable ElapsedSeconds instants;
    private final double @Nullable [] times;

    TimeAxis(TableScan scan, Use use, InputSpec spec, Notes notes) {
        this.scan = scan;
        this.notes = notes;
        this.name = scan.rows.names().get(use.column());
        ColumnProfile profile = scan.profiles.get(use.column());
        if (scan.numericTimes != null) {
            times = scan.numericTimes.drain();
            instants = NumericTimes.convert(scan, times, profile, name, notes);
        } else if (use.kind().isValue()) {
            times = new double[scan.labels.size()];
            instants = parse(times, use.kind(), spec);
        } else {
            notes.add("column " + Wording.quote(name) + " holds no times, so it only labels the rows");
            times = null;
            instants = null;
        }
        calendar = instants != null && use.kind() != Kind.CLOCK;
        cyclic = use.kind() == Kind.CLOCK || (!calendar && new ColumnHints(name, profile, false).isCalendarPart());
    }

    /** A time for each of the table's rows, NaN where it is missing; null if the column only labels them. */
    double @Nullable [] times() {
        return times;
    }

    /** Whether the time starts over by its nature, as a time of day or a month does. */
    boolean isCyclic() {
        return cyclic;
    }

    /**
     * The labels and positions of a group's rows. Dates are made to count from the first of them.
     *
     * @param rows the rows in the table, or null if those are the same
     */
    Timeline timeline(int group, int @Nullable [] rows, double @Nullable [] own, boolean reordered) {
        double origin = instants == null ? 0 : instants.origin(group);
        if (own != null && instants != null && reordered) {
            double first = own[0];
            Arrays.setAll(own, row -> own[row] - first);
            origin += first;
        }
        return new GroupTimeline(
                name, calendar, calendar && scan.numericTimes != null, reordered, scan.labels, rows, own, origin);
    }

    private ElapsedSeconds parse(double[] all, Kind expected, InputSpec spec) {
        ElapsedSeconds parsed = new ElapsedSeconds(scan.groups, all);
        CellReader reader = new CellReader(spec.missingValues());
        TimeParser parser = new TimeParser();
        Texts.Cursor cursor = scan.labels.cursor();
        DateOrder order = spec.dateOrder();
        for (int row = 0; row < all.length; row++) {
            Cell label = cursor.next();
            boolean fits = parser.parse(label) == expected;
            if (fits && order == null && parser.needsOrder()) {
                order = new DateOrders(scan).settle(name, notes);
            }
            long seconds = fits ? parser.seconds(order == null ? DateOrder.YMD : order) : TimeParser.INVALID;
            if (seconds != TimeParser.INVALID) {
                parsed.set(row, seconds, parser.nanos());
                continue;
            }
            all[row] = Double.NaN;
            if (reader.read(label) != Kind.MISSING && !scan.faults.has(scan.groups.of(row))) {
                scan.faults.add(scan.groups.of(row), complaint(row, label, fits ? order : null));
            }
        }
        return parsed;
    }

    private String complaint(int row, Cell label, @Nullable DateOrder order) {
        String found = BadCells.where(scan.places.of(row), name) + Wording.quote(label);
        return order != null
                ? found + " is not a date in the order " + Wording.lower(order)
                        + ": write all dates alike, or give --date-order"
                : found + " is not a time like the column's others: correct it, or give "
                        + Wording.missingValueOption(label) + " to let the row take its neighbour's time";
    }
}
