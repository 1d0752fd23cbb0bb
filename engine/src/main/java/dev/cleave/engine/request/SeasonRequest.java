package dev.cleave.engine.request;

import dev.cleave.engine.text.Durations;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The seasons that a request asks for.
 *
 * @param search whether to look for them
 * @param periods those that were given
 */
public record SeasonRequest(boolean search, List<Period> periods) {

    /** Asks for no season. */
    public static final SeasonRequest NONE = new SeasonRequest(false, List.of());

    /**
     * A period as the user wrote it.
     *
     * @param amount in seconds if it is a duration, and otherwise in rows
     */
    public record Period(String text, double amount, boolean isDuration) {}

    /**
     * Reads the texts of a request.
     *
     * @throws SettingException if one is not understood
     */
    public static SeasonRequest parse(List<String> texts) {
        if (texts.equals(List.of("auto"))) {
            return new SeasonRequest(true, List.of());
        }
        return texts.equals(List.of("none"))
                ? NONE
                : new SeasonRequest(
                        false, texts.stream().map(SeasonRequest::period).toList());
    }

    /** Whether no season is wanted. */
    public boolean isNone() {
        return !search && periods.isEmpty();
    }

    private static Period period(String text) {
        OptionalDouble seconds = Durations.seconds(text);
        if (seconds.isPresent()) {
            return new Period(text, seconds.getAsDouble(), true);
        }
        if (text.matches("[0-9]+(\\.[0-9]+)? ?") && Double.parseDouble(text) >= 2) {
            return new Period(text, Double.parseDouble(text), false);
        }
        throw new SettingException(new SettingFault(
                "season",
                "season must be auto or none alone, or periods: 2 rows or more, or a duration such as 1d (in "
                        + Durations.UNITS + "); found '" + text + "'"));
    }
}
