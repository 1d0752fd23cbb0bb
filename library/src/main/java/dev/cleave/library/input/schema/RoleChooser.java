package dev.cleave.library.input.schema;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.InputSpec.Values;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Schema.Role;
import dev.cleave.library.input.Schema.Use;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.table.ColumnNames;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each column its role: as the options say, and otherwise by what it holds. */
public final class RoleChooser {

    private static final int DAY = 86_400;

    private final InputSpec spec;
    private final Roles roles;
    private final AxisChooser axes;

    private RoleChooser(Roles roles) {
        this.spec = roles.spec;
        this.roles = roles;
        this.axes = new AxisChooser(roles);
    }

    /**
     * The uses have no value if no column can be segmented.
     *
     * @param indexes the columns that the file itself says are no measurements
     * @param grouping why the columns of group-by are the key
     */
    public static List<Use> choose(
            ColumnNames names, List<ColumnProfile> profiles, List<String> indexes, InputSpec spec, Reason grouping) {
        boolean onlyTimes = spec.values() == Values.NONE && names.size() == 1 && spec.time() == null;
        List<Integer> time = onlyTimes ? List.of(0) : names.times(spec.namedTime());
        List<Integer> values = spec.columns().stream()
                .map(name -> names.find(name, "--column"))
                .distinct()
                .toList();
        Map<Role, List<Integer>> stated = new EnumMap<>(Map.of(
                Role.VALUE, values,
                Role.KEY, names.keys(spec),
                Role.TIME, time.stream().limit(1).toList(),
                Role.WEIGHT,
                        Stream.ofNullable(spec.weights())
                                .map(name -> names.find(name, "--weights or --trials"))
                                .toList()));
        Set<Integer> taken = stated.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        Roles roles =
                new Roles(names, profiles, spec, taken, values.isEmpty() ? names.size() : Collections.min(values));
        RoleChooser chooser = new RoleChooser(roles);
        stated.forEach((role, columns) -> columns.forEach(
                column -> chooser.assign(roles.all.get(column), role, role == Role.KEY ? grouping : Reason.STATED)));
        chooser.findDurations();
        Set<Column> indexed =
                indexes.stream().map(names.all()::indexOf).map(roles.all::get).collect(Collectors.toSet());
        Column axis = spec.time() == null && !onlyTimes ? chooser.axes.choose(indexed) : chooser.statedTime(time);
        String label = spec.label();
        if (label == null) {
            chooser.findLabel();
        } else if (!label.equals(InputSpec.NONE)) {
            chooser.assign(roles.all.get(names.find(label, "--label")), Role.LABEL, Reason.STATED);
        }
        if (values.isEmpty() && spec.values() != Values.NONE) {
            chooser.leaveOutNonMeasurements(axis, indexed);
            chooser.chooseValues();
        }
        return List.copyOf(roles.uses);
    }

    private void assign(Column column, Role role, Reason reason) {
        ColumnProfile profile = column.profile;
        boolean symbols = switch (spec.values()) {
            case NUMBERS, NONE -> false;
            case TEXT -> profile.count(Kind.NUMBER) < profile.filled();
            case EITHER -> roles.kindOf(profile) == Kind.WORD && !profile.meansNumbers();
        };
        Kind kind = switch (role) {
            case VALUE -> symbols ? Kind.WORD : Kind.NUMBER;
            case WEIGHT -> Kind.NUMBER;
            case KEY, LABEL -> Kind.WORD;
            default -> roles.kindOf(profile);
        };
        roles.assign(column, role, reason, kind);
    }

    private @Nullable Column statedTime(List<Integer> columns) {
        if (columns.isEmpty()) {
            return null;
        }
        Column time = roles.all.get(columns.get(0));
        new TimeParts(roles, time, column -> columns.contains(column.index)).choose();
        if (!roles.uses.stream()
                .filter(use -> use.role().isTime())
                .map(Use::column)
                .toList()
                .containsAll(columns)) {
            throw new InputException(
                    "has no time in the columns of --time: name a year or a date first, and then its parts");
        }
        return time;
    }

    /** Cells such as 01:23:45 are durations if they run in no order, and their name, size or solitude says so. */
    private void findDurations() {
        boolean alone = roles.numeric.stream().allMatch(column -> column.profile.isCounter())
                && spec.columns().isEmpty();
        for (Column column : List.copyOf(roles.clocks)) {
            boolean afterDate = column.index > 0 && roles.dates.contains(roles.all.get(column.index - 1));
            boolean evident = column.namesDurations()
                    || column.course.max() > DAY
                    || column.profile.count(Kind.WORD) > 0
                    || (!afterDate && column.profile.runsLikeDurations());
            boolean timeOfDay = (column.course.isOrdered() && !(evident && !roles.dates.isEmpty()))
                    || (afterDate && !evident && !roles.text.isEmpty());
            if (!timeOfDay
                    && (alone || (evident && roles.allows(Reason.UNITS)))
                    && spec.values() != Values.TEXT
                    && column.profile.hasUnits()) {
                roles.clocks.remove(column);
                roles.numeric.add(column);
            }
        }
    }

    /** The first column that is named as revisions are, and is not the data. */
    private void findLabel() {
        boolean stated = !spec.columns().isEmpty();
        for (Column column : roles.all) {
            boolean numeric = roles.numeric.contains(column);
            boolean spare = numeric
                    || (roles.text.contains(column)
                            && (stated || (!roles.numeric.isEmpty() && spec.values() != Values.TEXT)));
            Reason reason = numeric && !stated && !column.isRowNumber(false) ? Reason.BUILD_NUMBERS : Reason.REVISIONS;
            if (spare && column.namesRevisions() && roles.offer(column, Role.LABEL, reason)) {
                return;
            }
        }
    }

    private void leaveOutNonMeasurements(@Nullable Column time, Set<Column> indexes) {
        boolean timed = time != null;
        Set<Column> bounds = new HashSet<>();
        for (Column start : roles.all) {
            Column end = timed && (start.equals(time) || start.isStart()) ? axes.endOf(start) : null;
            if (end != null) {
                // The first column of a BED file is the chromosome, which may be a number.
                bounds.addAll(List.of(start, end, start.isNameless() ? roles.all.get(0) : end));
            }
        }
        // Where all columns count, they are the data, but for a first that numbers the rows.
        boolean allCount = roles.numeric.stream().allMatch(column -> column.profile.isRecordNumber());
        Column counter = Roles.first(roles.numeric, column -> column.profile.isCounter());
        Predicate<Column> spare = column -> !allCount || column.equals(counter);
        boolean named = roles.all.size() > 1 && !roles.all.get(1).isNameless();
        leaveOut(
                Reason.COUNTER,
                spare.and(column -> column.isRowNumber(column.index == 0 && named)
                        || (timed && (column.isCalendarPart() || column.isNamedTime() || column.isDecimalYear()))));
        leaveOut(
                Reason.SECOND_AXIS,
                spare.and(column -> timed && (column.isSecondAxis() || column.countsPartsOfTime())));
        leaveOut(Reason.POSITION, column -> bounds.contains(column) || (timed && column.isChromosome()));
        leaveOut(Reason.INDEX, indexes::contains);
        assignAll(roles.text.stream().filter(indexes::contains).toList(), Role.UNUSED, Reason.INDEX);
        leaveOut(Reason.IDENTIFIER, Column::isIdentifier);
        if (!roles.numeric.stream().allMatch(column -> column.profile.isConstant())) {
            leaveOut(Reason.CONSTANT, column -> column.profile.isConstant());
        }
        roles.empty.removeIf(Column::isNameless);
        assignAll(roles.empty, Role.UNUSED, Reason.EMPTY);
    }

    private void leaveOut(Reason reason, Predicate<Column> test) {
        List.copyOf(roles.numeric).stream().filter(test).forEach(column -> roles.offer(column, Role.UNUSED, reason));
    }

    private void chooseValues() {
        if (roles.numeric.isEmpty() && spec.values() != Values.TEXT) {
            // Better the place of the first bad number than each spelling taken for a category.
            roles.text.stream().filter(column -> column.profile.meansNumbers()).forEach(roles.numeric::add);
            roles.text.removeAll(roles.numeric);
        }
        // To a penalty for categories, measurements with fractions are of no use.
        boolean prefersText =
                spec.values() == Values.TEXT && roles.numeric.stream().noneMatch(column -> column.course.isWhole());
        if (spec.values() != Values.NUMBERS && !roles.text.isEmpty() && (roles.numeric.isEmpty() || prefersText)) {
            assignAll(roles.text, Role.VALUE, Reason.SYMBOLS);
            assignAll(roles.numeric, Role.UNUSED, Reason.NOT_CATEGORIES);
        }
        assignAll(roles.numeric, Role.VALUE, Reason.MEASURED);
        assignAll(
                roles.text.stream()
                        .filter(column -> column.profile.isFormulas())
                        .toList(),
                Role.UNUSED,
                Reason.FORMULAS);
        assignAll(roles.text, Role.UNUSED, Reason.TEXT);
        assignAll(roles.clocks, Role.UNUSED, Reason.OTHER_TIMES);
        assignAll(roles.dates, Role.UNUSED, Reason.OTHER_TIMES);
    }

    private void assignAll(Collection<Column> columns, Role role, Reason reason) {
        columns.stream()
                .sorted(Comparator.comparingInt(column -> column.index))
                .toList()
                .forEach(column -> assign(column, role, reason));
    }

    /** Refuses values that their columns do not hold. */
    public static void requireValues(List<Use> uses, ColumnNames names, List<ColumnProfile> profiles, InputSpec spec) {
        if (spec.values() == Values.NONE) {
            if (uses.stream().noneMatch(use -> use.role().isTime())) {
                throw InputException.ofLayout(
                        "has no column of times among " + Wording.list(names.all()) + ": name one with --time", 0);
            }
            return;
        }
        boolean none = uses.stream().noneMatch(use -> use.role() == Role.VALUE);
        for (Use use : uses) {
            ColumnProfile profile = profiles.get(use.column());
            boolean numbers = use.role() == Role.VALUE && use.kind() == Kind.NUMBER;
            if ((numbers || none) && profile.filled() == 0) {
                throw new InputException("column " + Wording.quote(use.name())
                        + " has only missing values: fill it, or name another with --column");
            }
            if (numbers && profile.count(Kind.NUMBER) == 0 && !profile.meansNumbers()) {
                throw new InputException(
                        "column " + Wording.quote(use.name()) + " holds text where numbers are expected:"
                                + " name another with --column, or give --penalty categorical");
            }
        }
        if (none) {
            throw InputException.ofLayout(
                    "has no column of numbers to segment among " + Wording.list(names.all())
                            + (spec.values() == Values.NUMBERS
                                    ? ": for text, give --penalty categorical"
                                    : ": name one with --column"),
                    0);
        }
    }
}
