package dev.cleave.library.input.column;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.QuantityParser;
import dev.cleave.library.input.column.Roles.Use;
import dev.cleave.library.input.store.RowPlaces;
import dev.cleave.library.input.store.Texts;
import dev.cleave.library.input.table.DataRows;
import dev.cleave.library.input.table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One reading of the rows: gathers the columns that have a role, and profiles all, to check those roles later. */
final class TableScan {

    private static final int ROWS_BETWEEN_CHECKS = 1 << 12;

    final DataRows rows;
    final Roles roles;
    final Groups groups;
    final RowPlaces places;
    final List<ColumnProfile> profiles = new ArrayList<>();
    final BadCells faults = new BadCells();
    final Texts labels = new Texts();
    final @Nullable LabelColumn rowNames;
    final List<ColumnValues> values = new ArrayList<>();
    final @Nullable ColumnValues weights;
    final @Nullable ColumnValues numericTimes;

    private final CellReader[] readers;
    private final QuantityParser quantity = new QuantityParser();
    private final @Nullable TimeLabels timeLabels;
    private final ColumnValues[][] gathered;
    private final boolean[] skipped;

    /**
     * Two kinds of column keep their earlier profile: the dates, which are parsed later from their labels, and text
     * that cannot be chosen.
     */
    TableScan(DataRows rows, InputSpec spec, Roles roles, List<ColumnProfile> earlier) {
        this.rows = rows;
        this.roles = roles;
        int width = rows.names().size();
        groups = new Groups(rows.names().keys(spec));
        places = new RowPlaces(rows.unit());
        gathered = new ColumnValues[width][0];
        skipped = new boolean[width];
        for (Use use : roles.values()) {
            values.add(collect(use));
        }
        Use time = roles.time();
        weights = roles.weights() == null ? null : collect(roles.weights());
        numericTimes = time != null && time.kind() == Kind.NUMBER ? collect(time) : null;
        timeLabels = time == null ? null : new TimeLabels(time.column(), roles.timeParts());
        Use label = roles.label();
        rowNames = label == null
                ? null
                : new LabelColumn(label.column(), rows.names().get(label.column()));
        readers = new CellReader[width];
        Arrays.fill(readers, new CellReader(spec.missingValues()));
        if (time != null) {
            // A code such as 0 for missing values is still a time.
            readers[time.column()] = new CellReader();
        }
        for (int column = 0; column < width; column++) {
            boolean dates = time != null
                    && time.column() == column
                    && time.kind() == Kind.DATE
                    && earlier.get(column).isMostly(Kind.DATE);
            boolean unwanted = !earlier.isEmpty()
                    && earlier.get(column).isMostly(Kind.WORD)
                    && !earlier.get(column).namesPartsOfYear()
                    && (groups.isKey(column) || !spec.columns().isEmpty());
            skipped[column] = (dates || unwanted) && gathered[column].length == 0;
            profiles.add(skipped[column] ? earlier.get(column) : new ColumnProfile());
        }
    }

    /** Profiles the first rows alone. */
    static List<ColumnProfile> profileSample(DataRows rows, InputSpec spec) {
        TableScan scan = new TableScan(rows, spec, new Roles(List.of(), null, null, List.of(), null), List.of());
        for (Row row : rows.sample()) {
            scan.readCells(row, scan.groups.add(row));
        }
        return scan.profiles;
    }

    void run() throws IOException {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            add(row);
        }
    }

    private void add(Row row) {
        if (places.size() % ROWS_BETWEEN_CHECKS == 0) {
            Limits.require(places.size(), Limits.ROWS, "rows");
            Limits.stopIfInterrupted();
        }
        int group = groups.add(row);
        places.add(row.line());
        String misfit = rows.misfit(row);
        if (misfit != null && !groups.isGrouped()) {
            throw InputException.ofLayout(misfit, row.line());
        }
        if (misfit != null) {
            faults.add(group, misfit);
        }
        readCells(row, group);
        if (rowNames != null) {
            rowNames.add(row);
        }
        if (timeLabels != null) {
            labels.add(timeLabels.of(row));
        }
    }

    private void readCells(Row row, int group) {
        for (int column = 0; column < gathered.length; column++) {
            if (skipped[column]) {
                continue;
            }
            Cell cell = row.get(column);
            CellReader reader = readers[column];
            Kind kind = reader.read(cell);
            ColumnProfile profile = profiles.get(column);
            if (kind == Kind.NUMBER) {
                profile.addNumber(reader.numbers(), cell, row.line(), group);
            } else {
                profile.addOther(kind, cell);
                if (kind == Kind.WORD && cell.startsLikeNumber() && quantity.parse(cell)) {
                    profile.addQuantity(quantity, cell, row.line(), group);
                }
            }
            for (ColumnValues target : gathered[column]) {
                if (!target.add(cell, kind, reader) && !faults.has(group)) {
                    faults.add(group, describe(row, target, kind));
                }
            }
        }
    }

    private String describe(Row row, ColumnValues target, Kind kind) {
        Cell cell = row.get(target.column());
        String hint = "";
        if (places.size() == 1 && kind == Kind.WORD && !rows.isNamedByFormat() && !CellReader.isMalformedNumber(cell)) {
            String option =
                    rows.lacksHeader() ? "--header yes" : row.hasNumber() ? "" : "--skip-lines " + (row.line() - 1);
            hint = (option.isEmpty() ? "" : "; if this is the header, give " + option)
                    + "; if the column is text, give --penalty categorical";
        }
        return BadCells.where(rows.unit() + " " + row.line(), target.name())
                + target.complaint(cell, kind, readers[target.column()].numbers())
                + hint;
    }

    private ColumnValues collect(Use use) {
        ColumnValues target = new ColumnValues(use, rows.names().get(use.column()));
        ColumnValues[] more = Arrays.copyOf(gathered[use.column()], gathered[use.column()].length + 1);
        more[more.length - 1] = target;
        gathered[use.column()] = more;
        return target;
    }
}
