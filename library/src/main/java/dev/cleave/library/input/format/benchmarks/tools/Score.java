package dev.cleave.library.input.format.benchmarks.tools;

import dev.cleave.common.text.MissingValues;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.Worse;
import dev.cleave.library.input.cell.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one run measured of one benchmark.
 *
 * @param key what makes it the same from run to run: the benchmark in full, its parameters, and the metric unless that
 *     is the tool's main one
 * @param name the key in short, which serves unless two keys share it
 * @param value NaN if there is none
 * @param worse null if neither the tool nor the unit tells
 * @param environment what a team chooses to run it on, such as "jdk=21", the most telling first; not the host or the
 *     processor, which a hosted runner changes at random
 * @param fault what the tool says went wrong with it; empty if nothing did
 */
public record Score(
        List<String> key,
        String name,
        double value,
        String unit,
        @Nullable Worse worse,
        List<String> environment,
        String fault) {

    private static final Map<String, Double> SECONDS = Map.of(
            "ps", 1e-12, "ns", 1e-9, "us", 1e-6, "µs", 1e-6, "μs", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "hr",
            3600.0, "day", 86_400.0);

    static Score of(String benchmark, double value, String unit) {
        double finite = Double.isFinite(value) ? value : Double.NaN;
        return new Score(
                List.of(benchmark), benchmark, finite, unit, Worse.ofUnit(unit).orElse(null), List.of(), "");
    }

    /** Reads a score with a decimal point or comma, as a tool may write it in the machine's locale. */
    static double number(String text) {
        if (text.endsWith("INF") || MissingValues.isMissing(text)) {
            return Double.NaN;
        }
        try {
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException notANumber) {
            throw new InputException("has the score " + Wording.quote(text), notANumber);
        }
    }

    /** Makes one score of the repetitions of each, by their median, or else the first that failed. */
    static List<Score> medians(List<Score> repeated) {
        Map<List<Object>, List<Score>> alike = new LinkedHashMap<>();
        for (Score score : repeated) {
            alike.computeIfAbsent(List.of(score.key, score.unit, score.environment), any -> new ArrayList<>())
                    .add(score);
        }
        return alike.values().stream().map(Score::median).toList();
    }

    private static Score median(List<Score> repetitions) {
        double[] sorted =
                repetitions.stream().mapToDouble(Score::value).sorted().toArray();
        Score one = repetitions.stream().filter(Score::hasFailed).findFirst().orElse(repetitions.get(0));
        double median = sorted[sorted.length / 2] / 2 + sorted[(sorted.length - 1) / 2] / 2;
        return new Score(one.key, one.name, median, one.unit, one.worse, one.environment, one.fault);
    }

    Score named(String shortName) {
        return new Score(key, shortName, value, unit, worse, environment, fault);
    }

    /** Adds a parameter or a metric to the key and the name, unless it is empty. */
    Score with(String part) {
        return part.isEmpty() ? this : within(part).named(name + "/" + part);
    }

    /** Adds to the key alone, such as a mode or a suite. */
    Score within(String part) {
        List<String> longer = Stream.concat(key.stream(), Stream.of(part)).toList();
        return new Score(longer, name, value, unit, worse, environment, fault);
    }

    /** Adds to the environment. One that the file does not state still takes its place, so that places line up. */
    Score on(String trait, String text) {
        List<String> longer = Stream.concat(environment.stream(), Stream.of(text.isEmpty() ? "" : trait + "=" + text))
                .toList();
        return new Score(key, name, value, unit, worse, longer, fault);
    }

    Score worseBy(Worse direction) {
        return new Score(key, name, value, unit, direction, environment, fault);
    }

    Score failed(String cause) {
        return new Score(key, name, value, unit, worse, environment, cause);
    }

    public boolean hasFailed() {
        return !fault.isEmpty();
    }

    /** Whether it is a time or a rate of 0, which only rounding gives. */
    public boolean isRoundedToZero() {
        return value == 0 && SECONDS.containsKey(timeIn(unit));
    }

    /** The value in another unit, since a benchmark's unit may have been changed on the way. */
    public double in(String other) {
        if (other.equals(unit)) {
            return value;
        }
        Double from = SECONDS.get(timeIn(unit));
        Double to = SECONDS.get(timeIn(other));
        boolean isRate = unit.startsWith("ops/");
        if (from != null && to != null && isRate == other.startsWith("ops/")) {
            return isRate ? value * to / from : value * from / to;
        }
        Map<String, Double> sizes = Units.factors(Set.of(unit, other));
        if (sizes == null) {
            throw new InputException("has " + Wording.quote(name) + " in " + Wording.quote(unit) + " and in "
                    + Wording.quote(other) + ", which cannot be compared: move the older runs away");
        }
        return value * sizes.getOrDefault(unit, 1.0) / sizes.getOrDefault(other, 1.0);
    }

    private static String timeIn(String unit) {
        return unit.replaceFirst("^ops/|/(op|iter)$", "");
    }
}
