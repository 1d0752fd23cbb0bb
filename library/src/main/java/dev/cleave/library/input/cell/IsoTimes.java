package dev.cleave.library.input.cell;

import java.time.LocalDateTime;
import java.time.LocalTime;

/** GroupTimeline for times that a file stores as numbers. */
public final class IsoTimes {

    private IsoTimes() {}

    public static String timestamp(LocalDateTime time) {
        return time.toLocalDate() + " " + clock(time.toLocalTime());
    }

    public static String clock(LocalTime time) {
        return time.getSecond() == 0 && time.getNano() == 0 ? time + ":00" : time.toString();
    }
}
