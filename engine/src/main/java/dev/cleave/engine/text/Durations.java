package dev.cleave.engine.text;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a length of time as users write it, such as 90s or 1.5d. */
public final class Durations {

    /** The units, for a message. */
    public static final String UNITS = "ms, s, min, h, d, w, mo or y";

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

    private Durations() {}

    /** Gives nothing unless the text is a positive number with a unit. */
    public static OptionalDouble seconds(String text) {
        Matcher parts = Pattern.compile("([0-9]+(?:\\.[0-9]+)?) ?([a-z]+)").matcher(text);
        double seconds =
                parts.matches() ? Double.parseDouble(parts.group(1)) * SECONDS.getOrDefault(parts.group(2), 0.0) : 0;
        return seconds > 0 ? OptionalDouble.of(seconds) : OptionalDouble.empty();
    }
}
