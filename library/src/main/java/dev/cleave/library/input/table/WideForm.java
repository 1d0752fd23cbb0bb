package dev.cleave.library.input.table;

import dev.cleave.common.text.NameFolding;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a table whose times run across the header. Years or dates across give a series for each row. Months across
 * and years down, or the other way round, are a calendar, which gives one series.
 */
public final class WideForm {

    private static final int MONTHS = 12;

    /** A first column of this name is the axis, and the years beside it are there to be compared. */
    private static final Pattern ROW_TIMES = Pattern.compile("(date|time|day|doy|week|hour|month|t)\\b.*|dayofyear");

    private final DataRows rows;
    private final InputSpec spec;
    private final List<Row> sample;
    private final TimeHeadings headings;
    private final List<Integer> others = new ArrayList<>();

    private WideForm(DataRows rows, InputSpec spec, TimeHeadings headings) {
        this.rows = rows;
        this.spec = spec;
        this.sample = rows.sample();
        this.headings = headings;
        Set<Integer> timed = new HashSet<>(headings.columns());
        for (int column = 0; column < rows.names().size(); column++) {
            if (!timed.contains(column)) {
                others.add(column);
            }
        }
    }

    /**
     * The table with a row for each value, or null if it is not wide, or the user has given the columns their roles.
     * Reads the rows if it is wide.
     */
    public static @Nullable Unpivoted of(Table.Opener opener, DataRows rows, InputSpec spec, Notes notes)
            throws IOException {
        if (!spec.columns().isEmpty() || spec.time() != null || spec.weights() != null || spec.label() != null) {
            return null;
        }
        TimeHeadings headings = TimeHeadings.in(rows.names().all());
        if (headings == null
                && isBareCalendar(rows)
                && Reason.LIKELY_FORM.appliesTo(spec, notes, "reads the table as a calendar")) {
            headings = TimeHeadings.unnamedMonths();
        }
        Unpivoted.Plan plan = headings == null ? null : new WideForm(rows, spec, headings).plan(notes);
        return plan == null ? null : new Unpivoted(opener, spec, plan, notes);
    }

    /** Climate archives write consecutive years, each with its twelve months and perhaps their mean, and no names. */
    private static boolean isBareCalendar(DataRows rows) {
        int width = rows.names().size();
        if (!rows.lacksHeader() || width < 1 + MONTHS || width > 2 + MONTHS) {
            return false;
        }
        List<Row> sample = rows.sample();
        int count = 0;
        while (count < sample.size()
                && sample.get(count).get(0).toString().matches("[12]\\d{3}")
                && sample.get(count)
                        .get(0)
                        .hasText(Integer.toString(
                                Integer.parseInt(sample.get(0).get(0).toString()) + count))) {
            count++;
        }
        return count > 2 && 2 * count > sample.size();
    }

    private Unpivoted.@Nullable Plan plan(Notes notes) throws IOException {
        int partner = findPartner();
        if (partner != Unpivoted.NO_PARTNER) {
            return calendar(partner, notes);
        }
        return headings.divideYear() || spec.groupsByNone() || hasOwnAxis(notes) ? null : seriesByRow(notes);
    }

    /** The column of years beside months across, or of months beside years across. */
    private int findPartner() {
        for (int column : others) {
            boolean fits = headings.divideYear()
                    ? isMostly(column, TimeHeadings::isYear)
                    : TimeHeadings.isYear(headings.labels().get(0))
                            && isMostly(column, cell -> TimeHeadings.partOfYear(cell.toString()) != null);
            if (fits) {
                return column;
            }
        }
        return Unpivoted.NO_PARTNER;
    }

    private Unpivoted.Plan calendar(int partner, Notes notes) {
        List<Integer> keys = rows.names().keys(spec);
        List<Integer> labels = new ArrayList<>(keys);
        List<String> left = new ArrayList<>();
        for (int column : others) {
            if (column != partner && !keys.contains(column)) {
                if (isLabel(column)) {
                    labels.add(column);
                } else if (!rows.names().written(column).isEmpty() || rows.lacksHeader()) {
                    left.add(rows.names().get(column));
                }
            }
        }
        notes.add("the table is a calendar of years and their parts, and is read as one series in time order"
                + (left.isEmpty() ? "" : ", without " + Wording.list(left))
                + "; to segment columns of it, name them with --column");
        return new Unpivoted.Plan(headings, partner, labels, names(labels), keys.size());
    }

    private Unpivoted.Plan seriesByRow(Notes notes) throws IOException {
        List<Integer> keys = rows.names().keys(spec);
        boolean numbered = false;
        if (keys.isEmpty()) {
            List<Integer> candidates = others.stream()
                    .filter(this::isLabel)
                    .sorted(Comparator.comparing(column -> !isText(column)))
                    .toList();
            List<List<String>> labels = readLabels(candidates);
            numbered = new HashSet<>(labels).size() < labels.size();
            keys = DistinguishingColumns.among(labels, candidates).stream()
                    .sorted()
                    .toList();
        }
        List<Integer> labels = new ArrayList<>(keys);
        if (numbered) {
            labels.add(Unpivoted.PLACE);
        }
        notes.add("the times run across the header, so each row is read as a series"
                + (keys.isEmpty() ? "" : ", named by " + Wording.list(names(keys)))
                + "; to segment columns, name them with --column");
        return new Unpivoted.Plan(headings, Unpivoted.NO_PARTNER, labels, names(labels), labels.size());
    }

    private List<List<String>> readLabels(List<Integer> columns) throws IOException {
        List<List<String>> labels = new ArrayList<>();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            List<String> cells = new ArrayList<>();
            for (int column : columns) {
                cells.add(NameFolding.composed(row.get(column).toString()));
            }
            labels.add(cells);
            Limits.require(labels.size(), Limits.GROUPS, "groups");
        }
        return labels;
    }

    /** Whether the rows follow each other in time. Rows that only numbers name may, so with k given they stay rows. */
    private boolean hasOwnAxis(Notes notes) {
        if (others.isEmpty() || others.get(0) != 0) {
            return false;
        }
        CellReader reader = new CellReader();
        return ROW_TIMES
                        .matcher(
                                rows.names().written(0).toLowerCase(Locale.ROOT).replace("_", ""))
                        .matches()
                || isMostly(0, cell -> reader.read(cell) == Kind.DATE || reader.read(cell) == Kind.CLOCK)
                || (spec.groupBy().isEmpty()
                        && others.stream().noneMatch(this::isText)
                        && !Reason.LIKELY_FORM.appliesTo(spec, notes, "reads each row as a series"));
    }

    /** Numbers after the times are totals; those before them may be codes. */
    private boolean isLabel(int column) {
        return column < headings.columns().get(0) || isText(column);
    }

    private boolean isText(int column) {
        CellReader reader = new CellReader();
        int words = 0;
        for (Row row : sample) {
            Kind kind = reader.read(row.get(column));
            words += kind == Kind.WORD ? 1 : kind == Kind.MISSING ? 0 : -1;
        }
        return words > 0;
    }

    private boolean isMostly(int column, Predicate<Cell> test) {
        return 2 * sample.stream().filter(row -> test.test(row.get(column))).count() > sample.size();
    }

    private List<String> names(List<Integer> columns) {
        return columns.stream()
                .map(column ->
                        column == Unpivoted.PLACE ? "place" : rows.names().get(column))
                .toList();
    }
}
