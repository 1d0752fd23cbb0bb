package dev.cleave.library.input.column;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.column.TimeLabels.Part;
import dev.cleave.library.input.column.TimeLabels.Unit;
import java.util.ArrayList;
import java.util.List;

/** Takes the month, day and hour that go with a detected year, or the time of day that goes with a date. */
final class TimePartChooser {

    /**
     * How a numeric part is known.
     *
     * @param names a pattern for those that count wherever the column stands
     * @param shortNames a pattern for those that count only right after the part before
     */
    private record Field(Unit unit, String names, String shortNames, int least, int most) {}

    private static final Field QUARTER = new Field(Unit.QUARTER, "quarter|qtr", "q", 1, 4);
    private static final Field MONTH = new Field(Unit.MONTH, "month|mnth|monat|mes|mois", "m|mm|mo|mon", 1, 12);
    private static final Field DAY = new Field(Unit.DAY, "day", "d|dd|dy|da|tag", 1, 31);
    private static final Field DAY_OF_YEAR =
            new Field(Unit.DAY_OF_YEAR, "doy|dayofyear|yday|yearday|jday|julian|julianday", "jd|day", 1, 366);
    private static final Field HOUR = new Field(Unit.CLOCK, "hour|hr", "h|hh|stunde", 0, 24);
    private static final Field MINUTE = new Field(Unit.MINUTE, "minute", "min|mm|mn", 0, 59);

    /** Loggers name this after the time zone. */
    private static final Field PACKED_CLOCK = new Field(Unit.PACKED_CLOCK, "hhmm|hourminute", "utc|[a-z]st", 0, 2400);

    private static final int MOST_WEEKS = 53;
    private static final int FEWEST_DAYS = 365;

    private final FreeColumns free;
    private final InputSpec spec;
    private final int time;
    private final List<Part> parts = new ArrayList<>();

    TimePartChooser(FreeColumns free, InputSpec spec, int time) {
        this.free = free;
        this.spec = spec;
        this.time = time;
    }

    /** Call once. */
    List<Part> choose() {
        boolean dated = free.kindOf(time) == Kind.DATE;
        if (dated && free.clocks.contains(time + 1)) {
            return List.of(new Part(time + 1, Unit.CLOCK));
        }
        if (spec.time() != null) {
            return parts;
        }
        if (free.hints(time).isYear()) {
            dated = (take(MONTH) || takeNamedMonth()) ? take(DAY) : take(DAY_OF_YEAR);
            if (parts.isEmpty() && !spec.pinned()) {
                take(QUARTER);
            }
        } else {
            dated = !spec.pinned() && (dated || free.hints(time).isPlain(1800_01_01, 2199_12_31));
        }
        if (dated) {
            take(take(HOUR) ? MINUTE : PACKED_CLOCK);
        }
        return parts;
    }

    private boolean takeNamedMonth() {
        boolean leavesData = !free.numeric.isEmpty() || !spec.columns().isEmpty() || free.text.size() > 1;
        for (int column : free.text) {
            // M01 and W01 also name machines and wells.
            boolean vouched = !free.profile(column).hasCodedPeriods()
                    || free.hints(column).isPartOfTime();
            if (leavesData && vouched && free.profile(column).namesPartsOfYear()) {
                return free.take(column) && parts.add(new Part(column, Unit.MONTH));
            }
        }
        return false;
    }

    private boolean take(Field field) {
        for (int column : free.numeric) {
            ColumnHints hints = free.hints(column);
            if (hints.isPlain(field.least(), field.most())
                    && (hints.isNamed(field.names()) || follows(column, field))) {
                return free.take(column) && parts.add(new Part(column, field.unit()));
            }
        }
        return false;
    }

    /** Whether the column is right after the part before, and divides it as the field does. */
    private boolean follows(int column, Field field) {
        int before = parts.isEmpty() ? time : parts.get(parts.size() - 1).column();
        ColumnHints hints = free.hints(column);
        NumberCourse course = free.profile(column).course();
        if (column != before + 1 || (field.unit() == Unit.DAY_OF_YEAR && course.max() <= MOST_WEEKS)) {
            return false;
        }
        boolean divides = free.profile(before).course().mostlyRepeats();
        if (hints.isNamed(field.shortNames())) {
            // Hourly rows may all be at ten to the hour.
            return divides || field.unit() == Unit.MINUTE;
        }
        // Under any name, numbers that run through all the months or days of each year are those.
        boolean fillsYear = (field.unit() == Unit.MONTH || field.unit() == Unit.DAY_OF_YEAR)
                && course.min() == 1
                && course.max() >= Math.min(field.most(), FEWEST_DAYS)
                && !hints.isIdentifier();
        return divides && course.isOrdered() && (hints.isNameless() || fillsYear);
    }
}
