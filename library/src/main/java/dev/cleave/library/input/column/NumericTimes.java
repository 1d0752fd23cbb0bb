package dev.cleave.library.input.column;

import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.DayNumbers;
import dev.cleave.library.input.cell.TimeParser;
import dev.cleave.library.input.store.Texts;
import dev.cleave.library.input.table.ColumnNames;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Dates written as numbers: epoch seconds to nanoseconds, 20240131, and spreadsheets' day counts. */
final class NumericTimes {

    private static final long BILLION = 1_000_000_000;
    private static final int DAY = 86_400;

    /** From 1979 to 2103: a narrower range would miss real files, a wider one would catch counters. */
    private static final double EARLIEST_EPOCH = 3e8;

    private static final double LATEST_EPOCH = 4.2e9;

    private NumericTimes() {}

    static boolean isEpoch(ColumnProfile profile) {
        return ticksPerSecond(profile, EARLIEST_EPOCH, LATEST_EPOCH) > 0;
    }

    /** From 2001 to 2039, for a column that has no name to vouch for it. */
    static boolean isRecentEpoch(ColumnProfile profile) {
        return ticksPerSecond(profile, 1e9, 2.2e9) > 0;
    }

    /** Turns the numbers into elapsed seconds if they are dates, and otherwise returns null. */
    static @Nullable ElapsedSeconds convert(
            TableScan scan, double[] numbers, ColumnProfile profile, String name, Notes notes) {
        ElapsedSeconds instants = new ElapsedSeconds(scan.groups, numbers);
        long ticks = ticksPerSecond(profile, EARLIEST_EPOCH, LATEST_EPOCH);
        String folded = ColumnNames.fold(name);
        boolean namedDate = folded.contains("date") || folded.contains("datum") || folded.contains("month");
        if (profile.course().isWhole() && arePacked(numbers, namedDate)) {
            for (int row = 0; row < numbers.length; row++) {
                if (!Double.isNaN(numbers[row])) {
                    instants.set(row, unpack((long) numbers[row], namedDate), 0);
                }
            }
        } else if (ticks > 0) {
            fromEpoch(scan.labels, numbers, ticks, instants);
        } else if (areDayNumbers(profile, namedDate, folded)) {
            notes.add("column " + Wording.quote(name) + " is read as a spreadsheet's day numbers");
            for (int row = 0; row < numbers.length; row++) {
                if (!Double.isNaN(numbers[row])) {
                    Instant instant = DayNumbers.toTime(numbers[row], false).toInstant(ZoneOffset.UTC);
                    instants.set(row, instant.getEpochSecond(), instant.getNano());
                }
            }
        } else {
            return null;
        }
        return instants;
    }

    /** From 1954 to 2091. Whole "timestamps" of that size are more likely a device's ticks. */
    private static boolean areDayNumbers(ColumnProfile profile, boolean namedDate, String name) {
        return (namedDate || (name.contains("stamp") && !profile.course().isWhole()))
                && profile.course().isWithin(20_000, 70_000);
    }

    private static long ticksPerSecond(ColumnProfile profile, double from, double to) {
        for (long ticks = 1; ticks <= BILLION; ticks *= 1000) {
            if (profile.course().isWithin(from * ticks, to * ticks)) {
                return ticks;
            }
        }
        return 0;
    }

    /** Reads the labels again, because a double holds epoch nanoseconds only to the nearest 256. */
    private static void fromEpoch(Texts labels, double[] numbers, long ticks, ElapsedSeconds instants) {
        Texts.Cursor cursor = labels.cursor();
        for (int row = 0; row < numbers.length; row++) {
            Cell label = cursor.next();
            if (Double.isNaN(numbers[row])) {
                continue;
            }
            long whole = 0;
            int at = 0;
            for (; at < label.length() && label.charAt(at) >= '0' && label.charAt(at) <= '9'; at++) {
                whole = 10 * whole + label.charAt(at) - '0';
            }
            double fraction = fraction(label, at);
            // With an exponent or thousands marks the digits are not the number, and the double must do.
            if (Math.abs((double) whole + fraction - numbers[row]) > 2 * Math.ulp(numbers[row])) {
                whole = (long) numbers[row];
                fraction = numbers[row] - (double) whole;
            }
            long nanosPerTick = BILLION / ticks;
            instants.set(
                    row, whole / ticks, (int) (whole % ticks * nanosPerTick + Math.round(fraction * nanosPerTick)));
        }
    }

    private static double fraction(Cell label, int mark) {
        double fraction = 0;
        for (int at = label.length() - 1; at > mark; at--) {
            fraction = (fraction + label.charAt(at) - '0') / 10;
        }
        return fraction;
    }

    private static boolean arePacked(double[] numbers, boolean namedDate) {
        for (double number : numbers) {
            if (!Double.isNaN(number) && unpack((long) number, namedDate) == TimeParser.INVALID) {
                return false;
            }
        }
        return true;
    }

    /** Reads yyyyMM, yyyyMMdd, yyyyMMddHH, yyyyMMddHHmm or yyyyMMddHHmmss, from 1800 to 2199; the first and third only under a date's name. */
    private static long unpack(long digits, boolean namedDate) {
        long full;
        if (digits < 1_000_000) {
            full = namedDate ? (digits * 100 + 1) * 1_000_000 : 0;
        } else if (namedDate && digits >= BILLION && digits < 10 * BILLION) {
            full = digits * 10_000;
        } else {
            full = digits < 100_000_000 ? digits * 1_000_000 : digits < 1000 * BILLION ? digits * 100 : digits;
        }
        long year = full / (10 * BILLION);
        int month = (int) (full / 100_000_000 % 100);
        int day = (int) (full / 1_000_000 % 100);
        long hour = full / 10_000 % 100;
        long minute = full / 100 % 100;
        boolean real = year >= 1800
                && year < 2200
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year))
                && hour < 24
                && minute < 60
                && full % 100 < 60;
        return real
                ? LocalDate.of((int) year, month, day).toEpochDay() * DAY + hour * 3600 + minute * 60 + full % 100
                : TimeParser.INVALID;
    }
}
