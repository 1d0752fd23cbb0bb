package dev.cleave.library.input.column;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.InputSpec.Order;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.column.Roles.Use;
import dev.cleave.library.input.table.DataRows;
import dev.cleave.library.input.table.Table;
import dev.cleave.library.input.table.Unpivoted;
import dev.cleave.library.input.table.WideForm;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns a table into series. The columns' roles are guessed from the first rows, and decided again from all rows while
 * reading; in the rare case that the two differ, the table is read a second time. So is one that turns out
 * to be in wide or in long form.
 */
public final class TableReader {

    private final InputSpec spec;
    private final String name;
    private final Notes notes;

    /** The name is that of the series if there are no groups. */
    public TableReader(InputSpec spec, String name, Notes notes) {
        this.spec = spec;
        this.name = name;
        this.notes = notes;
    }

    public Contents read(Table.Opener opener) throws IOException {
        try {
            return read(opener, spec, List.of());
        } catch (InputException e) {
            if (opener.discoverColumns()) {
                return read(opener, spec, List.of());
            }
            throw e;
        }
    }

    /** {@code foundKey} groups the rows unless the user's or the file's own key does. */
    private Contents read(Table.Opener opener, InputSpec asked, List<String> foundKey) throws IOException {
        List<String> impliedKey =
                !asked.groupBy().isEmpty() ? List.of() : opener.keys().isEmpty() ? foundKey : opener.keys();
        InputSpec used = impliedKey.isEmpty()
                ? asked
                : asked.toBuilder().groupBy(impliedKey).build();
        TableScan scan;
        try (Table table = opener.open()) {
            DataRows rows = new DataRows(table, used, notes);
            Unpivoted unpivoted = WideForm.of(opener, rows, used, notes);
            if (unpivoted != null) {
                return read(unpivoted, unpivoted.spec(), List.of());
            }
            List<ColumnProfile> sampled = TableScan.profileSample(rows, used);
            Roles guessed = new RoleChooser(rows.names(), sampled, opener.indexes(), used, new Notes()).choose();
            scan = new TableScan(rows, used, guessed, sampled);
            scan.run();
        }
        // These notes are dropped if the table turns out to need grouping.
        Notes own = new Notes();
        scan = withFinalRoles(scan, opener, used, own);
        Use time = scan.roles.time();
        TimeAxis axis = time == null ? null : new TimeAxis(scan, time, used, own);
        double[] times = axis == null ? null : axis.times();
        List<String> key = !used.groupBy().isEmpty()
                ? List.of()
                : LongForm.key(scan, times, opener, used).stream()
                        .map(scan.rows.names()::reference)
                        .toList();
        if (!key.isEmpty()) {
            notes.add(keyNote(key, used.pinned()));
            if (!used.pinned()) {
                scan.values.forEach(ColumnValues::drain);
                return read(opener, asked, key);
            }
        }
        notes.addAll(own);
        requireUsable(scan, times != null, used);
        SeriesAssembler assembler = new SeriesAssembler(scan, axis, used, notes);
        Contents contents = assembler.assemble(name, order(opener, used), !impliedKey.isEmpty());
        assembler.noteOrder(used.order() == null && key.isEmpty());
        return contents;
    }

    private static String keyNote(List<String> key, boolean pinned) {
        String options = key.stream()
                .map(column -> "--group-by " + Wording.argument(column))
                .collect(Collectors.joining(" "));
        return "the times recur for each " + Wording.list(key)
                + (pinned
                        ? ", but the rows are read as one series; for a series each, give " + options
                        : ", so each is read as a series of its own; for one series, give --group-by none");
    }

    private TableScan withFinalRoles(TableScan first, Table.Opener opener, InputSpec used, Notes own)
            throws IOException {
        if (first.places.size() == 0) {
            throw new InputException("has no rows of data; if its only row is data and not a header, give --header no");
        }
        Roles roles = new RoleChooser(first.rows.names(), first.profiles, opener.indexes(), used, own).choose();
        RoleChecks.check(roles, first.profiles, first.rows, used, own);
        if (first.roles.serves(roles)) {
            return first;
        }
        // Frees the first reading's arrays before the second makes its own.
        first.values.forEach(ColumnValues::drain);
        try (Table table = opener.open()) {
            TableScan second = new TableScan(new DataRows(table, used, notes), used, roles, first.profiles);
            second.run();
            return second;
        }
    }

    private static void requireUsable(TableScan scan, boolean timed, InputSpec used) {
        String fault = scan.faults.of(0);
        if (fault != null && !scan.groups.isGrouped()) {
            throw new InputException(fault);
        }
        if (used.order() == Order.TIME && !timed) {
            throw new InputException(
                    "has no column of times for --order time: name one with --time, or leave out --order");
        }
    }

    /** Null leaves it to the times. */
    private static @Nullable Order order(Table.Opener opener, InputSpec used) {
        if (used.order() != null) {
            return used.order();
        }
        return !opener.keepsOrder() ? Order.TIME : used.pinned() ? Order.FILE : null;
    }
}
