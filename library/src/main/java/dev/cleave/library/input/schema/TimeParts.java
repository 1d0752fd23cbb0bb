package dev.cleave.library.input.schema;

import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Schema.Role;
import dev.cleave.library.input.cell.NumberParser.Form;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes the columns that complete the time: a year's month and day, a date's time of day, an epoch's step. */
final class TimeParts {

    /**
     * How a numeric part is known.
     *
     * @param names a pattern for those that count wherever the column stands
     * @param shortNames a pattern for those that count only right after the part before
     */
    private record Field(Role role, String names, String shortNames, int least, int most) {}

    private static final Field QUARTER = new Field(Role.QUARTER, "quarter|qtr", "q", 1, 4);
    private static final Field MONTH = new Field(Role.MONTH, "month|mnth|monat|mes|mois", "m|mm|mo|mon", 1, 12);
    private static final Field DAY = new Field(Role.DAY, "day", "d|dd|dy|da|tag", 1, 31);
    private static final Field DAY_BY_OTHER_NAMES =
            new Field(Role.DAY, "da(y|te)(of|in)(the)?month|monthday|dom|mday|d[ií]a|jour", "date", 1, 31);
    private static final Field DAY_OF_YEAR =
            new Field(Role.DAY_OF_YEAR, "doy|dayofyear|yday|yearday|jday|julian|julianday", "jd|day", 1, 366);
    private static final Field HOUR = new Field(Role.CLOCK, "hour|hr", "h|hh|stunde", 0, 24);
    private static final Field MINUTE = new Field(Role.MINUTE, "minute", "min|mm|mn", 0, 59);

    /** Loggers name this after the time zone. */
    private static final Field PACKED_CLOCK = new Field(Role.PACKED_CLOCK, "hhmm|hourminute", "utc|[a-z]st", 0, 2400);

    private static final int MOST_WEEKS = 53;
    private static final int FEWEST_DAYS = 365;

    private final Roles roles;
    private final Column time;
    private final Predicate<Column> eligible;
    private final boolean stated;
    private Column last;

    TimeParts(Roles roles, Column time, Predicate<Column> eligible) {
        this.roles = roles;
        this.time = time;
        this.eligible = eligible;
        this.stated = roles.spec.time() != null;
        this.last = time;
    }

    void choose() {
        boolean dates = roles.kindOf(time.profile) == Kind.DATE;
        if (dates && roles.hasClockAfter(time)) {
            take(roles.all.get(time.index + 1), Role.CLOCK, Reason.PART_OF_DATE);
            return;
        }
        boolean dated = dates || time.isPlain(1800_01_01, 2199_12_31);
        Reason reason = Reason.DIVIDES_TIME;
        if (time.isYear()) {
            reason = Reason.PART_OF_DATE;
            boolean monthly = take(MONTH, reason) || takeNamedMonth();
            dated = monthly
                    ? take(DAY, reason) || take(DAY_BY_OTHER_NAMES, Reason.DIVIDES_TIME)
                    : take(DAY_OF_YEAR, reason);
            if (!monthly && !dated) {
                take(QUARTER, Reason.DIVIDES_TIME);
            }
        }
        if (dated) {
            // A time of day may stand anywhere, if the days need it to tell their rows apart.
            boolean coarse = last.course.mostlyRepeats() || stated;
            if (take(HOUR, reason)) {
                take(MINUTE, reason);
            } else if (!take(PACKED_CLOCK, reason) && coarse) {
                take(Roles.first(roles.clocks, eligible), Role.CLOCK, Reason.DIVIDES_TIME);
            }
        } else if (last.equals(time) && time.course.isWhole() && time.course.mostlyRepeats()) {
            Predicate<Column> counts = column ->
                    (stated || column.namesSteps() || column.isPartOfTime()) && column.course.countsWithin(time.course);
            take(Roles.first(roles.numeric, eligible.and(counts)), Role.SUBSTEP, Reason.DIVIDES_TIME);
        }
    }

    private boolean takeNamedMonth() {
        boolean leavesData = !roles.numeric.isEmpty() || !roles.spec.columns().isEmpty() || roles.text.size() > 1;
        // M01 and W01 also name machines and wells.
        Predicate<Column> months = column ->
                column.profile.namesPartsOfYear() && (!column.profile.hasCodedPeriods() || column.isPartOfTime());
        return leavesData && take(Roles.first(roles.text, eligible.and(months)), Role.MONTH, Reason.PART_OF_DATE);
    }

    private boolean take(Field field, Reason reason) {
        Predicate<Column> fits = column -> column.isPlain(field.least(), field.most())
                && (column.isNamed(field.names()) || follows(column, field));
        return take(Roles.first(roles.numeric, eligible.and(fits)), field.role(), reason);
    }

    private boolean take(@Nullable Column column, Role role, Reason reason) {
        // A data frame writes 1.0 for 1 in a column that has gaps.
        boolean bare = column != null && column.profile.count(Form.POINT) + time.profile.count(Form.POINT) == 0;
        if (column == null
                || !roles.offer(column, role, stated ? Reason.STATED : bare ? reason : Reason.DIVIDES_TIME)) {
            return false;
        }
        last = column;
        return true;
    }

    /** Whether the column is right after the part before, and divides it as the field does. */
    private boolean follows(Column column, Field field) {
        if (column.index != last.index + 1 || (field.role() == Role.DAY_OF_YEAR && column.course.max() <= MOST_WEEKS)) {
            return false;
        }
        boolean divides = last.course.mostlyRepeats();
        if (column.isNamed(field.shortNames())) {
            // Hourly rows may all be at ten to the hour.
            return divides || field.role() == Role.MINUTE;
        }
        // Under any name, numbers that run through all the months or days are those.
        boolean fills = List.of(MONTH, DAY_OF_YEAR, DAY_BY_OTHER_NAMES).contains(field)
                && column.course.min() == 1
                && column.course.max() >= Math.min(field.most(), FEWEST_DAYS)
                && !column.isIdentifier();
        return divides && column.course.isOrdered() && (column.isNameless() || fills);
    }
}
