package dev.cleave.library.gate;

import dev.cleave.library.input.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Which candidates fail their gates. Among the series of each job the false discovery rate is held by the procedure of
 * Benjamini and Hochberg, so if no series has changed, the chance that any fails is at most that rate.
 *
 * @param <S> how the caller knows a series
 * @param watched the number of series that a gate looked at
 * @param failing the surest first
 * @param doubtful the candidates that noise could explain, the surest first
 * @param notes what else its reader must know, in users' text
 */
public record Verdict<S>(
        int watched,
        List<Finding<S>> failing,
        List<Finding<S>> doubtful,
        List<Finding<S>> accepted,
        List<String> notes) {

    /** A change, and its series. */
    public record Finding<S>(S series, Watched.Seen seen) {

        public Candidate change() {
            return seen.change();
        }
    }

    /**
     * Judges some series, of one job or several; nothing if none of them has a gate.
     *
     * @param unsolved how many more could not be read or segmented
     */
    public static <S> Optional<Verdict<S>> of(
            List<S> series, Function<S, Optional<Watched>> watch, Function<S, String> title, int unsolved) {
        Map<Gate, List<S>> jobs = new LinkedHashMap<>();
        for (S one : series) {
            watch.apply(one)
                    .filter(seen -> !seen.names().isEmpty())
                    .ifPresent(seen -> jobs.computeIfAbsent(seen.gate(), gate -> new ArrayList<>())
                            .add(one));
        }
        List<Finding<S>> failing = new ArrayList<>();
        List<Finding<S>> doubtful = new ArrayList<>();
        List<Finding<S>> accepted = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        if (unsolved > 0) {
            notes.add(unsolved + " more could not be read or segmented, which fails the run whatever the gate says.");
        }
        jobs.forEach((gate, members) -> {
            notes.addAll(gate.notes());
            double cutoff = cutoff(
                    members.stream()
                            .mapToDouble(one -> watch.apply(one).orElseThrow().pValue())
                            .toArray(),
                    gate.rate());
            for (S one : members) {
                Watched watched = watch.apply(one).orElseThrow();
                notes.addAll(watched.warnings());
                watched.notes().forEach(note -> notes.add(Wording.titled(title.apply(one), watched.columns(), note)));
                for (Watched.Seen seen : watched.changes()) {
                    Finding<S> finding = new Finding<>(one, seen);
                    (seen.isAccepted() ? accepted : seen.change().pValue() > cutoff ? doubtful : failing).add(finding);
                }
            }
        });
        Comparator<Finding<S>> surest =
                Comparator.comparingDouble(finding -> finding.change().pValue());
        failing.sort(surest);
        doubtful.sort(surest);
        int watched = jobs.values().stream().mapToInt(List::size).sum();
        return jobs.isEmpty()
                ? Optional.empty()
                : Optional.of(new Verdict<>(watched, failing, doubtful, accepted, List.copyOf(notes)));
    }

    /** The largest p-value that counts as a discovery: rate × i / m for the last i at which the i-th least is within that. */
    static double cutoff(double[] pValues, double rate) {
        double[] rising = Arrays.stream(pValues).sorted().toArray();
        int count = rising.length;
        while (count > 1 && rising[count - 1] > rate * count / rising.length) {
            count--;
        }
        return rate * count / rising.length;
    }

    public boolean passes() {
        return failing.isEmpty();
    }

    /** The failing changes by their likely cause, the widest event first. */
    public List<Event<S>> events() {
        return Event.all(failing);
    }

    /** A few sentences, with none of the user's text. */
    public String headline() {
        String noise = doubtful.isEmpty()
                ? ""
                : " It let " + Wording.count(doubtful.size(), passes() ? "change" : "other change")
                        + " pass that could be noise.";
        noise += accepted.isEmpty() ? "" : " It passed over " + Wording.count(accepted.size(), "accepted change") + ".";
        if (passes()) {
            return "The gate passed for " + watched + " series." + noise;
        }
        long series = failing.stream().map(Finding::series).distinct().count();
        return "The gate failed on " + Wording.count(failing.size(), "change") + " in " + series + " of " + watched
                + " series." + noise;
    }
}
