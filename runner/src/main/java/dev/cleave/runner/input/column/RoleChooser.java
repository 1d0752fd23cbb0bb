package dev.cleave.runner.input.column;

import dev.cleave.runner.input.InputSpec;
import dev.cleave.runner.input.InputSpec.Decimal;
import dev.cleave.runner.input.InputSpec.Values;
import dev.cleave.runner.input.Notes;
import dev.cleave.runner.input.Wording;
import dev.cleave.runner.input.cell.Kind;
import dev.cleave.runner.input.column.Roles.Use;
import dev.cleave.runner.input.table.ColumnNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gives each column its role: as the user said, and otherwise by what it holds. */
final class RoleChooser {

    private static final int NONE = -1;

    private final ColumnNames names;
    private final List<ColumnProfile> profiles;
    private final InputSpec spec;
    private final Notes notes;
    private final DecimalMarks marks;
    private final Set<Integer> chosen = new LinkedHashSet<>();
    private final List<Integer> numeric = new ArrayList<>();
    private final List<Integer> text = new ArrayList<>();
    private final List<Integer> dates = new ArrayList<>();
    private final List<Integer> clocks = new ArrayList<>();
    private final List<Integer> empty = new ArrayList<>();

    /** The numeric columns that stand where an axis does: the first, and the second if the first counts the rows. */
    private final List<Integer> leading = new ArrayList<>();

    RoleChooser(ColumnNames names, List<ColumnProfile> profiles, InputSpec spec, Notes notes) {
        this.names = names;
        this.profiles = profiles;
        this.spec = spec;
        this.notes = notes;
        this.marks = new DecimalMarks(profiles, spec.decimal());
    }

    /** Call once. The roles have no values if no column can be segmented. */
    Roles choose() {
        for (String name : spec.columns()) {
            chosen.add(names.find(name, "--column"));
        }
        int weights = spec.weights() == null ? NONE : names.find(spec.weights(), "--weights");
        boolean statesTime = spec.time() != null && !spec.time().equals(InputSpec.NO_TIME);
        int time = spec.time() != null && statesTime ? names.find(spec.time(), "--time") : NONE;
        Set<Integer> taken = new HashSet<>(chosen);
        taken.addAll(List.of(weights, time));
        for (String name : spec.groupBy()) {
            taken.add(names.find(name, "--group-by"));
        }
        sort(taken);
        if (spec.time() == null) {
            time = detectTime();
        }
        List<Use> parts = time == NONE ? List.of() : timeParts(time);
        if (chosen.isEmpty()) {
            chooseValues(time != NONE);
        }
        List<Use> values = new ArrayList<>();
        for (int column : chosen) {
            values.add(use(column, isText(column) ? Kind.WORD : Kind.NUMBER));
        }
        return new Roles(
                values,
                weights == NONE ? null : use(weights, Kind.NUMBER),
                time == NONE ? null : use(time, parts.isEmpty() ? kindOf(time) : Kind.DATE),
                parts);
    }

    /** A time of day after the dates, or the month, day and hour that go with a detected year. */
    private List<Use> timeParts(int time) {
        List<Use> parts = new ArrayList<>();
        if (kindOf(time) == Kind.DATE && clocks.contains(time + 1)) {
            parts.add(use(time + 1, Kind.CLOCK));
        } else if (spec.time() == null && hints(time).isPlain("year", 1000, 2200)) {
            boolean found = addPart(parts, "month", 1, 12) && addPart(parts, "day", 1, 31);
            if (found) {
                addPart(parts, "hour", 0, 24);
            }
        }
        return parts;
    }

    private boolean addPart(List<Use> parts, String name, int least, int most) {
        for (int column : numeric) {
            if (hints(column).isPlain(name, least, most) && canSpare(column)) {
                numeric.remove((Integer) column);
                return parts.add(use(column, name.equals("hour") ? Kind.CLOCK : Kind.DATE));
            }
        }
        return false;
    }

    private void sort(Set<Integer> taken) {
        for (int column = 0; column < names.size(); column++) {
            if (taken.contains(column)) {
                continue;
            }
            Kind kind = kindOf(column);
            List<Integer> sort = switch (kind) {
                case NUMBER -> numeric;
                case DATE -> dates;
                case CLOCK -> clocks;
                case WORD -> text;
                case MISSING -> empty;
            };
            sort.add(column);
            boolean leads = kind == Kind.NUMBER && (chosen.isEmpty() || column < Collections.min(chosen));
            if (leads
                    && (leading.isEmpty()
                            || (leading.size() == 1
                                    && profiles.get(leading.get(0)).isCounter()))) {
                leading.add(column);
            }
        }
    }

    private Kind kindOf(int column) {
        ColumnProfile profile = profiles.get(column);
        for (Kind kind : List.of(Kind.NUMBER, Kind.DATE, Kind.CLOCK)) {
            if (profile.isMostly(kind)) {
                return kind;
            }
        }
        if (profile.filled() == 0) {
            return Kind.MISSING;
        }
        // Whole numbers also occur among names, but fractions are measurements, however often the sensor failed.
        return !profile.isWhole() && 5 * profile.count(Kind.NUMBER) >= profile.filled() ? Kind.NUMBER : Kind.WORD;
    }

    private int detectTime() {
        if (!dates.isEmpty()) {
            return fullest(dates);
        }
        for (int column : numeric) {
            if (hints(column).isTime() && canSpare(column)) {
                numeric.remove((Integer) column);
                if (!ColumnNames.fold(names.written(column)).matches("time.*|date.*|year")) {
                    notes.add("column " + quote(column) + " is taken for the time; if it is data, give --time none");
                }
                return column;
            }
        }
        return clocks.isEmpty() ? NONE : fullest(clocks);
    }

    private int fullest(List<Integer> columns) {
        int best = columns.get(0);
        for (int column : columns) {
            // Of two time columns the first wins, unless it is filled only now and then.
            best = profiles.get(column).filled() > 2 * profiles.get(best).filled() ? column : best;
        }
        return best;
    }

    /** A lone column is data, whatever it looks like. */
    private boolean canSpare(int column) {
        boolean textRemains = !text.isEmpty() && spec.values() != Values.NUMBERS;
        boolean emptyRemains = !empty.isEmpty() && !names.written(empty.get(0)).isEmpty();
        return !chosen.isEmpty()
                || numeric.size() > 1
                || ((textRemains || emptyRemains) && hints(column).leads());
    }

    private void chooseValues(boolean hasTime) {
        List<Integer> axes = new ArrayList<>();
        boolean numbered = false;
        for (int column : List.copyOf(numeric)) {
            ColumnHints hints = hints(column);
            boolean counts = !numbered
                    && hints.isRowNumber(
                            column == 0 && names.size() > 1 && !names.written(1).isEmpty());
            if ((counts || (hasTime && (hints.isCalendarPart() || hints.isNamedTime()))) && canSpare(column)) {
                numbered |= counts;
                numeric.remove((Integer) column);
                axes.add(column);
            }
        }
        noteLeftOut(axes, "row numbers or times");
        empty.removeIf(column -> names.written(column).isEmpty());
        noteLeftOut(empty, "empty");
        if (numeric.isEmpty() && spec.values() != Values.TEXT) {
            // Better the place of the first bad number than each spelling taken for a category.
            for (int column : text) {
                if (profiles.get(column).meansNumbers()) {
                    numeric.add(column);
                }
            }
            text.removeAll(new HashSet<>(numeric));
        }
        if (spec.values() != Values.NUMBERS && !text.isEmpty() && (numeric.isEmpty() || prefersText())) {
            chosen.addAll(text);
            noteLeftOut(numeric, "not categories");
        } else {
            chosen.addAll(numeric);
            noteLeftOut(text, "mostly text");
        }
    }

    /** To a penalty for categories, measurements with fractions are of no use. */
    private boolean prefersText() {
        for (int column : numeric) {
            if (profiles.get(column).isWhole()) {
                return false;
            }
        }
        return spec.values() == Values.TEXT;
    }

    private boolean isText(int column) {
        ColumnProfile profile = profiles.get(column);
        return switch (spec.values()) {
            case NUMBERS -> false;
            case TEXT -> profile.count(Kind.NUMBER) < profile.filled();
            case EITHER -> kindOf(column) == Kind.WORD && !profile.meansNumbers();
        };
    }

    private void noteLeftOut(List<Integer> columns, String why) {
        List<String> left = new ArrayList<>();
        for (int column : columns) {
            left.add(names.get(column));
        }
        if (!left.isEmpty()) {
            notes.add("left out as " + why + ": column" + (left.size() > 1 ? "s " : " ") + Wording.list(left));
        }
    }

    private ColumnHints hints(int column) {
        return new ColumnHints(
                names.written(column), profiles.get(column), leading.contains(column) && dates.isEmpty());
    }

    private Use use(int column, Kind kind) {
        return new Use(column, kind, kind == Kind.NUMBER ? marks.of(column) : Decimal.POINT);
    }

    private String quote(int column) {
        return Wording.quote(names.get(column));
    }
}
