package dev.cleave.library.input.table;

import dev.cleave.library.input.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the fewest labels that tell series apart, to name them by. */
public final class DistinguishingColumns {

    private DistinguishingColumns() {}

    /**
     * Drops each candidate that the others make needless, starting with the last.
     *
     * @param labels for each series, its cells
     * @param candidates places among those cells, the best name first
     */
    public static List<Integer> among(List<List<String>> labels, List<Integer> candidates) {
        List<Integer> kept = new ArrayList<>(candidates);
        int most = distinct(labels, kept);
        for (int i = kept.size() - 1; i >= 0; i--) {
            Integer dropped = kept.remove(i);
            if (distinct(labels, kept) < most) {
                kept.add(i, dropped);
            }
        }
        return kept;
    }

    public static int distinct(List<List<String>> labels, List<Integer> columns) {
        Set<List<String>> seen = new HashSet<>();
        for (List<String> cells : labels) {
            Limits.stopIfInterrupted();
            seen.add(columns.stream().map(cells::get).toList());
        }
        return seen.size();
    }
}
