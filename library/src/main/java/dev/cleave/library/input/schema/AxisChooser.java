package dev.cleave.library.input.schema;

import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Schema.Role;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the column that orders the rows and tells them apart: dates, numeric times, times of day, or any other axis. */
final class AxisChooser {

    /** An axis replaces one that moves on only this share as often. */
    private static final double COARSER = 0.75;

    private final Roles roles;

    AxisChooser(Roles roles) {
        this.roles = roles;
    }

    /** Gives the time and its parts their roles, and returns the time. */
    @Nullable
    Column choose(Set<Column> indexes) {
        Column date = fullest(roles.dates, this::varies);
        Column time = numericTime();
        Reason reason = Reason.NUMERIC_TIME;
        if (date != null && (varies(date) || time == null || time.profile.isConstant())) {
            time = date;
            reason = Reason.DATES;
        } else if (time == null && !roles.clocks.isEmpty()) {
            time = fullest(roles.clocks, clock -> true);
            reason = Reason.TIMES_OF_DAY;
        } else if (time == null) {
            // With the columns given, an axis only changes what a line is fitted to.
            time = roles.spec.columns().isEmpty() || roles.allows(Reason.LIKELY_AXIS) ? axis(indexes) : null;
            reason = Reason.AXIS;
        }
        Column finer = finer(time);
        if (time == null && finer == null) {
            time = Roles.first(roles.numeric, Column::holdsEpochTimes);
            reason = Reason.EPOCH_TIMES;
        }
        if (time == null && finer == null) {
            time = Roles.first(roles.numeric, Column::numbersRunsOutOfOrder);
            reason = Reason.BUILD_NUMBERS;
        }
        if (finer != null && roles.offer(finer, Role.TIME, Reason.FINER_AXIS)) {
            if (time != null && roles.numeric.contains(time)) {
                roles.offer(time, Role.UNUSED, Reason.SECOND_AXIS);
            }
            time = finer;
        } else if (time == null || !roles.offer(time, Role.TIME, reason)) {
            return null;
        }
        new TimeParts(roles, time, column -> true).choose();
        return time;
    }

    /** Beside dates that vary, a constant one is the start of the query or the day of the export. */
    private boolean varies(Column date) {
        return !date.profile.isConstant() || roles.hasClockAfter(date);
    }

    /** The column, if any, that is in order too and tells the rows apart better, as the step does beside the epoch. */
    private @Nullable Column finer(@Nullable Column time) {
        if (time != null && (time.isYear() || roles.hasClockAfter(time))) {
            return null;
        }
        boolean dated = time != null && (roles.kindOf(time.profile) != Kind.NUMBER || time.isNamedTime());
        double moving = time == null ? 0 : time.course.moving();
        // A count of steps is exact, where the epoch beside it is rounded and a bare size only looks like a time.
        boolean vague =
                time != null && !time.course.hasEvenSteps() && (time.isNameless() || (!dated && time.isNamed("epoch")));
        return Stream.concat(roles.dates.stream(), roles.numeric.stream())
                .filter(column -> !column.equals(time)
                        && (column.course.isOrdered() || column.course.isGrid())
                        && column.profile.filledShare() > COARSER)
                .filter(column -> roles.dates.contains(column)
                        || ((dated && !vague)
                                ? column.isNamedTime() && column.course.ticksPerSecond(false) > 0
                                : column.isTimeAnywhere()))
                .filter(column -> column.course.neverTurns() || time == null || !time.course.neverTurns())
                .filter(column ->
                        moving < COARSER * column.course.moving() || (vague && moving <= column.course.moving()))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Column numericTime() {
        Column first = null;
        for (Column column : roles.numeric) {
            boolean year = column.isYear() && !column.isNameless();
            // A month before its year is only a part of the time, and a constant is none.
            boolean better =
                    first == null || (!first.isYear() && (year ? first.isCalendarPart() : first.profile.isConstant()));
            // Sizes in bytes may look like epoch times too.
            better |= first != null && column.isNamedTime() && !first.isNamedLikeTime() && !first.course.hasEvenSteps();
            first = better && (year || column.isTime()) && roles.canSpare(column) ? column : first;
        }
        return first;
    }

    private @Nullable Column axis(Set<Column> indexes) {
        Column named = Roles.first(
                roles.numeric,
                column -> column.isPosition()
                        || endOf(column) != null
                        || (indexes.contains(column) && column.course.advances() && !column.isRowNumber(false)));
        return named != null ? named : Roles.first(roles.numeric, column -> runsLikeAxis(column) && standsOut(column));
    }

    private boolean runsLikeAxis(Column column) {
        boolean evident = column.isNameless() || column.course.hasEvenSteps();
        // A table that is ranked by a measurement starts with names, or with the largest.
        boolean likely = column.course.neverFalls()
                && (roles.text.isEmpty() || roles.text.iterator().next().index > column.index);
        boolean shared =
                column.index > 0 && column.isSharedAxis(!roles.spec.groupBy().isEmpty());
        return (evident && column.runsLikeAxis())
                || (roles.allows(Reason.LIKELY_AXIS) && (shared || (likely && column.runsLikeAxis())));
    }

    /** Among running totals, the first is no more an axis than the others. */
    private boolean standsOut(Column axis) {
        return axis.course.hasEvenSteps()
                || !roles.spec.columns().isEmpty()
                || roles.numeric.stream().anyMatch(column -> !column.equals(axis) && !column.course.neverTurns());
    }

    /** The column that ends the intervals which this one starts. BED files have them second and third, unnamed. */
    @Nullable
    Column endOf(Column start) {
        if (start.index != 1 || roles.all.size() <= 3 || !start.isNameless()) {
            return start.isStart() ? Roles.first(roles.numeric, Column::isEnd) : null;
        }
        Column end = roles.all.get(2);
        boolean bed = roles.numeric.contains(end)
                && !(roles.all.get(0).course.advances()
                        && roles.all.get(0).profile.isMostly(Kind.NUMBER))
                && start.isPlain(0, Integer.MAX_VALUE)
                && end.course.isWhole()
                && start.course.advances()
                && end.course.advances()
                && start.course.min() < end.course.min()
                && start.course.max() < end.course.max();
        return bed ? end : null;
    }

    /** The first of those that are preferred, or of all if none is, unless it is filled only now and then. */
    private static @Nullable Column fullest(Set<Column> columns, Predicate<Column> preferred) {
        return columns.stream()
                .filter(columns.stream().anyMatch(preferred) ? preferred : column -> true)
                .reduce((best, column) -> column.profile.filledShare() > 2 * best.profile.filledShare() ? column : best)
                .orElse(null);
    }
}
