package dev.cleave.algorithms.support;

import dev.cleave.api.Problem;
import dev.cleave.api.SegmentCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Moves boundaries to other segments, which no move between neighbours can do. Takes any cost. */
public final class Relocation {

    /** Finds a good cut of a stretch of at least twice the minimum length. */
    @FunctionalInterface
    public interface Cutter {
        Cut cut(int from, int to);
    }

    private Relocation() {}

    /**
     * Trades the boundaries that gain least for the new cuts that gain most, while that pays, and tells whether it did.
     * No segment takes part twice, so the gains add up. The boundaries change in place, after the last cost call.
     */
    public static boolean round(Problem problem, int[] boundaries, Cutter cutter) {
        SegmentCost cost = problem.cost();
        List<Cut> present = new ArrayList<>();
        List<Cut> possible = new ArrayList<>();
        for (int i = 1; i < boundaries.length; i++) {
            if (i + 1 < boundaries.length) {
                present.add(Cut.at(cost, boundaries[i - 1], boundaries[i], boundaries[i + 1]));
            }
            if ((boundaries[i] - boundaries[i - 1]) / 2 >= problem.minLength()) {
                possible.add(cutter.cut(boundaries[i - 1], boundaries[i]));
            }
        }
        present.sort(Cut.GREATEST_GAIN_FIRST);
        possible.sort(Cut.GREATEST_GAIN_FIRST);
        double rounding = SegmentCost.ACCURACY * problem.valueOf(boundaries);
        int[] original = boundaries.clone();
        Set<Integer> usedStarts = new HashSet<>();
        for (Cut cut : possible) {
            if (usedStarts.contains(cut.from())) {
                continue;
            }
            for (int i = present.size() - 1; i >= 0 && present.get(i).gain() + rounding < cut.gain(); i--) {
                Cut old = present.get(i);
                if (old.from() == cut.from() || old.position() == cut.from()) {
                    continue;
                }
                present.remove(i);
                if (!usedStarts.contains(old.from()) && !usedStarts.contains(old.position())) {
                    usedStarts.addAll(List.of(cut.from(), old.from(), old.position()));
                    boundaries[Arrays.binarySearch(original, old.position())] = cut.position();
                    break;
                }
            }
        }
        Arrays.sort(boundaries);
        return !usedStarts.isEmpty();
    }
}
