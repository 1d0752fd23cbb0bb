package dev.cleave.runner.input.column;

import dev.cleave.api.Series;
import dev.cleave.runner.input.InputSpec.DateOrder;
import dev.cleave.runner.input.Notes;
import dev.cleave.runner.input.Timeline;
import dev.cleave.runner.input.Wording;
import dev.cleave.runner.input.cell.Cell;
import dev.cleave.runner.input.cell.CellReader;
import dev.cleave.runner.input.cell.Kind;
import dev.cleave.runner.input.cell.TimeParser;
import dev.cleave.runner.input.column.Roles.Use;
import dev.cleave.runner.input.store.Texts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows' times, worked out from their labels once the whole column is known. */
final class TimeAxis {

    private final TableScan scan;
    private final Notes notes;
    private final String name;
    private final boolean calendar;
    private final @Nullable ElapsedSeconds instants;
    private final double @Nullable [][] times;

    TimeAxis(TableScan scan, Use use, @Nullable DateOrder stated, Notes notes) {
        this.scan = scan;
        this.notes = notes;
        this.name = scan.rows.names().get(use.column());
        double[] all = null;
        if (scan.numericTimes != null) {
            all = scan.numericTimes.drain();
            instants = NumericTimes.convert(scan, all, scan.profiles.get(use.column()), name, notes);
        } else if (use.kind().isValue()) {
            all = new double[scan.labels.size()];
            instants = parse(all, use.kind(), stated);
        } else {
            notes.add("column " + Wording.quote(name) + " holds no times, so it only labels the rows");
            instants = null;
        }
        calendar = instants != null && use.kind() != Kind.CLOCK;
        if (all != null) {
            noteDisorder(all);
        }
        times = all == null ? null : scan.groups.split(all);
    }

    /** Gives the series its times, and returns their labels and positions. */
    Timeline addTo(Series.Builder series, int group, int @Nullable [] members) {
        double[] own = times == null ? null : times[group];
        if (own != null) {
            fillGaps(own);
            series.times(own);
        }
        return new GroupTimeline(
                name, calendar, scan.labels, members, own, instants == null ? 0 : instants.origin(group));
    }

    private ElapsedSeconds parse(double[] all, Kind expected, @Nullable DateOrder stated) {
        ElapsedSeconds parsed = new ElapsedSeconds(scan.groups, all);
        CellReader reader = new CellReader();
        TimeParser parser = new TimeParser();
        Texts.Cursor cursor = scan.labels.cursor();
        DateOrder order = stated;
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
                : found + " is not a time like the column's others: correct it, or give --time none";
    }

    private void noteDisorder(double[] all) {
        double[] last = new double[scan.groups.count()];
        Arrays.fill(last, Double.NaN);
        Tally missing = new Tally();
        Tally repeated = new Tally();
        Tally backward = new Tally();
        for (int row = 0; row < all.length; row++) {
            int group = scan.groups.of(row);
            if (Double.isNaN(all[row])) {
                missing.add(row, !scan.faults.has(group));
            } else {
                repeated.add(row, all[row] == last[group]);
                backward.add(row, all[row] < last[group]);
                last[group] = all[row];
            }
        }
        note(missing, "is missing", "such a row takes the time of the one before");
        // Series that take turns repeat most times, and series that follow each other start over.
        boolean mixed = repeated.count > all.length / 3 || (backward.count > 0 && all[backward.first] == all[0]);
        String order = "rows keep the file's order"
                + (mixed && !scan.groups.isGrouped() ? "; if they are of several series, give --group-by" : "");
        note(repeated, "repeats", order);
        note(backward, "steps back", order);
    }

    private void note(Tally tally, String what, String consequence) {
        if (tally.count > 0) {
            notes.add("the time " + what + " in " + Wording.count(tally.count, "row") + ", first at "
                    + scan.places.of(tally.first) + "; " + consequence);
        }
    }

    private static void fillGaps(double[] own) {
        int first = 0;
        while (first < own.length && Double.isNaN(own[first])) {
            first++;
        }
        double known = first < own.length ? own[first] : 0;
        for (int row = 0; row < own.length; row++) {
            known = Double.isNaN(own[row]) ? known : own[row];
            own[row] = known;
        }
    }

    private static final class Tally {

        private int count;
        private int first;

        void add(int row, boolean counts) {
            if (counts && count++ == 0) {
                first = row;
            }
        }
    }
}
