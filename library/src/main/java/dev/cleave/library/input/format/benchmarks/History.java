package dev.cleave.library.input.format.benchmarks;

import dev.cleave.api.Series;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.RowLabels;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.format.benchmarks.tools.Report;
import dev.cleave.library.input.format.benchmarks.tools.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lines up the scores of all runs. A series starts with the first run that has it. It goes on to the last run of all,
 * with missing values, so that the old changes of a benchmark that was removed do not stay recent.
 */
final class History {

    /** The runs from the one with this index on, by their labels. */
    private record Rows(List<String> labels, int first) implements Timeline, RowLabels {

        @Override
        public String column() {
            return "run";
        }

        @Override
        public String label(int row) {
            return labels.get(row);
        }

        @Override
        public boolean isPadded() {
            return true;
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

    private static final String REMEDY = ": run it again, or take it out of the history";

    private final List<Run> runs;
    private final Map<List<String>, List<Track>> benchmarks = new LinkedHashMap<>();
    private final Map<String, Integer> namesakes = new HashMap<>();

    History(List<Run> runs) {
        this.runs = runs;
        for (int run = 0; run < runs.size(); run++) {
            Limits.stopIfInterrupted();
            Map<List<String>, List<Track.Sample>> samples = new LinkedHashMap<>();
            for (Run.Part part : runs.get(run).parts()) {
                for (Score score : part.scores()) {
                    samples.computeIfAbsent(score.key(), key -> new ArrayList<>())
                            .add(new Track.Sample(score, part.words()));
                }
            }
            for (Map.Entry<List<String>, List<Track.Sample>> benchmark : samples.entrySet()) {
                Limits.require(benchmark.getValue().size(), 1000, "results of one benchmark in one run");
                Track.extend(
                        benchmarks.computeIfAbsent(benchmark.getKey(), key -> new ArrayList<>()),
                        benchmark.getValue(),
                        run);
            }
        }
        benchmarks
                .values()
                .forEach(
                        tracks -> namesakes.merge(tracks.get(0).latest().score().name(), 1, Integer::sum));
    }

    /**
     * A series for each track.
     *
     * @throws InputException if the newest run is empty or broken, or a benchmark that once worked fails in it
     */
    List<NamedSeries> series(Notes notes) {
        checkFiles(notes);
        List<String> labels = runs.stream().map(Run::label).toList();
        List<NamedSeries> series = new ArrayList<>();
        List<String> zeros = new ArrayList<>();
        for (Track track : tracks()) {
            checkFailure(track, notes);
            NavigableMap<Integer, Score> scores = track.scores();
            if (scores.isEmpty()) {
                continue;
            }
            int first = scores.firstKey();
            double[] values = new double[runs.size() - first];
            Arrays.fill(values, Double.NaN);
            String unit = scores.lastEntry().getValue().unit();
            scores.forEach((run, score) -> values[run - first] = score.in(unit));
            series.add(series(track, values, new Rows(labels.subList(first, labels.size()), first)));
            if (scores.values().stream().anyMatch(Score::isRoundedToZero)) {
                zeros.add(name(track));
            }
            noteUpgrade(scores, notes);
        }
        noteZeros(zeros, notes);
        return series;
    }

    /**
     * Series with this history's names and units, and a row for each of the candidate's files that has the benchmark.
     *
     * @param isKnown learns each of the candidate's scores that the history has
     */
    List<NamedSeries> seriesOf(List<Run> candidate, Set<Score> isKnown, Notes notes) {
        Map<Track, List<Map.Entry<String, Score>>> found = new LinkedHashMap<>();
        for (Run repeat : candidate) {
            for (Run.Part part : repeat.parts()) {
                for (Score score : part.scores()) {
                    for (Track track : trackOf(new Track.Sample(score, part.words()), part)) {
                        if (score.hasFailed() && track.hasWorked()) {
                            throw new InputException(failure(track, score) + ": run it again");
                        }
                        isKnown.add(score);
                        found.computeIfAbsent(track, any -> new ArrayList<>()).add(Map.entry(repeat.label(), score));
                    }
                }
            }
        }
        List<NamedSeries> series = new ArrayList<>();
        List<String> zeros = new ArrayList<>();
        found.forEach((track, rows) -> {
            String unit = track.scores().lastEntry().getValue().unit();
            double[] values =
                    rows.stream().mapToDouble(row -> row.getValue().in(unit)).toArray();
            series.add(series(
                    track, values, new Rows(rows.stream().map(Map.Entry::getKey).toList(), runs.size())));
            if (rows.stream().anyMatch(row -> row.getValue().isRoundedToZero())) {
                zeros.add(name(track));
            }
        });
        noteZeros(zeros, notes);
        return series;
    }

    /** The one track, if any, that a candidate's sample continues. A history of another format has other keys. */
    private List<Track> trackOf(Track.Sample sample, Run.Part part) {
        Score score = sample.score();
        List<Track> tracks = benchmarks.get(score.key());
        if (tracks == null) {
            tracks = tracks().stream()
                    .filter(track -> isSameByName(track.latest().score(), score))
                    .toList();
        }
        List<Track> usable =
                tracks.stream().filter(track -> !track.scores().isEmpty()).toList();
        Comparator<Track> fit = Comparator.<Track>comparingDouble(track -> track.likeness(sample))
                .thenComparing(Track::lastRun);
        List<Track> best = usable.stream()
                .filter(track -> usable.stream().allMatch(other -> fit.compare(track, other) >= 0))
                .toList();
        if (best.size() > 1) {
            // Namesakes within one file are told by their order.
            List<Score> twins = part.scores().stream()
                    .filter(other -> other.key().equals(score.key()))
                    .toList();
            if (twins.size() == best.size()) {
                return List.of(best.get(twins.indexOf(score)));
            }
            throw new InputException("has " + Wording.quote(score.name()) + ", which may be any of "
                    + Wording.list(best.stream().map(this::name).toList())
                    + ": name the file as those of its kind in the history are named");
        }
        return best;
    }

    /** The action keeps the name that the tool printed, and no environment. */
    private static boolean isSameByName(Score kept, Score score) {
        return kept.environment().isEmpty()
                && kept.key().size() == 2
                && kept.key().get(0).equals(score.name())
                && kept.worse() == score.worse();
    }

    private List<Track> tracks() {
        return benchmarks.values().stream().flatMap(List::stream).toList();
    }

    private NamedSeries series(Track track, double[] values, Rows rows) {
        Score latest = track.scores().lastEntry().getValue();

        return new NamedSeries(
                name(track),
                Stream.concat(latest.key().stream(), member(track).stream()).toList(),
                Series.builder().column(latest.unit(), values).build(),
                rows,
                row -> "run " + Wording.quote(rows.label(row)),
                rows,
                latest.worse() == null ? Map.of() : Map.of(latest.unit(), latest.worse()),
                "");
    }

    private String name(Track track) {
        Score score = track.latest().score();
        String name = namesakes.getOrDefault(score.name(), 0) > 1 ? String.join("/", score.key()) : score.name();
        return name + member(track).map(member -> "/" + member).orElse("");
    }

    private Optional<String> member(Track track) {
        return Optional.of(track.member(
                        benchmarks.getOrDefault(track.latest().score().key(), List.of(track))))
                .filter(member -> !member.isEmpty());
    }

    private void checkFiles(Notes notes) {
        List<String> faults = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            for (Run.Part part : runs.get(run).parts()) {
                if (!part.fault().isEmpty() && run == runs.size() - 1) {
                    throw new InputException("its newest run " + part.fault() + REMEDY);
                }
                faults.add(part.fault());
            }
        }
        faults.removeIf(String::isEmpty);
        if (!faults.isEmpty()) {
            notes.warn("lacks scores from " + Wording.count(faults.size(), "older result") + "; the latest: "
                    + faults.get(faults.size() - 1));
        }
        List<Score> newest = runs.get(runs.size() - 1).parts().stream()
                .flatMap(part -> part.scores().stream())
                .toList();
        if (!newest.isEmpty() && newest.stream().allMatch(score -> Double.isNaN(score.value()))) {
            String cause = newest.get(0).hasFailed()
                    ? ", but says " + Report.quoted(newest.get(0).fault())
                    : "";
            throw new InputException("its newest run "
                    + Wording.quote(runs.get(runs.size() - 1).label()) + " has no scores" + cause + REMEDY);
        }
    }

    private void checkFailure(Track track, Notes notes) {
        Score latest = track.latest().score();
        if (latest.hasFailed() && track.lastRun() == runs.size() - 1) {
            if (track.hasWorked()) {
                throw new InputException("its newest run "
                        + Wording.quote(runs.get(track.lastRun()).label()) + " " + failure(track, latest) + REMEDY);
            }
            notes.warn(failure(track, latest) + ", as in every run");
        }
    }

    private String failure(Track track, Score score) {
        return "reports " + Report.quoted(score.fault()) + " for " + Wording.quote(name(track));
    }

    /** The latest change of environment, which may be the cause of a change in the scores. */
    private void noteUpgrade(NavigableMap<Integer, Score> scores, Notes notes) {
        List<String> now = scores.lastEntry().getValue().environment();
        int since = scores.lastKey();
        for (Map.Entry<Integer, Score> earlier : scores.descendingMap().entrySet()) {
            List<String> then = earlier.getValue().environment();
            if (!then.equals(now) && then.size() == now.size()) {
                notes.add("goes from " + without(then, now) + " to " + without(now, then) + " with the run "
                        + Wording.quote(runs.get(since).label()));
                return;
            }
            since = earlier.getKey();
        }
    }

    private static String without(List<String> traits, List<String> others) {
        return Wording.list(
                traits.stream().filter(trait -> !others.contains(trait)).toList());
    }

    private static void noteZeros(List<String> names, Notes notes) {
        if (!names.isEmpty()) {
            notes.warn("has scores that are rounded to zero, which hides their changes, for " + Wording.list(names)
                    + ": write them as JSON, or in a smaller unit");
        }
    }
}
