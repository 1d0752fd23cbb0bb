package dev.cleave.engine.select.season;

import dev.cleave.engine.rows.Clock;
import dev.cleave.engine.text.Figures;
import java.util.List;

/** The periods that the calendar suggests, where times are in seconds. */
public final class CalendarPeriods {

    private static final double DAY = 86_400;

    /** A period this near a whole number of slots, as a year is to 12 months of uneven length, is that number. */
    private static final double NEARLY_WHOLE = 2e-3;

    private record Named(String name, double seconds) {}

    private static final List<Named> PERIODS = List.of(
            new Named("an hour", 3_600),
            new Named("a day", DAY),
            new Named("a week", 7 * DAY),
            new Named("a month", Clock.MONTH),
            new Named("a year", 365.2425 * DAY));

    private CalendarPeriods() {}

    /** Those that fit into a series often enough, in slots. */
    public static List<Double> inSlots(Clock clock) {
        return PERIODS.stream()
                .map(named -> slots(named.seconds, clock))
                .filter(slots -> slots >= 2 && slots * Spectrum.FEWEST_CYCLES <= clock.span())
                .toList();
    }

    /** Converts a duration to slots; NaN without times. */
    public static double slots(double seconds, Clock clock) {
        double slots = seconds / clock.step();
        double whole = Math.rint(slots);
        return Math.abs(slots - whole) < Math.min(NEARLY_WHOLE * slots, 0.05)
                        && (seconds != Clock.MONTH || clock.step() > DAY)
                ? whole
                : slots;
    }

    /** Words a period, such as "a day (24 rows)". */
    public static String name(double period, Clock clock) {
        String rows = Figures.of(period, 5) + " rows";
        return PERIODS.stream()
                .filter(named -> slots(named.seconds, clock) == period)
                .map(named -> named.name + " (" + rows + ")")
                .findFirst()
                .orElse(rows);
    }
}
