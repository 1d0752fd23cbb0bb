package dev.cleave.library.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Changes whose ranges share a commit, and so most likely a cause.
 *
 * @param <S> how the caller knows a series
 * @param range the narrowest of theirs
 * @param findings the largest change first
 */
public record Event<S>(CauseRange range, List<Verdict.Finding<S>> findings) {

    /** Takes the commit that most changes share, then the one that most of the rest do, and so on. */
    static <S> List<Event<S>> all(List<Verdict.Finding<S>> failing) {
        List<Event<S>> events = new ArrayList<>();
        List<Verdict.Finding<S>> left = new ArrayList<>(failing);
        while (!left.isEmpty()) {
            Map<String, Integer> counts = new LinkedHashMap<>();
            left.forEach(finding ->
                    suspects(finding).stream().distinct().forEach(label -> counts.merge(label, 1, Integer::sum)));
            String shared = counts.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .orElseThrow()
                    .getKey();
            List<Verdict.Finding<S>> members = left.stream()
                    .filter(finding -> suspects(finding).contains(shared))
                    .sorted(Comparator.comparingDouble(
                            finding -> -Math.abs(finding.change().percent())))
                    .toList();
            left.removeIf(finding -> suspects(finding).contains(shared));
            CauseRange narrowest = members.stream()
                    .map(finding -> finding.change().range())
                    .min(Comparator.comparingInt(range -> range.badRow() - range.goodRow()))
                    .orElseThrow();
            events.add(new Event<>(narrowest, members));
        }
        return events;
    }

    /** A creep has no one cause, so it shares none with a step. */
    private static List<String> suspects(Verdict.Finding<?> finding) {
        CauseRange range = finding.change().range();
        return finding.change().kind() == Candidate.Kind.CREEP
                ? List.of(range.goodLabel() + "\n" + range.badLabel())
                : range.suspects();
    }
}
