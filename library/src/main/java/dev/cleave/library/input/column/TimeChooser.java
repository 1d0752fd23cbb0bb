package dev.cleave.library.input.column;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.table.ColumnNames;
import java.util.ArrayList;
import java.util.List;

/** Finds the column that says when or where each row is. */
final class TimeChooser {

    static final int NONE = -1;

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
            boolean year = free.hints(column).isYear() && !free.hints(column).isNameless();
            if (!(year || free.hints(column).isTime()) || !free.canSpare(column)) {
                continue;
            }
            // A month before its year is only a part of the time, and a constant is none.
            boolean replaces = first != NONE
                    && !free.hints(first).isYear()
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
            best = free.profile(column).filledShare() > 2 * free.profile(best).filledShare() ? column : best;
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
