package dev.cleave.library.input.column;

import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.store.RowPlaces;
import org.jspecify.annotations.Nullable;

/** Gathers, over all groups, what is irregular about the times and what was done about it. */
final class OrderNotes {

    private final Tally missing = new Tally();
    private final Tally repeated = new Tally();
    private final Tally backward = new Tally();
    private int reversed;
    private int sorted;
    private boolean keptNewestFirst;

    /**
     * Takes a series' times in the order in which they count.
     *
     * @param rows their rows in the table, or null if those are the same
     */
    void addTimes(double[] times, int @Nullable [] rows) {
        double last = Double.NaN;
        for (int place = 0; place < times.length; place++) {
            double time = times[place];
            if (!(time > last)) {
                int row = rows == null ? place : rows[place];
                missing.add(row, Double.isNaN(time));
                repeated.add(row, time == last);
                backward.add(row, time < last);
            }
            last = Double.isNaN(time) ? last : time;
        }
    }

    void addOrder(TimeSteps steps, boolean reordered) {
        reversed += reordered && steps.turns() == 0 ? 1 : 0;
        sorted += reordered && steps.turns() > 0 ? 1 : 0;
        keptNewestFirst |= !reordered && steps.isNewestFirst();
    }

    /** With {@code advise}, the notes name the option for the other order. */
    void report(RowPlaces places, boolean advise, Notes notes) {
        if (reversed + sorted > 0) {
            notes.add("the rows " + (sorted == 0 ? "run newest first" : "are not in time order")
                    + ", so they are sorted by time, and the result numbers them in that order"
                    + (advise ? "; for the file's order, give --order file" : ""));
        }
        String kept = reversed + sorted > 0
                ? "such rows stay beside their neighbours in the file"
                : "rows keep the file's order";
        missing.report("is missing", "such a row takes the time of the one before", places, notes);
        repeated.report("repeats", reversed + sorted > 0 ? "all such rows count" : kept, places, notes);
        String meaning = keptNewestFirst ? ", which is newest first, so that a rise shows as a fall" : "";
        backward.report(
                "steps back", kept + meaning + (advise ? "; to sort them, give --order time" : ""), places, notes);
    }

    private static final class Tally {

        private int count;
        private int first = Integer.MAX_VALUE;

        void add(int row, boolean counts) {
            if (counts) {
                count++;
                first = Math.min(first, row);
            }
        }

        void report(String what, String consequence, RowPlaces places, Notes notes) {
            if (count > 0) {
                notes.add("the time " + what + " in " + Wording.count(count, "row") + ", first at " + places.of(first)
                        + "; " + consequence);
            }
        }
    }
}
