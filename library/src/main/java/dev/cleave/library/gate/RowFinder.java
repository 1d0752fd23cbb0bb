package dev.cleave.library.gate;

import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Timeline;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the row that a user means by a label or a time. */
public final class RowFinder {

    /** Git shortens a hash to no fewer digits. */
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{7,}");

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}(\\.\\d+)?");

    private RowFinder() {}

    /** The first row with this label or time as the file spells it, or with the same hash at another length. */
    static OptionalInt byName(NamedSeries series, String name) {
        Timeline timeline = series.timeline();
        OptionalInt exact = first(
                series,
                row -> ChangePlace.label(series, row).equals(name)
                        || (timeline != null && timeline.label(row).equals(name)));
        return exact.isPresent() ? exact : first(series, row -> hasHash(series, row, name));
    }

    /** Whether a row's label holds a hash, at any length. */
    static boolean hasHash(NamedSeries series, int row, String name) {
        return HASH.matcher(name).matches()
                && (series.labels() != null || !isNumberOrDate(series.timeline()))
                && HASH.matcher(ChangePlace.label(series, row))
                        .results()
                        .anyMatch(hash -> hash.group().startsWith(name) || name.startsWith(hash.group()));
    }

    /** The place of a date, a timestamp or a number on the series' axis, if that is of the same kind. */
    static OptionalDouble position(NamedSeries series, String text) {
        Timeline timeline = series.timeline();
        if (timeline == null || !isNumberOrDate(timeline)) {
            return OptionalDouble.empty();
        }
        if (!timeline.isCalendar()) {
            return NUMBER.matcher(text).matches()
                    ? OptionalDouble.of(Double.parseDouble(text))
                    : OptionalDouble.empty();
        }
        DateTimeFormatter iso = new DateTimeFormatterBuilder()
                .appendPattern("uuuu[-MM[-dd]]['T'HH:mm[:ss]]")
                .optionalStart()
                .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true)
                .optionalEnd()
                .appendPattern("[XXX][X]")
                .parseDefaulting(ChronoField.MONTH_OF_YEAR, 1)
                .parseDefaulting(ChronoField.DAY_OF_MONTH, 1)
                .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
                .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
                .toFormatter(Locale.ROOT);
        try {
            Instant instant = iso.parse(text.replace(' ', 'T'), Instant::from);
            return OptionalDouble.of(instant.getEpochSecond() + instant.getNano() / 1e9);
        } catch (DateTimeParseException notATime) {
            return OptionalDouble.empty();
        }
    }

    /** The row with this label or time, or else the first that is not before this time. */
    public static OptionalInt find(NamedSeries series, String text) {
        OptionalInt named = byName(series, text);
        OptionalDouble position = position(series, text);
        Timeline timeline = series.timeline();
        return named.isPresent() || position.isEmpty() || timeline == null
                ? named
                : first(series, row -> timeline.position(row) >= position.getAsDouble());
    }

    private static boolean isNumberOrDate(@Nullable Timeline timeline) {
        return timeline != null
                && (timeline.isCalendar() || NUMBER.matcher(timeline.label(0)).matches());
    }

    private static OptionalInt first(NamedSeries series, IntPredicate matches) {
        return IntStream.range(0, series.series().size()).filter(matches).findFirst();
    }
}
