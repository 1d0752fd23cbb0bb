package dev.cleave.library.output;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Function;

/** Holds back the text of the series of a batch, until it is known whether all fit on a screen, and else which matter. */
final class Shortlist {

    /** Up to this many series are all shown. */
    private static final int FEW = 10;

    /** Of more, this many are. */
    private static final int STRONGEST = 3;

    private record Candidate(Origin origin, double strength, int number, String text) {}

    private final Map<Origin, String> first = new LinkedHashMap<>();
    private final PriorityQueue<Candidate> later = new PriorityQueue<>(
            Comparator.comparingDouble(Candidate::strength).thenComparingInt(candidate -> -candidate.number()));
    private int count;

    void add(Solved series, Function<Solved, String> text) {
        if (++count <= FEW) {
            first.put(series.origin(), text.apply(series));
            return;
        }
        double strength = SeriesSummary.of(series).strength();
        if (later.size() < STRONGEST || strength > later.element().strength()) {
            later.add(new Candidate(series.origin(), strength, count, text.apply(series)));
        }
        if (later.size() > STRONGEST) {
            later.remove();
        }
    }

    int count() {
        return count;
    }

    boolean isCrowded() {
        return count > FEW;
    }

    /** All the texts in order or, if they are too many, those with the strongest changes. */
    List<String> texts(Summary summary) {
        if (!isCrowded()) {
            return List.copyOf(first.values());
        }
        Map<Origin, String> kept = new HashMap<>(first);
        later.forEach(candidate -> kept.put(candidate.origin(), candidate.text()));
        return summary.ranking().stream()
                .filter(series -> series.k() > 1)
                .map(series -> kept.get(series.origin()))
                .filter(Objects::nonNull)
                .limit(STRONGEST)
                .toList();
    }
}
