package dev.cleave.engine.select.model;

import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.select.length.Score;
import dev.cleave.engine.select.rule.Count;
import dev.cleave.engine.select.rule.CountChoice;
import dev.cleave.engine.select.rule.ShortestDescription;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model at its best k on some values. It holds no cost, so that the next penalty can be bound in the same memory.
 *
 * @param clear the changes with the shortest description
 * @param length of that description, with that of the values' preparation
 * @param flat whether the segments leave white noise in which separate lines would gain no more than by chance
 * @param byCosts the prominent changes, or a textbook rule's choice; null for a model that has no say in those
 * @param apart for separate lines without a clear change, any that gain far more than the rest, for joined lines to try
 */
public record Candidate(
        Form form,
        PreparedValues values,
        int minLength,
        Count clear,
        Trial trial,
        Score score,
        double length,
        boolean flat,
        @Nullable CountChoice byCosts,
        ShortestDescription.@Nullable Scored apart) {

    /** The inflation of a correlation of 0.9. */
    private static final double SLOW = 20;

    /** Whether the residuals come and go too seldom to look like noise. */
    public boolean drifts() {
        return CountChoice.isDrift(score.inflation(), values.series().size());
    }

    /** Whether the segments' variances say anything: not if there is one, nor if they only measure a slow drift. */
    boolean showsSpread() {
        return clear.k() > 1 && !(drifts() && score.inflation() > SLOW);
    }

    /** Returns the candidate with the shortest description, and the earliest on a tie. */
    public static Candidate best(List<Candidate> candidates) {
        return candidates.stream()
                .min(Comparator.comparingDouble(Candidate::length))
                .orElseThrow();
    }
}
