package dev.cleave.engine.effect;

import dev.cleave.api.Series;
import dev.cleave.engine.choice.Effect;
import dev.cleave.engine.judge.Evidence;
import dev.cleave.engine.judge.Judge;
import dev.cleave.engine.judge.Subject;
import dev.cleave.engine.measure.Line;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Residuals;
import dev.cleave.engine.noise.SignalNoise;
import dev.cleave.engine.noise.VarianceFloor;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.rows.Rows;
import dev.cleave.engine.rows.SeriesCopy;
import dev.cleave.engine.select.Decision;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures what happened at known rows, between the other changes that the default rule finds. */
public final class Effects {

    /** Beside a known row, a change that was found must be this clear, or it is taken for that row's, placed a little off. */
    private static final double CLEAR = 0.01;

    private record Measured(int row, double pValue, Map<String, Effect.Level> levels, OptionalInt elsewhere)
            implements Effect {}

    private Effects() {}

    /**
     * Measures each row.
     *
     * @param known the caller's rows, rising
     * @param rule chooses the seasons, the spikes and the changes
     */
    public static List<Effect> of(List<Integer> known, Rows asRead, Function<Rows, Decision> rule) {
        // Before and after go by the time, also where a pinned request keeps the newest row first.
        boolean reversed = asRead.isNewestFirst();
        Rows rows = reversed ? asRead.reversed() : asRead;
        Decision decision = rule.apply(rows);
        RowMap map = rows.map();
        int[] places = known.stream()
                .mapToInt(row -> reversed ? map.used() - map.usedBefore(row + 1) : map.usedBefore(row))
                .toArray();
        NavigableSet<Integer> given = new TreeSet<>(List.of(0, map.used()));
        Arrays.stream(places).forEach(given::add);
        int[] boundaries = withOthers(given, decision);
        Series adjusted = decision.adjustment().withoutSeasons(rows.plain());
        if (isEvents(decision)) {
            adjusted = evenRates(adjusted, boundaries);
        }
        Series values = withoutSpikes(adjusted, decision.spikes(), boundaries);
        boolean sloped = values.size() >= Step.FEWEST_ROWS * (boundaries.length - 1);
        List<Map<String, Effect.Level>> levels = known.stream()
                .<Map<String, Effect.Level>>map(row -> new LinkedHashMap<>())
                .toList();
        for (int column = 0; column < values.columnCount(); column++) {
            String name = values.columnName(column);
            Residuals residuals = Residuals.of(values, column, VarianceFloor.of(new PresentCells(adjusted, column)));
            SignalNoise noise = SignalNoise.of(
                    Model.plain(values, sloped), residuals, values, boundaries, boundaries, sloped ? 2 : 1, true);
            for (int i = 0; i < known.size(); i++) {
                int at = Arrays.binarySearch(boundaries, places[i]);
                Map<String, Effect.Level> own = levels.get(i);
                if (at > 0 && at < boundaries.length - 1) {
                    Step.of(residuals, noise, boundaries[at - 1], boundaries[at], boundaries[at + 1])
                            .ifPresent(step -> own.put(name, step));
                }
            }
        }
        int[] others = Arrays.stream(boundaries)
                .filter(at -> !given.contains(at))
                .map(at -> map.source(reversed ? map.used() - 1 - at : at))
                .toArray();
        return IntStream.range(0, known.size())
                .mapToObj(i -> effect(known.get(i), levels.get(i), others))
                .toList();
    }

    private static boolean isEvents(Decision decision) {
        return decision.binding().penalty().equals(BuiltIns.EVENTS);
    }

    /** Several columns are allowed for by Bonferroni's bound. */
    private static Effect effect(int row, Map<String, Effect.Level> levels, int[] others) {
        double pValue = levels.values().stream()
                .mapToDouble(level -> level.pValue() * levels.size())
                .reduce(1, Math::min);
        OptionalInt nearest =
                Arrays.stream(others).reduce((one, other) -> Math.abs(other - row) < Math.abs(one - row) ? other : one);
        boolean none = pValue > CLEAR
                && levels.values().stream()
                        .allMatch(level -> level.slopeChange().isEmpty());
        return new Measured(row, pValue, Collections.unmodifiableMap(levels), none ? nearest : OptionalInt.empty());
    }

    /** The known boundaries, and the significant changes of level or slope that those do not account for. */
    private static int[] withOthers(NavigableSet<Integer> given, Decision decision) {
        NavigableSet<Integer> all = new TreeSet<>(given);
        decision.ruling().kept().stream()
                .filter(Evidence::isSignificant)
                .map(Evidence::at)
                .forEach(all::add);
        Model chosen = decision.subject().model();
        Subject subject = isEvents(decision)
                ? decision.subject()
                : decision.subject()
                        .under(Model.plain(chosen.series(), chosen.form().sloped()));
        int[] boundaries = all.stream().mapToInt(Integer::intValue).toArray();
        Judge judge = Judge.of(subject, boundaries, boundaries);
        while (true) {
            Optional<Evidence> weakest = judge.weigh(subject.model(), boundaries).stream()
                    .filter(change -> change.pValue() > CLEAR && !given.contains(change.at()))
                    .filter(change -> Stream.of(all.lower(change.at()), all.higher(change.at()))
                            .anyMatch(next -> next != null && next > 0 && next < chosen.rows() && given.contains(next)))
                    .max(Comparator.comparingDouble(Evidence::logExpected));
            if (weakest.isEmpty()) {
                return boundaries;
            }
            all.remove(weakest.get().at());
            boundaries = all.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    /**
     * One over a wait has no variance. So each row becomes its segment's rate, plus what its events exceed those expected in its wait
     * by, over the mean wait. The plain mean of these is the rate, and has the same error.
     */
    private static Series evenRates(Series rates, int[] boundaries) {
        Series.Builder even = Series.builder().times(SeriesCopy.gather(rates.size(), rates::time));
        for (int column = 0; column < rates.columnCount(); column++) {
            double[] values = new double[rates.size()];
            for (int i = 1; i < boundaries.length; i++) {
                double rate = Line.fit(rates, column, boundaries[i - 1], boundaries[i], false, new BitSet())
                        .level();
                double wait = IntStream.range(boundaries[i - 1], boundaries[i])
                        .mapToDouble(rates::weight)
                        .average()
                        .orElseThrow();
                for (int row = boundaries[i - 1]; row < boundaries[i]; row++) {
                    values[row] = rate + (rates.value(row, column) - rate) * rates.weight(row) / wait;
                }
            }
            even.column(rates.columnName(column), values);
        }
        return even.build();
    }

    /** Spikes become missing values, unless they make up half of a segment: then they are what happened. */
    private static Series withoutSpikes(Series values, BitSet spikes, int[] boundaries) {
        BitSet leftOut = (BitSet) spikes.clone();
        for (int i = 1; i < boundaries.length; i++) {
            if (2 * spikes.get(boundaries[i - 1], boundaries[i]).cardinality() >= boundaries[i] - boundaries[i - 1]) {
                leftOut.clear(boundaries[i - 1], boundaries[i]);
            }
        }
        return leftOut.isEmpty()
                ? values
                : SeriesCopy.withValues(
                        values,
                        column -> SeriesCopy.gather(
                                values.size(), row -> leftOut.get(row) ? Double.NaN : values.value(row, column)));
    }
}
