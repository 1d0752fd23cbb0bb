package dev.cleave.runner.input.column;

import dev.cleave.api.Series;
import dev.cleave.runner.input.Input;
import dev.cleave.runner.input.InputException;
import dev.cleave.runner.input.InputSpec;
import dev.cleave.runner.input.InputSpec.Values;
import dev.cleave.runner.input.NamedSeries;
import dev.cleave.runner.input.Notes;
import dev.cleave.runner.input.Timeline;
import dev.cleave.runner.input.Wording;
import dev.cleave.runner.input.cell.Kind;
import dev.cleave.runner.input.column.Roles.Use;
import dev.cleave.runner.input.store.RowPlaces;
import dev.cleave.runner.input.table.DataRows;
import dev.cleave.runner.input.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a table into series. The columns' roles are guessed from the first rows, and decided again from all rows while
 * reading; in the rare case that the two differ, the table is read a second time.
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
            return assemble(gather(opener));
        } catch (InputException e) {
            if (opener.discoverColumns()) {
                return assemble(gather(opener));
            }
            throw e;
        }
    }

    private TableScan gather(Table.Opener opener) throws IOException {
        TableScan scan = run(opener, null, List.of());
        if (scan.places.size() == 0) {
            throw new InputException("has no rows of data; if its only row is data and not a header, give --header no");
        }
        List<ColumnProfile> profiles = scan.profiles;
        Roles roles = new RoleChooser(scan.rows.names(), profiles, spec, notes).choose();
        check(roles, profiles, scan.rows);
        if (scan.roles.serves(roles)) {
            return scan;
        }
        // Frees the first reading's arrays before the second makes its own.
        scan.values.forEach(ColumnValues::drain);
        return run(opener, roles, profiles);
    }

    private TableScan run(Table.Opener opener, @Nullable Roles known, List<ColumnProfile> earlier) throws IOException {
        try (Table table = opener.open()) {
            DataRows rows = new DataRows(table, spec, notes);
            List<ColumnProfile> profiles = known == null ? TableScan.profileSample(rows, spec) : earlier;
            Roles roles = known == null ? new RoleChooser(rows.names(), profiles, spec, new Notes()).choose() : known;
            TableScan scan = new TableScan(rows, spec, roles, profiles);
            scan.run();
            return scan;
        }
    }

    private void check(Roles roles, List<ColumnProfile> profiles, DataRows rows) {
        if (roles.values().isEmpty()) {
            for (int column = 0; column < profiles.size(); column++) {
                requireFilled(rows.names().written(column), profiles.get(column));
            }
            boolean undivided = rows.names().size() == 1 && rows.separator() != Table.NOT_DELIMITED;
            throw new InputException("has no column of numbers to segment among "
                    + Wording.list(rows.names().all()) + ": name one with --column"
                    + (spec.values() == Values.NUMBERS ? ", or give --penalty categorical for text" : "")
                    + (undivided ? ", or give --separator if the cells were not told apart" : ""));
        }
        DecimalMarks marks = new DecimalMarks(profiles, spec.decimal());
        for (Use use : roles.all()) {
            if (use.kind() == Kind.NUMBER) {
                marks.requireSettled(use.column(), rows, notes);
            }
        }
        for (Use use : roles.values()) {
            ColumnProfile profile = profiles.get(use.column());
            String column = rows.names().get(use.column());
            if (use.kind() == Kind.NUMBER) {
                requireFilled(column, profile);
            }
            if (use.kind() == Kind.NUMBER && profile.count(Kind.NUMBER) == 0 && !profile.meansNumbers()) {
                throw new InputException("column " + Wording.quote(column) + " holds text where numbers are expected:"
                        + " name another with --column, or give --penalty categorical");
            }
        }
    }

    private static void requireFilled(String column, ColumnProfile profile) {
        if (profile.filled() == 0 && !column.isEmpty()) {
            throw new InputException("column " + Wording.quote(column)
                    + " has only missing values: fill it, or name another with --column");
        }
    }

    private Contents assemble(TableScan scan) {
        Groups groups = scan.groups;
        requireNoFault(scan);
        List<double[][]> values = new ArrayList<>();
        for (ColumnValues target : scan.values) {
            values.add(groups.split(target.drain()));
            target.noteIfUnique(scan.places.size(), notes);
        }
        double[][] weights = scan.weights == null ? null : groups.split(scan.weights.drain());
        Use time = scan.roles.time();
        TimeAxis axis = time == null ? null : new TimeAxis(scan, time, spec.dateOrder(), notes);
        requireNoFault(scan);
        int[][] members = groups.members();
        Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
        for (int group = 0; group < groups.count(); group++) {
            List<String> key = groups.values(group);
            String fault = scan.faults.of(group);
            if (fault != null) {
                contents.failures().add(new Input.Failure(nameOf(key), key, fault));
                continue;
            }
            Series.Builder series = Series.builder();
            for (int i = 0; i < values.size(); i++) {
                scan.values.get(i).addTo(series, values.get(i)[group]);
            }
            if (weights != null) {
                series.weights(weights[group]);
            }
            int[] own = members == null ? null : members[group];
            Timeline timeline = axis == null ? null : axis.addTo(series, group, own);
            RowPlaces places = scan.places;
            contents.series()
                    .add(new NamedSeries(
                            nameOf(key),
                            key,
                            series.build(),
                            timeline,
                            row -> places.of(own == null ? row : own[row])));
        }
        return contents;
    }

    private static void requireNoFault(TableScan scan) {
        String fault = scan.faults.of(0);
        if (fault != null && !scan.groups.isGrouped()) {
            throw new InputException(fault);
        }
    }

    private String nameOf(List<String> key) {
        List<String> parts = new ArrayList<>();
        for (String part : key) {
            parts.add(part.isEmpty() ? "(empty)" : part);
        }
        return key.isEmpty() ? name : String.join("/", parts);
    }
}
