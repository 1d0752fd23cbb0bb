package dev.cleave.library.gate;

import dev.cleave.api.Series;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.RowLabels;
import dev.cleave.library.input.Schema;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a gate needs to know of a whole file to judge one of its series.
 *
 * @param newest the latest time in it; NaN if it has none
 * @param warnings what the verdict must say of it
 */
public record GatedFile(List<NamedSeries> series, double newest, List<String> warnings, Optional<Proposal> proposal) {

    /** A column has stopped when its last value is more than so many of its usual steps old. */
    static final int STOPPED = 2;

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /**
     * The runs of a change that is not yet part of the history.
     *
     * @param runs by the group and the column, which a history and a run share
     */
    record Proposal(String name, Map<List<Object>, Metric> runs) {

        Optional<Metric> of(NamedSeries series, String column) {
            return Optional.ofNullable(runs.get(List.of(series.group(), column)));
        }
    }

    /**
     * Takes what was read of a file.
     *
     * @throws InputException if its newest build has no value that the gate watches, or all such values have stopped,
     *     or it seems to run backwards
     */
    public static GatedFile of(String name, Input history, InputSpec spec, Gate gate) {
        NamedSeries fullest = history.series().stream()
                .filter(one -> gate.columnsOf(one).length > 0)
                .min(Comparator.comparingInt(one -> emptyAtTheEnd(one, gate)))
                .orElse(null);
        // A monitor's newest rows are often still empty, but a row with a label is a build.
        if (fullest != null && emptyAtTheEnd(fullest, gate) > (fullest.labels() == null ? STOPPED : 0)) {
            int first = fullest.series().size() - emptyAtTheEnd(fullest, gate);
            throw new InputException(Wording.printable(name) + ": has no value "
                    + (gate.watchesAll() ? "" : "that --fail-on names ") + "from "
                    + fullest.places().apply(first)
                    + " on, so the gate has nothing new to judge: measure again, or take those rows out");
        }
        List<String> warnings = new ArrayList<>(history.warnings());
        if (fullest != null && countsDown(fullest)) {
            String fault = Wording.printable(name) + ": has no times, and its labels count down, so the gate takes"
                    + " the oldest build for the newest: list the oldest first, or give --label none";
            if (Reason.TIME_ORDER.appliesTo(spec)) {
                throw new InputException(fault);
            }
            warnings.add(fault);
        }
        double newest = history.series().stream()
                .mapToDouble(GatedFile::newestOf)
                .filter(time -> !Double.isNaN(time))
                .max()
                .orElse(Double.NaN);
        return new GatedFile(history.series(), newest, List.copyOf(warnings), Optional.empty());
    }

    /**
     * The same history, with the runs that are to be judged against it.
     *
     * @throws InputException if they are damaged, or share nothing with it
     */
    public GatedFile against(String name, Input candidate, Schema history) {
        if (!candidate.failures().isEmpty()) {
            throw new InputException(candidate.failures().get(0).message());
        }
        Map<List<Object>, Metric> runs = new LinkedHashMap<>();
        Map<List<Object>, String> unmatched = new LinkedHashMap<>();
        Map<List<String>, String> units = new HashMap<>();
        series.forEach(old -> units.put(old.group(), old.unit()));
        for (NamedSeries one : candidate.series()) {
            requireUnit(name, one, units.getOrDefault(one.group(), ""));
            Series values = one.series();
            for (int column = 0; column < values.columnCount(); column++) {
                String title = values.columnName(column);
                if (!values.symbols(column).isEmpty()
                        && history.uses().stream()
                                .anyMatch(use -> use.name().equals(title) && use.kind() == Kind.NUMBER)) {
                    throw new InputException(Wording.printable(name) + ": column " + Wording.quote(title) + " holds "
                            + Wording.list(values.symbols(column)) + " where the history has numbers: measure again");
                }
                Metric present = Metric.scaled(
                        values, column, factor(name, candidate.schema().unitOf(title), history.unitOf(title)));
                if (present.size() > 0) {
                    runs.put(key(one, column), present);
                    unmatched.put(key(one, column), one.group().isEmpty() ? title : one.name());
                }
            }
        }
        series.forEach(old ->
                IntStream.range(0, old.series().columnCount()).forEach(column -> unmatched.remove(key(old, column))));
        List<String> names = unmatched.values().stream().distinct().toList();
        if (unmatched.size() == runs.size()) {
            throw new InputException(Wording.printable(name) + ": has no value for any series of the history"
                    + (names.isEmpty() ? "" : ", only for " + Wording.list(names))
                    + ": give --candidate a run of the same benchmarks");
        }
        List<String> all = new ArrayList<>(warnings);
        all.addAll(candidate.warnings());
        if (!names.isEmpty()) {
            all.add("The history has nothing yet against which to judge " + Wording.list(names) + ".");
        }
        return new GatedFile(series, newest, List.copyOf(all), Optional.of(new Proposal(name, runs)));
    }

    /** Whether other series go on after a series' last row. */
    boolean outlasts(NamedSeries one) {
        Timeline timeline = one.timeline();
        return timeline != null && !timeline.isPadded() && newest > newestOf(one);
    }

    /**
     * How many of its usual steps a column's last value lies before the end of the file.
     *
     * @param timed whether the file {@link #outlasts} the series, so that the steps are in time and not in rows
     */
    double lag(NamedSeries one, int[] rows, boolean timed) {
        if (rows.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        Timeline timeline = one.timeline();

        double[] places = Arrays.stream(rows)
                .skip(Math.max(0, rows.length - Worsening.REACH))
                .mapToDouble(row -> timeline != null && timed ? timeline.position(row) : row)
                .toArray();
        double[] steps = IntStream.range(1, places.length)
                .mapToDouble(i -> places[i] - places[i - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        double gap = (timed ? newest : one.series().size() - 1) - places[places.length - 1];
        return steps.length == 0 ? 0 : gap / steps[steps.length * 9 / 10];
    }

    /** Whether labels such as v1.10 and #9 fall all through a series that nothing else puts in order. */
    private static boolean countsDown(NamedSeries one) {
        RowLabels labels = one.labels();
        if (labels == null || one.timeline() != null) {
            return false;
        }
        List<String> padded = IntStream.range(0, one.series().size())
                .mapToObj(row -> DIGITS.matcher(labels.label(row))
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group()))
                .distinct()
                .toList();
        return padded.size() >= Baseline.FEWEST + Baseline.FEWEST_IN_LEVEL
                && IntStream.range(1, padded.size())
                        .allMatch(row -> padded.get(row).compareTo(padded.get(row - 1)) < 0);
    }

    /** A column of units does not say which of a row's numbers it is about, so they cannot be converted. */
    private static void requireUnit(String name, NamedSeries run, String wanted) {
        String own = run.unit();
        if (own.isEmpty() || wanted.isEmpty() || own.equals(wanted)) {
            return;
        }
        boolean measuresOther =
                Units.isWellKnown(own) && Units.isWellKnown(wanted) && Units.factors(Set.of(own, wanted)) == null;
        if (measuresOther || Units.differInScale(own, wanted)) {
            throw new InputException(Wording.printable(name) + ": gives the unit " + Wording.quote(own)
                    + (run.group().isEmpty() ? "" : " for " + Wording.quote(run.name()))
                    + " where the history has " + Wording.quote(wanted) + ": convert the values to that unit");
        }
    }

    /** What brings a run's values to the history's unit. A plain number is taken to have that one. */
    private static double factor(String name, String own, String wanted) {
        if (own.isEmpty() || own.equals(wanted)) {
            return 1;
        }
        Map<String, Double> factors = Units.factors(Set.of(own, wanted));
        if (factors == null) {
            throw new InputException(
                    Wording.printable(name) + ": has values in " + Wording.quote(own) + " where the history has "
                            + (wanted.isEmpty() ? "plain numbers" : Wording.quote(wanted)) + ": write them alike");
        }
        return factors.getOrDefault(own, 1.0) / factors.getOrDefault(wanted, 1.0);
    }

    private static int emptyAtTheEnd(NamedSeries one, Gate gate) {
        Series values = one.series();
        int[] watched = gate.columnsOf(one);
        return (int) IntStream.iterate(values.size() - 1, row -> row >= 0, row -> row - 1)
                .takeWhile(row -> Arrays.stream(watched).allMatch(column -> Double.isNaN(values.value(row, column))))
                .count();
    }

    private static List<Object> key(NamedSeries one, int column) {
        return List.of(one.group(), one.series().columnName(column));
    }

    private static double newestOf(NamedSeries one) {
        Timeline timeline = one.timeline();
        return timeline == null
                ? Double.NaN
                : IntStream.range(0, one.series().size())
                        .mapToDouble(timeline::position)
                        .max()
                        .orElse(Double.NaN);
    }
}
