package dev.cleave.library.output;

import dev.cleave.library.gate.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How all the series of a document fared.
 *
 * @param solved in the order in which they were written
 */
public record Summary(List<SeriesSummary> solved, List<Failure> failures) {

    /** Whether there is more than one series to compare. */
    public boolean isBatch() {
        return solved.size() + failures.size() > 1;
    }

    /** The solved series, the one with the strongest change first. Ties keep their order. */
    public List<SeriesSummary> ranking() {
        return solved.stream()
                .sorted(Comparator.comparingDouble(SeriesSummary::strength).reversed())
                .toList();
    }

    /** What the gates of the jobs decide, if there are any. */
    public Optional<Verdict<SeriesSummary>> verdict() {
        return Verdict.of(
                solved, SeriesSummary::watched, series -> series.origin().title(), failures.size());
    }
}
