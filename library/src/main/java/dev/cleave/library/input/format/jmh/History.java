package dev.cleave.library.input.format.jmh;

import dev.cleave.api.Series;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.RowLabels;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.Tracking;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.Worse;
import dev.cleave.library.input.column.Contents;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Lines up the scores of all runs. A series starts with the first run that has it. It goes on to the last run of all,
 * with missing values, so that the old changes of a benchmark that was removed do not stay recent.
 */
final class History {

    /** The runs from the one with this index on, by their labels. */
    private record Runs(List<RunFile> files, int first) implements Timeline, RowLabels {

        @Override
        public String column() {
            return "run";
        }

        @Override
        public String label(int row) {
            return files.get(row).label();
        }

        @Override
        public boolean isCalendar() {
            return false;
        }

        @Override
        public double position(int row) {
            return first + row;
        }
    }

    private History() {}

    static Contents of(List<RunFile> runs) throws IOException {
        Map<List<String>, NavigableMap<Integer, Score>> benchmarks = new LinkedHashMap<>();
        for (int run = 0; run < runs.size(); run++) {
            Limits.stopIfInterrupted();
            for (Score score : runs.get(run).scores()) {
                if (benchmarks
                                .computeIfAbsent(score.key(), key -> new TreeMap<>())
                                .put(run, score)
                        != null) {
                    throw new InputException("has " + Wording.quote(score.benchmark()) + " twice in the run "
                            + Wording.quote(runs.get(run).label()) + ": give each run a file of its own");
                }
            }
        }
        if (benchmarks.isEmpty()) {
            throw new InputException("has no results of JMH: write them with -rf json -rff FOLDER/NAME.json");
        }
        Map<String, Integer> namesakes = new HashMap<>();
        benchmarks.keySet().forEach(key -> namesakes.merge(shortName(key), 1, Integer::sum));
        List<NamedSeries> series = new ArrayList<>();
        benchmarks.forEach((key, scores) -> series.add(series(
                namesakes.getOrDefault(shortName(key), 0) > 1 ? String.join("/", key) : shortName(key),
                key,
                scores,
                runs)));
        return new Contents(series, new ArrayList<>());
    }

    /** The class, the method and the parameters, without the package and the mode. */
    private static String shortName(List<String> key) {
        List<String> parts = new ArrayList<>(key.subList(1, key.size()));
        parts.set(0, key.get(0).replaceFirst(".*\\.([^.]+\\.[^.]+)$", "$1"));
        return String.join("/", parts);
    }

    private static NamedSeries series(
            String name, List<String> key, NavigableMap<Integer, Score> scores, List<RunFile> all) {
        int first = scores.firstKey();
        String unit = scores.lastEntry().getValue().unit();
        double[] values = new double[all.size() - first];
        Arrays.fill(values, Double.NaN);
        scores.forEach((run, score) -> values[run - first] = score.in(unit));
        Runs runs = new Runs(all.subList(first, all.size()), first);
        return new NamedSeries(
                name,
                key,
                Series.builder().column(unit, values).build(),
                runs,
                row -> "run " + Wording.quote(runs.label(row)),
                runs,
                new Tracking(
                        Worse.ofUnit(unit).map(worse -> Map.of(unit, worse)).orElse(Map.of()),
                        all.size() - 1 - scores.lastKey()));
    }
}
