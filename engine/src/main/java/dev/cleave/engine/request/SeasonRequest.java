package dev.cleave.engine.request;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The seasons that a request asks for.
 *
 * @param search whether to look for them
 * @param periods those that were given
 */
public record SeasonRequest(boolean search, List<Period> periods) {

    /** Asks for no season. */
    public static final SeasonRequest NONE = new SeasonRequest(false, List.of());

    private static final Map<String, Double> SECONDS = Map.of(
            "ms",
            1e-3,
            "s",
            1.0,
            "m",
            60.0,
            "min",
            60.0,
            "h",
            3_600.0,
            "d",
            86_400.0,
            "w",
            604_800.0,
            "mo",
            2_629_746.0,
            "y",
            31_556_952.0);

    private static final String FORM = "([0-9]+(?:\\.[0-9]+)?) ?([a-z]*)";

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
        Matcher parts = Pattern.compile(FORM).matcher(text);
        if (parts.matches()) {
            double number = Double.parseDouble(parts.group(1));
            Double unit = SECONDS.get(parts.group(2));
            if (unit != null ? number > 0 : parts.group(2).isEmpty() && number >= 2) {
                return new Period(text, unit == null ? number : number * unit, unit != null);
            }
        }
        throw new SettingException(new SettingFault(
                "season",
                "season must be auto or none alone, or periods: 2 rows or more, or a duration such as 1d (in ms, s, min, h, d, w, mo or y); found '"
                        + text + "'"));
    }
}
