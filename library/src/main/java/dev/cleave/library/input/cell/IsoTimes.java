package dev.cleave.library.input.cell;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** The text of times that a file stores as numbers. */
public final class IsoTimes {

    private IsoTimes() {}

    public static String timestamp(LocalDateTime time) {
        return time.toLocalDate() + " " + clock(time.toLocalTime());
    }

    /** A time of day, or a duration, whose hours may pass 24. */
    public static String clock(Duration sinceMidnight) {
        Duration size = sinceMidnight.abs();
        String withinDay = clock(LocalTime.MIDNIGHT.plus(size));
        return (sinceMidnight.isNegative() ? "-" : "")
                + (size.toDays() == 0 ? withinDay : size.toHours() + withinDay.substring(2));
    }

    private static String clock(LocalTime time) {
        return time.getSecond() == 0 && time.getNano() == 0 ? time + ":00" : time.toString();
    }
}
