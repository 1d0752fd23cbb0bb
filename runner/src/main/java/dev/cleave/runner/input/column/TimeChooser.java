package dev.cleave.runner.input.column;

import dev.cleave.runner.input.InputSpec;
import dev.cleave.runner.input.Notes;
import dev.cleave.runner.input.Wording;
import dev.cleave.runner.input.cell.Kind;
import dev.cleave.runner.input.column.TimeLabels.Part;
import dev.cleave.runner.input.column.TimeLabels.Unit;
import dev.cleave.runner.input.table.ColumnNames;
import java.util.ArrayList;
import java.util.List;

/** Finds the column that says when or where each row is, and the columns that complete it. */
final class TimeChooser {

    static final int NONE = -1;

    private static final int QUARTERS = 4;
    private static final int DAYS = 365;

    private final FreeColumns free;
    private final ColumnNames names;
    private final InputSpec spec;
    private final Notes notes;

    TimeChooser(FreeColumns free, ColumnNames names, InputSpec spec, Notes notes) {
        this.free = free;
        this.names = names;
        this.spec = spec;
        this.notes = notes;
    }

    /** Takes the time: dates, then numbers that are times, then times of day, then any other axis. */
    int detect(List<Integer> indexes) {
        int date = bestDate();
        if (date != NONE && (!free.profile(date).isConstant() || free.clocks.contains(date + 1))) {
            return date;
        }
        int time = numericTime();
        if (time != NONE && (date == NONE || !free.profile(time).isConstant()) && free.take(time)) {
            return noted(time);
        }
        if (date != NONE) {
            return date;
        }
        if (!free.clocks.isEmpty()) {
            return fullest(free.clocks);
        }
        // With k and the columns given, an axis would only change what a line is fitted to.
        int axis = spec.pinned() && !spec.columns().isEmpty() ? NONE : axis(indexes);
        return axis != NONE && free.take(axis) ? noted(axis) : NONE;
    }

    /** Takes the month, day and hour that go with a detected year, or the time of day that goes with a date. */
    List<Part> parts(int time) {
        List<Part> parts = new ArrayList<>();
        boolean dated = free.kindOf(time) == Kind.DATE;
        if (dated && free.clocks.contains(time + 1)) {
            return List.of(new Part(time + 1, Unit.CLOCK));
        }
        if (spec.time() != null) {
            return parts;
        }
        if (isYear(time)) {
            dated = addMonth(parts, time)
                    ? add(parts, time, Unit.DAY, "day", "d|dd|dy|da|tag", 1, 31)
                    : add(
                            parts,
                            time,
                            Unit.DAY_OF_YEAR,
                            "doy|dayofyear|yday|yearday|jday|julian|julianday",
                            "jd|day",
                            1,
                            366);
            if (parts.isEmpty() && !spec.pinned()) {
                add(parts, time, Unit.QUARTER, "quarter|qtr", "q", 1, 4);
            }
        } else {
            dated = !spec.pinned() && (dated || free.hints(time).isPlain(1800_01_01, 2199_12_31));
        }
        if (dated && add(parts, time, Unit.CLOCK, "hour|hr", "h|hh|stunde", 0, 24)) {
            add(parts, time, Unit.MINUTE, "minute", "min|mm|mn", 0, 59);
        } else if (dated) {
            // Loggers name this after the time zone.
            add(parts, time, Unit.PACKED_CLOCK, "hhmm|hourminute", "utc|[a-z]st", 0, 2400);
        }
        return parts;
    }

    private boolean isYear(int column) {
        ColumnHints hints = free.hints(column);
        return hints.isNamed("(year|yr|yy|yyyy|jahr|año|année)|") && hints.isPlain(1000, 2200);
    }

    private boolean addMonth(List<Part> parts, int time) {
        if (add(parts, time, Unit.MONTH, "month|mnth|monat|mes|mois", "m|mm|mo|mon", 1, 12)) {
            return true;
        }
        for (int column : free.text) {
            if (free.profile(column).namesPartsOfYear()
                    && (free.numeric.size() + spec.columns().size() > 0 || free.text.size() > 1)) {
                return free.take(column) && parts.add(new Part(column, Unit.MONTH));
            }
        }
        return false;
    }

    /** A short name, or none, counts only right after the part before, which must then repeat from row to row. */
    private boolean add(List<Part> parts, int time, Unit unit, String name, String shortName, int least, int most) {
        int before = parts.isEmpty() ? time : parts.get(parts.size() - 1).column();
        for (int column : free.numeric) {
            ColumnHints hints = free.hints(column);
            boolean follows = column == before + 1
                    && (free.profile(before).course().mostlyRepeats() || (unit == Unit.MINUTE && !hints.isNameless()));
            ColumnProfile profile = free.profile(column);
            // Under any name, numbers that run through all the months or days of each year are those.
            boolean fillsYear = parts.isEmpty()
                    && most > QUARTERS
                    && least == 1
                    && profile.course().min() == 1
                    && profile.course().max() >= Math.min(most, DAYS)
                    && !hints.isIdentifier();
            boolean bare = (hints.isNameless() || fillsYear) && profile.course().isOrdered();
            if ((hints.isNamed(name) || (follows && (bare || hints.isNamed(shortName))))
                    && hints.isPlain(least, most)) {
                return free.take(column) && parts.add(new Part(column, unit));
            }
        }
        return false;
    }

    /** Beside dates that vary, a constant one is the start of the query or the day of the export. */
    private int bestDate() {
        List<Integer> varying = new ArrayList<>();
        for (int column : free.dates) {
            if (!free.profile(column).isConstant() || free.clocks.contains(column + 1)) {
                varying.add(column);
            }
        }
        return free.dates.isEmpty() ? NONE : fullest(varying.isEmpty() ? free.dates : varying);
    }

    private int numericTime() {
        int first = NONE;
        for (int column : free.numeric) {
            boolean year = isYear(column) && !free.hints(column).isNameless();
            if (!(year || free.hints(column).isTime()) || !free.canSpare(column)) {
                continue;
            }
            // A month before its year is only a part of the time, and a constant is none.
            boolean replaces = first != NONE
                    && !isYear(first)
                    && (year
                            ? free.hints(first).isCalendarPart()
                            : free.profile(first).isConstant());
            first = first == NONE || replaces ? column : first;
        }
        return first;
    }

    private int axis(List<Integer> indexes) {
        for (int column : free.numeric) {
            ColumnProfile profile = free.profile(column);
            boolean indexed = indexes.contains(column)
                    && profile.course().advances()
                    && !free.hints(column).isRowNumber(false);
            if (indexed || free.hints(column).isPosition() || endOf(column) != NONE) {
                return column;
            }
        }
        for (int column : free.numeric) {
            // A table that is ranked by a measurement starts with names, or with the largest.
            boolean likely = !spec.pinned()
                    && free.profile(column).course().neverFalls()
                    && (free.text.isEmpty() || free.text.get(0) > column);
            boolean evident = likely
                    || free.hints(column).isNameless()
                    || free.profile(column).course().hasEvenSteps();
            boolean shared = column > 0
                    && !spec.pinned()
                    && free.hints(column).isSharedAxis(!spec.groupBy().isEmpty());
            if ((shared || (evident && free.hints(column).runsLikeAxis())) && standsOut(column)) {
                return column;
            }
        }
        return NONE;
    }

    /** Among running totals, the first is no more an axis than the others. */
    private boolean standsOut(int axis) {
        for (int column : free.numeric) {
            if (column != axis && !free.profile(column).course().neverTurns()) {
                return true;
            }
        }
        return free.profile(axis).course().hasEvenSteps() || !spec.columns().isEmpty();
    }

    /** The column that ends the intervals which this one starts. BED files have them second and third, unnamed. */
    int endOf(int start) {
        ColumnProfile starts = free.profile(start);
        for (int end : free.numeric) {
            ColumnProfile ends = free.profile(end);
            boolean bed = start == 1
                    && end == 2
                    && names.size() > 3
                    && !free.profile(0).course().advances()
                    && free.hints(start).isNameless()
                    && free.hints(start).isPlain(0, Integer.MAX_VALUE)
                    && ends.course().isWhole()
                    && starts.course().advances()
                    && ends.course().advances()
                    && starts.course().min() < ends.course().min()
                    && starts.course().max() < ends.course().max();
            if (bed || (free.hints(end).isEnd() && free.hints(start).isStart())) {
                return end;
            }
        }
        return NONE;
    }

    private int fullest(List<Integer> columns) {
        int best = columns.get(0);
        for (int column : columns) {
            // Of two time columns the first wins, unless it is filled only now and then.
            best = free.profile(column).filled() > 2 * free.profile(best).filled() ? column : best;
        }
        return best;
    }

    private int noted(int column) {
        if (!ColumnNames.fold(names.written(column)).matches("time.*|date.*|year")) {
            notes.add("column " + Wording.quote(names.get(column))
                    + " is taken for the time; if it is data, give --time none");
        }
        return column;
    }
}
