package dev.cleave.library.input.table;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A wide table as a long one, which has a row for each value: its time, the value, and its row's labels. */
public final class Unpivoted implements Table.Opener {

    static final int NO_PARTNER = -1;

    /** Stands among the labels for the row's place in the file. */
    static final int PLACE = -1;

    private static final String VALUE = "value";

    /**
     * How to turn the table.
     *
     * @param partner the column that completes the headings' times, or {@link #NO_PARTNER}
     * @param labels the columns that each value takes from its row
     * @param keys how many of the labels, from the first, divide the values into series
     */
    record Plan(TimeHeadings headings, int partner, List<Integer> labels, List<String> labelNames, int keys) {}

    private final Table.Opener wide;
    private final InputSpec spec;
    private final Plan plan;
    private final Notes notes;
    private final List<String> names = new ArrayList<>();

    Unpivoted(Table.Opener wide, InputSpec spec, Plan plan, Notes notes) {
        this.wide = wide;
        this.spec = spec;
        this.plan = plan;
        this.notes = notes;
        boolean years = plan.partner() == NO_PARTNER
                && TimeHeadings.isYear(plan.headings().labels().get(0));
        names.addAll(List.of(years ? "year" : "date", VALUE));
        for (String label : plan.labelNames()) {
            names.add(names.contains(label) ? label + " (label)" : label);
        }
    }

    /** How to read the long table. */
    public InputSpec spec() {
        return spec.toBuilder()
                .time(names.get(0))
                .columns(List.of(VALUE))
                .groupBy(spec.groupsByNone() ? spec.groupBy() : List.of())
                .build();
    }

    @Override
    public List<String> keys() {
        return names.subList(2, 2 + plan.keys());
    }

    @Override
    public boolean keepsOrder() {
        return plan.partner() == NO_PARTNER;
    }

    @Override
    public Table open() throws IOException {
        Table table = wide.open();
        try {
            return new Values(table, new DataRows(table, spec, notes));
        } catch (IOException | RuntimeException e) {
            table.close();
            throw e;
        }
    }

    private final class Values implements Table {

        private final Table table;
        private final DataRows rows;
        private @Nullable Row current;
        private @Nullable String shortYear;
        private int next;
        private boolean skipped;

        Values(Table table, DataRows rows) {
            this.table = table;
            this.rows = rows;
        }

        @Override
        public boolean next(Row row) throws IOException {
            if (current == null || next == plan.headings().columns().size()) {
                current = nextWideRow();
                next = 0;
            }
            Row from = current;
            if (from == null) {
                return false;
            }
            row.start(from.line());
            row.add().set(time(from, plan.headings().labels().get(next)));
            row.add().set(from.get(plan.headings().columns().get(next++)));
            for (int label : plan.labels()) {
                row.add().set(label == PLACE ? Cell.of(unit() + " " + from.line()) : from.get(label));
            }
            return true;
        }

        private @Nullable Row nextWideRow() throws IOException {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (plan.partner() != NO_PARTNER
                        && !isInCalendar(row.get(plan.partner()).toString())) {
                    if (!skipped) {
                        notes.add(unit() + " " + row.line() + " (" + Wording.quote(row.lead())
                                + ") has no place in the calendar, and is skipped with any others like it");
                    }
                    skipped = true;
                    continue;
                }
                String misfit = shortYear != null ? shortYear : rows.misfit(row);
                // Only the last year may stop short, since it is not over.
                if (shortYear == null && misfit != null && endsEarly(row)) {
                    shortYear = misfit;
                } else if (misfit != null) {
                    throw InputException.ofLayout(misfit, row.line());
                }
                return row;
            }
            return null;
        }

        /**
         * Whether a short row is a year whose last months are absent. Stars for several months run into one cell, so the
         * cells after them are not under their names, and are emptied.
         */
        private boolean endsEarly(Row row) {
            List<Integer> parts = plan.headings().columns();
            if (!plan.headings().divideYear() || row.size() > rows.names().size()) {
                return false;
            }
            boolean starred = false;
            for (int column = 0; column < row.size(); column++) {
                starred |= row.get(column).startsWith("**");
                if (starred) {
                    row.put(column).clear();
                }
            }
            // A yearly total would pass for the next month.
            return starred || parts.get(parts.size() - 1) == rows.names().size() - 1;
        }

        private boolean isInCalendar(String partner) {
            return plan.headings().divideYear()
                    ? TimeHeadings.isYear(partner)
                    : TimeHeadings.partOfYear(partner) != null;
        }

        private String time(Row from, String heading) {
            if (plan.partner() == NO_PARTNER) {
                return heading;
            }
            String partner = from.get(plan.partner()).toString();
            return plan.headings().divideYear()
                    ? TimeHeadings.year(partner) + "-" + heading
                    : heading + "-" + TimeHeadings.partOfYear(partner);
        }

        @Override
        public String unit() {
            return table.unit();
        }

        @Override
        public List<String> names() {
            return names;
        }

        @Override
        public char separator() {
            return table.separator();
        }

        @Override
        public void close() throws IOException {
            table.close();
        }
    }
}
