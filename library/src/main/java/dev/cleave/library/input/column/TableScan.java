package dev.cleave.library.input.column;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Schema.Role;
import dev.cleave.library.input.Schema.Use;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.Units;
import dev.cleave.library.input.schema.ColumnProfile;
import dev.cleave.library.input.store.RowPlaces;
import dev.cleave.library.input.store.Texts;
import dev.cleave.library.input.table.DataRows;
import dev.cleave.library.input.table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One reading of the rows: gathers the columns that have a role, and profiles all, to check those roles later. */
final class TableScan {

    final DataRows rows;
    final List<Row> sample;
    final List<Use> uses;
    final Groups groups;
    final RowPlaces places;
    final List<ColumnProfile> profiles = new ArrayList<>();

    /** The first bad cell of each group. One is enough to fail the group, and the others are still read. */
    final Map<Integer, String> faults = new HashMap<>();

    /** What the column of units first says of each group. */
    final Map<Integer, String> firstUnits = new HashMap<>();

    /** The time and its parts, and each row's as one text. */
    final List<Use> times;

    final Texts timeLabels = new Texts();

    final @Nullable Use label;
    final Texts labels = new Texts();

    private final Map<Role, List<ColumnValues>> byRole = new EnumMap<>(Role.class);
    private final ColumnValues[][] gathered;
    private final CellReader[] readers;
    private final boolean[] skipped;
    private final boolean padsDates;
    private final boolean takesBareLines;
    private final Cell joined = new Cell();

    /** The column that says which unit a row's value has, or -1. */
    private final int unitColumn;

    /** The times, which are parsed later from their labels, and text that cannot be chosen keep their earlier profile. */
    TableScan(DataRows rows, InputSpec spec, List<Use> uses, List<ColumnProfile> earlier) {
        this.rows = rows;
        this.uses = uses;
        sample = rows.sample();
        padsDates = Reason.LIKELY_FORM.appliesTo(spec);
        takesBareLines = spec.missingValues().isEmpty();
        times = uses.stream().filter(use -> use.role().isTime()).toList();
        label = uses.stream()
                .filter(use -> use.role() == Role.LABEL)
                .findFirst()
                .orElse(null);
        List<Integer> keys = rows.names().keys(spec);
        groups = new Groups(keys, Limits.GROUPS);
        places = new RowPlaces(rows.unit());
        int width = rows.names().size();
        unitColumn = IntStream.range(0, width)
                .filter(column ->
                        Reason.UNITS.appliesTo(spec) && rows.names().get(column).matches("(?i)(.*[ _.])?units?"))
                .findFirst()
                .orElse(-1);
        gathered = new ColumnValues[width][0];
        skipped = new boolean[width];
        readers = new CellReader[width];
        Arrays.fill(readers, new CellReader(spec.missingValues()));
        for (Use use : uses) {
            boolean numericTime = use.role() == Role.SUBSTEP
                    || (use.role() == Role.TIME && use.kind() == Kind.NUMBER && !joinsDate());
            if (use.role() == Role.VALUE || use.role() == Role.WEIGHT || numericTime) {
                ColumnValues target = new ColumnValues(use);
                byRole.computeIfAbsent(use.role(), role -> new ArrayList<>()).add(target);
                gathered[use.column()] = Stream.concat(Stream.of(gathered[use.column()]), Stream.of(target))
                        .toArray(ColumnValues[]::new);
            }
            if (use.role() == Role.TIME) {
                // A code such as 0 for missing values is still a time.
                readers[use.column()] = new CellReader();
            }
            skipped[use.column()] |= use.role().isTime()
                    && (earlier.get(use.column()).isMostly(Kind.DATE)
                            || (use.role() == Role.CLOCK && use.kind() == Kind.CLOCK));
        }
        for (int column = 0; column < width; column++) {
            boolean unwanted = !earlier.isEmpty()
                    && earlier.get(column).isMostly(Kind.WORD)
                    && !earlier.get(column).namesPartsOfYear()
                    && (keys.contains(column) || !spec.columns().isEmpty());
            skipped[column] = (skipped[column] || unwanted) && gathered[column].length == 0;
            profiles.add(skipped[column] ? earlier.get(column) : new ColumnProfile());
        }
    }

    /** Profiles the first rows alone. */
    static List<ColumnProfile> profileSample(DataRows rows, InputSpec spec) {
        TableScan scan = new TableScan(rows, spec, List.of(), List.of());
        scan.sample.forEach(row -> scan.readCells(row, scan.groups.add(row)));
        return scan.profiles;
    }

    void run() throws IOException {
        if (takesBareLines) {
            rows.offerLines(new BareLines(this, gathered, skipped));
        }
        for (Row row = rows.next(); row != null; row = rows.next()) {
            add(row);
        }
    }

    List<ColumnValues> gathered(Role role) {
        return byRole.getOrDefault(role, List.of());
    }

    /** Whether the time is a date that several columns make. */
    boolean joinsDate() {
        return times.size() > 1 && times.get(1).role() != Role.SUBSTEP;
    }

    /** Whether this scan has all that one with other roles would. */
    boolean serves(List<Use> others) {
        return essence(uses).equals(essence(others));
    }

    // The generated equals of a record takes a cold JVM some 30 ms to link, which a short run notices.
    private static List<List<?>> essence(List<Use> uses) {
        return uses.stream()
                .filter(use -> use.role() != Role.UNUSED)
                .<List<?>>map(use -> List.of(use.column(), use.role(), use.kind(), use.mark(), use.units()))
                .toList();
    }

    /** Frees the arrays before another scan makes its own. */
    void release() {
        byRole.values().forEach(columns -> columns.forEach(ColumnValues::drain));
    }

    private void add(Row row) {
        int group = place(row);
        String misfit = rows.misfit(row);
        if (misfit != null && !groups.isGrouped()) {
            throw InputException.ofLayout(misfit, row.line());
        }
        if (misfit != null) {
            faults.putIfAbsent(group, misfit);
        }
        readCells(row, group);
    }

    /** Keeps a row's line, group, label and time, and returns the group. */
    int place(Row row) {
        placeAll(row.line(), 1);
        int group = groups.add(row);
        if (unitColumn >= 0) {
            checkUnit(row, group);
        }
        if (label != null) {
            labels.add(row.get(label.column()));
        }
        if (!times.isEmpty()) {
            timeLabels.add(TimeAxis.label(row, times, padsDates, joined));
        }
        return group;
    }

    /** 1.2 s after 900 ms would pass for a fall. */
    private void checkUnit(Row row, int group) {
        Cell unit = row.get(unitColumn);
        String first = unit.length() == 0 ? null : firstUnits.computeIfAbsent(group, any -> unit.toString());
        if (first != null
                && !unit.hasText(first)
                && !faults.containsKey(group)
                && Units.differInScale(first, unit.toString())) {
            faults.put(
                    group,
                    Wording.cell(rows.unit() + " " + row.line(), rows.names().get(unitColumn), unit)
                            + " follows " + Wording.quote(first)
                            + " in one series: convert the values to one unit, or give --reading stable to take them as they are");
        }
    }

    /** Keeps the lines of one or more rows that follow each other, which is all if no column's text is kept. */
    void placeAll(long firstLine, int count) {
        Limits.stopIfInterrupted();
        places.add(firstLine, count);
        Limits.require(places.size(), Limits.ROWS, "rows");
    }

    boolean keepsText(int column) {
        return groups.isKey(column)
                || column == unitColumn
                || (label != null && label.column() == column)
                || times.stream().anyMatch(time -> time.column() == column);
    }

    private void readCells(Row row, int group) {
        for (int column = 0; column < gathered.length; column++) {
            if (skipped[column]) {
                continue;
            }
            Cell cell = row.get(column);
            CellReader reader = readers[column];
            Kind kind = reader.read(cell);
            if (kind == Kind.NUMBER) {
                profiles.get(column).addNumber(reader.numbers(), cell, row.line(), group);
            } else {
                profiles.get(column).addOther(kind, cell, reader, row.line(), group);
            }
            for (ColumnValues target : gathered[column]) {
                if (!target.add(cell, kind, reader) && !faults.containsKey(group)) {
                    faults.put(group, describe(row, target, kind));
                }
            }
        }
    }

    private String describe(Row row, ColumnValues target, Kind kind) {
        Cell cell = row.get(target.use.column());
        String hint = "";
        if (places.size() == 1 && kind == Kind.WORD && !rows.isNamedByFormat() && !CellReader.isMalformedNumber(cell)) {
            String option =
                    rows.lacksHeader() ? "--header yes" : row.hasNumber() ? "" : "--skip-lines " + (row.line() - 1);
            hint = (option.isEmpty() ? "" : "; if this is the header, give " + option)
                    + "; if the column is text, give --penalty categorical";
        }
        return Wording.cell(rows.unit() + " " + row.line(), target.use.name(), cell)
                + target.complaint(cell, kind, readers[target.use.column()])
                + hint;
    }
}
