package dev.cleave.library.input.column;

import dev.cleave.common.text.NameFolding;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.DayNumbers;
import dev.cleave.library.input.schema.NumberCourse;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Dates written as numbers: epoch seconds to nanoseconds, 20240131, and spreadsheets' day counts. */
final class NumericDates {

    private static final long BILLION = 1_000_000_000;

    private NumericDates() {}

    /** What turns a number and its text into an instant, or null if the numbers are no dates. */
    static @Nullable BiFunction<Double, Cell, Instant> of(
            double[] numbers, NumberCourse course, String name, Notes notes) {
        String folded = NameFolding.fold(name);
        boolean namedDate = folded.matches(".*(date|datum|month).*");
        long ticks = course.ticksPerSecond(false);
        if (course.isWhole()
                && Arrays.stream(numbers)
                        .allMatch(number -> Double.isNaN(number)
                                || unpack((long) number, namedDate).isPresent())) {
            return (number, text) -> unpack(number.longValue(), namedDate).orElseThrow();
        }
        if (ticks > 0) {
            return (number, text) -> fromEpoch(number, text, ticks);
        }
        // From 1954 to 2091. Whole "timestamps" of that size are more likely a device's ticks.
        if ((namedDate || (folded.contains("stamp") && !course.isWhole())) && course.isWithin(20_000, 70_000)) {
            notes.add("column " + Wording.quote(name) + " is read as a spreadsheet's day numbers");
            return (number, text) -> DayNumbers.toTime(number, false).toInstant(ZoneOffset.UTC);
        }
        return null;
    }

    /** Reads the text again, because a double holds epoch nanoseconds only to the nearest 256. */
    private static Instant fromEpoch(double number, Cell text, long ticks) {
        long whole = 0;
        int mark = 0;
        for (; mark < text.length() && text.charAt(mark) >= '0' && text.charAt(mark) <= '9'; mark++) {
            whole = 10 * whole + text.charAt(mark) - '0';
        }
        double fraction = 0;
        for (int at = text.length() - 1; at > mark; at--) {
            fraction = (fraction + text.charAt(at) - '0') / 10;
        }
        // With an exponent or thousands marks the digits are not the number, and the double must do.
        if (Math.abs((double) whole + fraction - number) > 2 * Math.ulp(number)) {
            whole = (long) number;
            fraction = number - (double) whole;
        }
        long nanosPerTick = BILLION / ticks;
        return Instant.ofEpochSecond(whole / ticks, whole % ticks * nanosPerTick + Math.round(fraction * nanosPerTick));
    }

    /** Reads yyyyMM, yyyyMMdd, yyyyMMddHH, yyyyMMddHHmm or yyyyMMddHHmmss, from 1800 to 2199; the first and third only under a date's name. */
    private static Optional<Instant> unpack(long digits, boolean namedDate) {
        long full = digits < 1_000_000
                ? (namedDate ? (digits * 100 + 1) * 1_000_000 : 0)
                : namedDate && digits >= BILLION && digits < 10 * BILLION
                        ? digits * 10_000
                        : digits < 100_000_000 ? digits * 1_000_000 : digits < 1000 * BILLION ? digits * 100 : digits;
        long year = full / (10 * BILLION);
        try {
            return year < 1800 || year >= 2200
                    ? Optional.empty()
                    : Optional.of(LocalDateTime.of(
                                    (int) year,
                                    (int) (full / 100_000_000 % 100),
                                    (int) (full / 1_000_000 % 100),
                                    (int) (full / 10_000 % 100),
                                    (int) (full / 100 % 100),
                                    (int) (full % 100))
                            .toInstant(ZoneOffset.UTC));
        } catch (DateTimeException noDate) {
            return Optional.empty();
        }
    }
}
