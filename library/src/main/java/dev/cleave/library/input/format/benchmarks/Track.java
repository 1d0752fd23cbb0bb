package dev.cleave.library.input.format.benchmarks;

import dev.cleave.library.input.format.benchmarks.tools.Score;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The scores of one benchmark on one member of a matrix, which become a series. A track goes on through an upgrade of
 * its environment: a benchmark has a second one only where a run holds it twice.
 */
final class Track {

    /** A score, and the words in the name of its file. */
    record Sample(Score score, List<String> words) {}

    private final NavigableMap<Integer, Sample> byRun = new TreeMap<>();

    /** Gives each of a run's samples of a benchmark to the track that is most like it, or else to a new one. */
    static void extend(List<Track> tracks, List<Sample> samples, int run) {
        record Match(Track track, int sample, double likeness) {}
        List<Match> matches = new ArrayList<>();
        for (Track track : tracks) {
            for (int at = 0; at < samples.size(); at++) {
                matches.add(new Match(track, at, track.likeness(samples.get(at))));
            }
        }
        matches.sort(Comparator.comparingDouble(match -> -match.likeness));
        Set<Integer> placed = new HashSet<>();
        for (Match match : matches) {
            if (!match.track.byRun.containsKey(run) && placed.add(match.sample)) {
                match.track.byRun.put(run, samples.get(match.sample));
            }
        }
        for (int at = 0; at < samples.size(); at++) {
            if (!placed.contains(at)) {
                Track track = new Track();
                track.byRun.put(run, samples.get(at));
                tracks.add(track);
            }
        }
    }

    /** Each shared word counts for more than the environment, and each trait of that for more than all later ones. */
    double likeness(Sample sample) {
        Sample last = latest();
        double likeness =
                last.words.stream().filter(sample.words::contains).count() + (last.words.equals(sample.words) ? 1 : 0);
        List<String> traits = last.score.environment();
        for (int at = 0; at < traits.size(); at++) {
            likeness += sample.score.environment().contains(traits.get(at)) ? Math.scalb(0.5, -at) : 0;
        }
        return likeness;
    }

    /** What tells it from the other tracks of its benchmark, such as "jdk=21" or "linux"; empty if it needs nothing. */
    String member(List<Track> all) {
        if (all.size() == 1) {
            return "";
        }
        List<Function<Sample, List<String>>> sources = List.of(sample -> sample.score.environment(), Sample::words);
        for (Function<Sample, List<String>> source : sources) {
            List<List<String>> traits =
                    all.stream().map(track -> source.apply(track.latest())).toList();
            if (new HashSet<>(traits).size() == all.size()) {
                return source.apply(latest()).stream()
                        .filter(trait ->
                                !trait.isEmpty() && !traits.stream().allMatch(others -> others.contains(trait)))
                        .collect(Collectors.joining(","));
            }
        }
        return all.indexOf(this) == 0 ? "" : "#" + (all.indexOf(this) + 1);
    }

    Sample latest() {
        return byRun.lastEntry().getValue();
    }

    /**
     * The scores that count. Those that the tool calls failed do only if all are, as for a command that is expected to
     * exit with an error.
     */
    NavigableMap<Integer, Score> scores() {
        boolean hasWorked = hasWorked();
        NavigableMap<Integer, Score> scores = new TreeMap<>();
        byRun.forEach((run, sample) -> {
            if (!sample.score.hasFailed() || !(hasWorked || Double.isNaN(sample.score.value()))) {
                scores.put(run, sample.score);
            }
        });
        return scores;
    }

    boolean hasWorked() {
        return byRun.values().stream().anyMatch(sample -> !sample.score.hasFailed());
    }

    int lastRun() {
        return byRun.lastKey();
    }
}
