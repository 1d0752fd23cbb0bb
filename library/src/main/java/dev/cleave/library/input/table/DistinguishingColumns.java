package dev.cleave.library.input.table;

import dev.cleave.library.input.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the fewest labels that tell series apart, to name them by. */
public final class DistinguishingColumns {

    private DistinguishingColumns() {}

    /**
     * Drops each candidate that the others make needless, starting with the last.
     *
     * @param labels for each series, its text under each candidate
     */
    public static <T> List<T> among(List<List<String>> labels, List<T> candidates) {
        List<Integer> kept =
                new ArrayList<>(IntStream.range(0, candidates.size()).boxed().toList());
        long most = distinct(labels, kept);
        for (int i = kept.size() - 1; i >= 0; i--) {
            Integer dropped = kept.remove(i);
            if (distinct(labels, kept) < most) {
                kept.add(i, dropped);
            }
        }
        return kept.stream().map(candidates::get).toList();
    }

    private static long distinct(List<List<String>> labels, List<Integer> places) {
        Limits.stopIfInterrupted();
        return labels.stream()
                .map(cells -> places.stream().map(cells::get).toList())
                .distinct()
                .count();
    }
}
