package dev.cleave.engine.select;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.request.SeasonRequest;
import dev.cleave.engine.rows.Clock;
import dev.cleave.engine.select.season.CalendarPeriods;
import dev.cleave.engine.select.season.FlatCycle;
import dev.cleave.engine.select.season.PeriodSearch;
import dev.cleave.engine.text.Figures;
import java.util.List;

/**
 * The periods to try, in slots and by rising length.
 *
 * @param searched whether they were looked for, and not given or ruled out
 */
record Periods(Clock clock, List<Double> slots, boolean searched) {

    /** Takes the periods that were given, or looks for them. */
    static Periods of(SeasonRequest request, Series values) {
        Clock clock = Clock.of(values);
        List<Double> given = request.periods().stream()
                .map(period -> inSlots(period, clock))
                .distinct()
                .sorted()
                .toList();
        return new Periods(clock, request.search() ? found(values, clock) : given, request.search());
    }

    /** A cycle of flat levels is a timer's changes, unless it keeps to the calendar, as opening hours do. */
    private static List<Double> found(Series values, Clock clock) {
        List<Double> found = PeriodSearch.periods(values, clock);
        boolean timer = found.stream().noneMatch(CalendarPeriods.inSlots(clock)::contains)
                && found.stream().allMatch(period -> FlatCycle.matches(values, clock, period));
        return timer ? List.of() : found;
    }

    /** Whether the user gave them. */
    boolean required() {
        return !searched && !slots.isEmpty();
    }

    /** Whether the shortest period comes so few times, and without the calendar's word, that a few turns could pass for it. */
    boolean isDoubtful() {
        return searched
                && slots.get(0) * Tuning.STANDARD.sureCycles() > clock.span()
                && !CalendarPeriods.inSlots(clock).contains(slots.get(0));
    }

    int rowsInLongest(int rows) {
        return (int) Math.max(1, Math.round(slots.get(slots.size() - 1) * rows / clock.span()));
    }

    private static double inSlots(SeasonRequest.Period period, Clock clock) {
        String season = "the season " + period.text();
        if (period.isDuration() && Double.isNaN(clock.step())) {
            throw new InvalidDataException(season
                    + " is a duration, but the rows have no rising times; give it in rows, or choose a time column");
        }
        double slots = period.isDuration() ? CalendarPeriods.slots(period.amount(), clock) : period.amount();
        if (slots < 2) {
            throw new InvalidDataException(
                    season + " takes " + Figures.of(slots, 3) + " rows, but must take at least 2; give a longer one");
        }
        if (2 * slots > clock.span()) {
            throw new InvalidDataException(
                    season + " takes " + Figures.of(slots, 5) + " rows, but must fit twice into the series' "
                            + Figures.of(clock.span(), 5) + "; give a shorter one, or none");
        }
        return slots;
    }
}
