package dev.cleave.library.input.cell;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** Spreadsheets' dates, which are days since 1900 or 1904 with the time of day as a fraction. */
public final class DayNumbers {

    /** The last day of the year 9999. */
    public static final double LARGEST = 2_958_465;

    private static final long MILLIS_PER_DAY = 86_400_000;

    /** Spreadsheets count a 29 February 1900 that never was. */
    private static final int PHANTOM_DAY = 60;

    private DayNumbers() {}

    /** To the millisecond, which is all that spreadsheets keep. */
    public static LocalDateTime toTime(double days, boolean from1904) {
        LocalDate zero =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days > 0 && days < PHANTOM_DAY ? 31 : 30);
        return zero.atStartOfDay().plus(Duration.ofMillis(Math.round(days * MILLIS_PER_DAY)));
    }
}
