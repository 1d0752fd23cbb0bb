package dev.cleave.library.input.cell;

import dev.cleave.library.input.InputSpec.DateOrder;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/** The numbers and the month's name in a date, and the day that they mean. */
final class DateParts {

    static final long INVALID = Long.MIN_VALUE;

    /** Two-digit years below this are in the 2000s, as in POSIX. */
    private static final int PIVOT = 69;

    private static final int LAST_YEAR = 9999;
    private static final int LONGEST_MONTH = 31;

    private final int[] values = new int[3];
    private final int[] widths = new int[3];
    private int count;
    private int namedMonth;
    private char period;
    private int periodAt;
    private int lastDate = -1;
    private long lastDay;

    void clear() {
        count = 0;
        namedMonth = 0;
        period = 0;
    }

    boolean isEmpty() {
        return count == 0 && namedMonth == 0 && period == 0;
    }

    boolean isWholeDate() {
        return count + (namedMonth == 0 ? 0 : 1) == 3;
    }

    boolean isMonthAndTwoDigits() {
        return namedMonth != 0 && count == 1 && widths[0] == 2;
    }

    boolean addNumber(int value, int width) {
        if (width == 8 && isEmpty()) {
            return addNumber(value / 10_000, 4) && addNumber(value / 100 % 100, 2) && addNumber(value % 100, 2);
        }
        if (count == 3 || width == 3 || width > 4) {
            return false;
        }
        values[count] = value;
        widths[count++] = width;
        return true;
    }

    void set(int year, int month, int day) {
        values[0] = year;
        values[1] = month;
        values[2] = day;
        widths[0] = 4;
        count = 3;
    }

    boolean addMonth(int month) {
        boolean first = namedMonth == 0;
        namedMonth = month;
        return first;
    }

    /** Takes the q, m or w before the number of a quarter, a month or an ISO week. */
    boolean addPeriod(char letter) {
        boolean first = period == 0;
        period = letter;
        periodAt = count;
        return first;
    }

    /** Whether the day depends on the order of day, month and year. */
    boolean needsOrder() {
        return count == 3 && widths[0] != 4;
    }

    boolean hasShortYear() {
        return needsOrder() && widths[2] != 4;
    }

    /** Days since 1970, or {@link #INVALID}. */
    long epochDay(DateOrder order) {
        if (period != 0) {
            boolean fits = count == 2 && namedMonth == 0 && periodAt < 2 && widths[1 - periodAt] == 4;
            return fits ? periodStart(values[1 - periodAt], values[periodAt]) : INVALID;
        }
        int yearAt = widths[0] == 4 ? 0 : 1;
        if (namedMonth != 0) {
            return switch (count) {
                case 1 -> day(year(0), namedMonth, 1);
                case 2 -> day(year(yearAt), namedMonth, values[1 - yearAt]);
                default -> INVALID;
            };
        }
        if (count < 3) {
            return count == 2 && widths[yearAt] == 4 ? day(values[yearAt], values[1 - yearAt], 1) : INVALID;
        }
        return switch (widths[0] == 4 ? DateOrder.YMD : order) {
            case YMD -> day(year(0), values[1], values[2]);
            case DMY -> day(year(2), values[1], values[0]);
            case MDY -> day(year(2), values[0], values[1]);
        };
    }

    private long periodStart(int year, int number) {
        if (period != 'w') {
            return day(year, period == 'q' ? 3 * number - 2 : number, 1);
        }
        LocalDate inFirstWeek = LocalDate.of(year, 1, 4);
        long firstMonday =
                inFirstWeek.toEpochDay() + 1 - inFirstWeek.getDayOfWeek().getValue();
        return number >= 1 && number <= 53 ? firstMonday + 7L * (number - 1) : INVALID;
    }

    private int year(int at) {
        return switch (widths[at]) {
            case 4 -> values[at];
            case 2 -> values[at] + (values[at] < PIVOT ? 2000 : 1900);
            default -> -1;
        };
    }

    /** Remembers the last answer, since row after row falls on the same day. */
    private long day(int year, int month, int day) {
        if (year < 0 || year > LAST_YEAR || month < 1 || month > 12 || day > LONGEST_MONTH) {
            return INVALID;
        }
        int date = (year * 16 + month) * (LONGEST_MONTH + 1) + day;
        if (date != lastDate) {
            boolean exists = day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
            lastDate = date;
            lastDay = exists ? LocalDate.of(year, month, day).toEpochDay() : INVALID;
        }
        return lastDay;
    }
}
