package dev.cleave.library.input.format.jmh;

import dev.cleave.common.text.MissingValues;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What one run measured for one benchmark.
 *
 * @param parameters by name
 * @param unit such as ops/s or ms/op
 */
record Score(
        String benchmark,
        String mode,
        String threads,
        SortedMap<String, String> parameters,
        double value,
        String unit) {

    private static final Map<String, Double> SECONDS =
            Map.of("ns", 1e-9, "us", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "hr", 3600.0, "day", 86_400.0);

    /** Checks the fields as a file has them. JMH writes a score in the machine's locale, and NaN if it has none. */
    static Score of(
            @Nullable String benchmark,
            @Nullable String mode,
            @Nullable String threads,
            SortedMap<String, String> parameters,
            @Nullable String value,
            @Nullable String unit) {
        if (benchmark == null || mode == null || value == null || unit == null) {
            throw new InputException("has an entry without a benchmark, a mode, a score or a unit");
        }
        try {
            double number = value.endsWith("INF") || MissingValues.isMissing(value)
                    ? Double.NaN
                    : Double.parseDouble(value.replace(',', '.'));
            return new Score(
                    benchmark,
                    mode,
                    threads == null ? "1" : threads.replaceFirst("\\.0$", ""),
                    parameters,
                    number,
                    unit);
        } catch (NumberFormatException notANumber) {
            throw new InputException("has the score " + Wording.quote(value), notANumber);
        }
    }

    /** What makes it the same series from run to run. */
    List<String> key() {
        List<String> key = new ArrayList<>(List.of(benchmark, mode));
        parameters.forEach((name, text) -> key.add(name + "=" + text));
        if (!threads.equals("1")) {
            key.add("threads=" + threads);
        }
        return key;
    }

    /** The value in another unit of its mode, since a benchmark's time unit may have been changed on the way. */
    double in(String other) {
        if (other.equals(unit)) {
            return value;
        }
        Double from = SECONDS.get(unit.replaceFirst("^ops/|/op$", ""));
        Double to = SECONDS.get(other.replaceFirst("^ops/|/op$", ""));
        if (from == null || to == null) {
            throw new InputException("has " + Wording.quote(benchmark) + " in " + Wording.quote(unit) + " and in "
                    + Wording.quote(other) + ", which cannot be compared: move the older runs away");
        }
        return unit.startsWith("ops/") ? value * to / from : value * from / to;
    }
}
