package dev.cleave.library.input.column;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Schema.Role;
import dev.cleave.library.input.Schema.Use;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.schema.ColumnProfile;
import dev.cleave.library.input.schema.DecimalMarks;
import dev.cleave.library.input.schema.RoleChooser;
import dev.cleave.library.input.table.ColumnNames;
import dev.cleave.library.input.table.DataRows;
import dev.cleave.library.input.table.Table;
import dev.cleave.library.input.table.Tables;
import dev.cleave.library.input.table.Unpivoted;
import dev.cleave.library.input.table.WideForm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a table into a schema and series. Roles are guessed from the first rows so that one scan is enough, and decided
 * again from all rows; if the two differ, the table is scanned again, so no result depends on the size of the sample.
 * A table that turns out to be one of several, or in wide or long form, is read again too.
 */
public final class TableReader {

    private static final int LONGEST_ADVICE = 100;

    private final InputSpec spec;
    private final String name;
    private final Notes notes;

    /** The name is that of the series if there are no groups. */
    public TableReader(InputSpec spec, String name, Notes notes) {
        this.spec = spec;
        this.name = name;
        this.notes = notes;
    }

    public Contents read(Table.Opener file) throws IOException {
        Notes first = new Notes();
        Contents contents;
        try {
            contents = spec.table() == null ? read(file, spec, KeyFinder.NONE, first) : null;
        } catch (InputException fault) {
            Table.Opener again = file.discoverColumns() ? file : Tables.choose(file, spec, notes);
            if (again == null) {
                throw fault;
            }
            return read(again, spec, KeyFinder.NONE, notes);
        }
        // Another table's header fails a group, and its rows above the chosen header pass for titles.
        boolean doubtful = contents == null
                || !contents.failures().isEmpty()
                || (first.hasWarnings() && Reason.LIKELY_FORM.appliesTo(spec));
        Table.Opener table = doubtful ? Tables.choose(file, spec, notes) : null;
        if (table != null || contents == null) {
            return read(table == null ? file : table, spec, KeyFinder.NONE, notes);
        }
        notes.addAll(first);
        return contents;
    }

    /** {@code found} groups the rows unless the user's or the file's own key does. */
    private Contents read(Table.Opener opener, InputSpec asked, KeyFinder.Key found, Notes told) throws IOException {
        KeyFinder.Key key = !asked.groupBy().isEmpty()
                ? new KeyFinder.Key(asked.groupBy(), Reason.STATED)
                : opener.keys().isEmpty() ? found : new KeyFinder.Key(opener.keys(), Reason.STRUCTURE);
        InputSpec used = asked.toBuilder().groupBy(key.columns()).build();
        TableScan scan;
        try (Table table = opener.open()) {
            DataRows rows = new DataRows(table, used, told);
            Unpivoted unpivoted = WideForm.of(opener, rows, used, told);
            if (unpivoted != null) {
                return read(unpivoted, unpivoted.spec(), KeyFinder.NONE, told);
            }
            List<ColumnProfile> sampled = TableScan.profileSample(rows, used);
            scan = new TableScan(
                    rows,
                    used,
                    RoleChooser.choose(rows.names(), sampled, opener.indexes(), used, key.reason()),
                    sampled);
            scan.run();
        }
        List<Use> uses = checkedRoles(scan, opener, used, key.reason());
        Findings findings = new Findings(used);
        describe(scan, uses, opener, findings);
        if (!scan.serves(uses)) {
            scan.release();
            try (Table table = opener.open()) {
                scan = new TableScan(new DataRows(table, used, told), used, uses, scan.profiles);
                scan.run();
            }
        }
        TimeAxis axis = scan.times.isEmpty() ? null : new TimeAxis(scan, findings);
        KeyFinder.Key implied = used.groupBy().isEmpty()
                ? new KeyFinder(scan, opener, used).find(axis == null ? null : axis.times())
                : KeyFinder.NONE;
        Findings grouping = new Findings(used);
        boolean regroups = !implied.columns().isEmpty()
                && grouping.judge(
                        implied.reason(),
                        "groups",
                        (implied.reason() == Reason.TURNS ? "the rows take turns by " : "the times recur for each ")
                                + Wording.list(implied.columns()),
                        "each is a series of its own",
                        Wording.options("--group-by", implied.columns()),
                        "--group-by none");
        told.addAll(grouping.notes);
        if (regroups) {
            scan.release();
            return read(opener, asked, implied, told);
        }
        // Sorting is no remedy for times that a key explains.
        RowOrders orders =
                new RowOrders(opener, axis, findings, implied.columns().isEmpty());
        Contents contents =
                new SeriesAssembler(scan, axis, orders, findings).assemble(name, key.reason() != Reason.STATED);
        told.addAll(findings.notes);
        List<String> options = opener instanceof Unpivoted
                ? List.of(Findings.AUTOMATIC)
                : Findings.optionsFor(uses, scan.rows.names());
        return new Contents(contents.series(), contents.failures(), findings.schema(uses, options));
    }

    private static List<Use> checkedRoles(TableScan scan, Table.Opener opener, InputSpec used, Reason grouping) {
        ColumnNames names = scan.rows.names();
        if (scan.places.size() == 0) {
            throw new InputException("has no rows of data, only " + Wording.list(names.all())
                    + "; if that is data and not a header, give --header no");
        }
        List<Use> uses = RoleChooser.choose(names, scan.profiles, opener.indexes(), used, grouping);
        if (scan.places.size() == 1
                && scan.rows.lacksHeader()
                && Reason.LIKELY_FORM.appliesTo(used)
                && uses.stream().anyMatch(use -> use.reason() == Reason.TEXT)) {
            throw new InputException("holds a message, and no table: "
                    + Wording.quoteMessage(scan.sample.get(0).toString()));
        }
        RoleChooser.requireValues(uses, names, scan.profiles, used);
        return uses;
    }

    private static void describe(TableScan scan, List<Use> uses, Table.Opener opener, Findings findings) {
        InputSpec used = findings.spec;
        ColumnNames names = scan.rows.names();
        opener.describe(findings::record);
        scan.rows.describe(findings::record);
        findings.noteRoles(uses, names, scan.profiles);
        DecimalMarks marks = new DecimalMarks(scan.profiles, used.decimal());
        for (Use use : uses) {
            if (use.kind() == Kind.NUMBER && use.role() != Role.UNUSED) {
                marks.requireSettled(use, scan.rows, findings.notes);
            } else if (use.role() == Role.CLOCK
                    && use.reason() != Reason.STATED
                    && scan.profiles.get(use.column()).runsLikeDurations()) {
                findings.notes.add("column " + Wording.quote(use.name())
                        + " is taken for the time of day; if it is a duration, name it with --column");
            }
        }
        InputSpec automatic = used.toBuilder().pinned(false).build();
        if (!Reason.LIKELY_FORM.appliesTo(used)) {
            List<String> differing = new ArrayList<>(Findings.optionsFor(
                    RoleChooser.choose(names, scan.profiles, opener.indexes(), automatic, Reason.STATED), names));
            differing.removeAll(Findings.optionsFor(uses, names));
            String options = String.join(" ", differing).strip();
            if (!options.isEmpty()) {
                findings.notes.add("the automatic reading gives the columns other roles; for those, give "
                        + (options.length() > LONGEST_ADVICE ? Findings.AUTOMATIC : options));
            }
        }
    }
}
