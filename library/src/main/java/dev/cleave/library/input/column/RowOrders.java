package dev.cleave.library.input.column;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.InputSpec.Order;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.store.RowPlaces;
import dev.cleave.library.input.table.Table;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** Decides the order of each series' rows, and tells what is irregular in their times. An order gives, for each place, the row that comes there; null is the file's own. */
final class RowOrders {

    /** Up to one row in so many may step back, as at clock changes and late lines, in a file that is in order. */
    private static final int FEW = 50;

    /** Up to one row in so many steps back where a time runs in cycles. In a shuffled file every second row does. */
    private static final int CYCLES = 4;

    /** Pieces join if the gap between them is no more than this many usual steps. */
    private static final int SEAM = 10;

    private final Findings findings;
    private final @Nullable Order order;
    private final boolean cyclic;
    private final boolean advises;

    /** The rows whose time is missing, repeats, or steps back. */
    private final IntSummaryStatistics missing = new IntSummaryStatistics();

    private final IntSummaryStatistics repeated = new IntSummaryStatistics();
    private final IntSummaryStatistics backward = new IntSummaryStatistics();

    private boolean reordered;
    private boolean shuffled;
    private boolean keptNewestFirst;

    final boolean ofPieces;

    /** Whether two neighbouring rows of a series so far may have one time. */
    boolean mayRepeat;

    /** With {@code advises}, the notes name the option for the other order. */
    RowOrders(Table.Opener opener, @Nullable TimeAxis axis, Findings findings, boolean advises) {
        InputSpec spec = findings.spec;
        if ((axis == null || axis.times() == null) && spec.order() == Order.TIME) {
            throw new InputException(
                    "has no column of times for --order time: name one with --time, or leave out --order");
        }
        if (axis == null
                && spec.order() == null
                && opener.isOrderedByChance()
                && Reason.TIME_ORDER.appliesTo(
                        spec, findings.notes, "refuses files that only random names put in order")) {
            throw new InputException(
                    "has files with random names, and no time to order their rows: name one with --time, or give --order file to go by the names");
        }
        this.findings = findings;
        this.ofPieces = !opener.keepsOrder();
        this.order = spec.order() != null
                ? spec.order()
                : ofPieces ? Order.TIME : Reason.TIME_ORDER.appliesTo(spec) ? null : Order.FILE;
        this.cyclic = axis != null && axis.isCyclic();
        this.advises = advises && spec.order() == null;
    }

    /** The order in which a series' rows count. */
    int @Nullable [] arrange(double[] times) {
        TimeSteps steps = TimeSteps.of(times, times.length);
        int[] arranged = null;
        if (steps.falls() > 0 && order != Order.FILE) {
            double[] filled = fillGaps(times.clone());
            // Nor do pieces sort a time of day, which would shuffle their days together.
            arranged = order == Order.TIME && !(cyclic && findings.spec.order() == null)
                    ? byTime(filled, steps)
                    : likeliest(filled, steps, cyclic);
        }
        mayRepeat |= steps.repeats() > 0 || arranged != null;
        reordered |= arranged != null;
        shuffled |= arranged != null && steps.turns() > 0;
        keptNewestFirst |= arranged == null && steps.isNewestFirst() && steps.turns() <= times.length / CYCLES;
        return arranged;
    }

    /** Takes a series' times in the order in which they count, and gives each missing one that of the row before. */
    double[] check(double[] times, int @Nullable [] rows) {
        double last = Double.NaN;
        for (int place = 0; place < times.length; place++) {
            double time = times[place];
            if (Double.isNaN(time) || time <= last) {
                (Double.isNaN(time) ? missing : time == last ? repeated : backward)
                        .accept(rows == null ? place : rows[place]);
            }
            last = Double.isNaN(time) ? last : time;
        }
        return missing.getCount() == 0 ? times : fillGaps(times);
    }

    /** Call after the last series. */
    void report(RowPlaces places) {
        findings.record(
                "order",
                reordered ? "by time" : "the file's",
                findings.spec.order() != null ? Reason.STATED : reordered ? Reason.TIME_ORDER : Reason.STRUCTURE,
                reordered ? "--order time" : "--order file");
        if (reordered) {
            findings.notes.add("the rows " + (shuffled ? "are not in time order" : "run newest first")
                    + ", so they are sorted by time, and the result numbers them in that order"
                    + (advises ? "; for the file's order, give --order file" : ""));
        }
        String kept = reordered ? "such rows stay beside their neighbours in the file" : "rows keep the file's order";
        note(missing, "is missing", "such a row takes the time of the one before", places);
        note(repeated, "repeats", reordered ? "all such rows count" : kept, places);
        note(
                backward,
                "steps back",
                kept
                        + (keptNewestFirst ? ", which is newest first, so that a rise shows as a fall" : "")
                        + (advises ? "; to sort them, give --order time" : ""),
                places);
    }

    private void note(IntSummaryStatistics rows, String what, String consequence, RowPlaces places) {
        if (rows.getCount() > 0) {
            findings.notes.add("the time " + what + " in " + Wording.count(rows.getCount(), "row") + ", first at "
                    + places.apply(rows.getMin()) + "; " + consequence);
        }
    }

    private static double[] fillGaps(double[] times) {
        double known = Arrays.stream(times)
                .filter(time -> !Double.isNaN(time))
                .findFirst()
                .orElse(0);
        for (int row = 0; row < times.length; row++) {
            known = Double.isNaN(times[row]) ? known : times[row];
            times[row] = known;
        }
        return times;
    }

    /** Time order. Rows of one time stay as they came, or as they went if the file is newest first. */
    private static int @Nullable [] byTime(double[] times, TimeSteps steps) {
        return steps.falls() == 0 ? null : steps.turns() == 0 ? reversed(times.length) : sorted(times, times.length);
    }

    /**
     * The order in which the rows most likely happened. That is time order, unless the clock is at fault and not the
     * file: it was set back, or it starts over, as the time of day does.
     *
     * @param cyclic whether the time is known to be one that starts over
     */
    private static int @Nullable [] likeliest(double[] times, TimeSteps steps, boolean cyclic) {
        int rows = times.length;
        if (steps.turns() == 0) {
            return byTime(times, steps);
        }
        boolean few = steps.turns() <= Math.max(2, rows / FEW);
        if (!few && steps.turns() > rows / CYCLES) {
            return sorted(times, rows);
        }
        if (!cyclic && (!few || steps.startsOver())) {
            int[] sorted = sorted(times, rows);
            if (few ? joinsPieces(sorted, times, steps) : !repeatsMore(sorted, times, steps)) {
                return sorted;
            }
        }
        return steps.isNewestFirst() ? reversed(rows) : null;
    }

    /** Sorts the first rows, stably and without an object for a row. Missing times come last. */
    static int[] sorted(double[] times, int rows) {
        double[] ascending = Arrays.copyOf(times, rows);
        Arrays.sort(ascending);
        int[] order = new int[rows];
        int[] placed = new int[rows];
        for (int row = 0; row < rows; row++) {
            int low = 0;
            int high = rows - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (Double.compare(ascending[middle], times[row]) < 0) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            order[low + placed[low]++] = row;
        }
        return order;
    }

    static double[] pick(double[] values, int @Nullable [] order) {
        if (order == null) {
            return values;
        }
        double[] arranged = new double[order.length];
        Arrays.setAll(arranged, place -> values[order[place]]);
        return arranged;
    }

    /** Whether sorting only moves whole stretches, which then fit end to end, as exports joined in the wrong order do. */
    private static boolean joinsPieces(int[] sorted, double[] times, TimeSteps steps) {
        int seams = 0;
        for (int place = 1; place < sorted.length; place++) {
            double gap = times[sorted[place]] - times[sorted[place - 1]];
            if (Math.abs(sorted[place] - sorted[place - 1]) != 1) {
                seams++;
                if (gap == 0 || gap > SEAM * steps.span() / sorted.length) {
                    return false;
                }
            }
        }
        // Moving one stretch makes three seams.
        return sorted.length > SEAM && seams <= 3 * steps.turns();
    }

    /** Whether sorting would shuffle runs over the same times into each other. */
    private static boolean repeatsMore(int[] sorted, double[] times, TimeSteps steps) {
        return steps.startsOver()
                && TimeSteps.of(pick(times, sorted), sorted.length).repeats() - steps.repeats() > sorted.length / 3;
    }

    private static int[] reversed(int rows) {
        int[] order = new int[rows];
        Arrays.setAll(order, place -> rows - 1 - place);
        return order;
    }
}
