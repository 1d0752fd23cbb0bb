package dev.cleave.algorithms.support;

import dev.cleave.api.SegmentCost;
import java.util.Comparator;

/** A boundary inside the rows from {@code from} to {@code to}, and how much less they cost with it than without. */
public record Cut(int from, int position, int to, double gain) {

    public static final Comparator<Cut> GREATEST_GAIN_FIRST =
            Comparator.comparingDouble(Cut::gain).reversed().thenComparingInt(Cut::from);

    public static Cut at(SegmentCost cost, int from, int position, int to) {
        return new Cut(from, position, to, cost.cost(from, to) - (cost.cost(from, position) + cost.cost(position, to)));
    }

    /** The best cut of at least twice the minimum length. A tie goes to the middle, which keeps the halves balanced. */
    public static Cut best(SegmentCost cost, SplitSearch search, int from, int to) {
        SplitSearch.Split split = search.best(from, to, (from + to) >>> 1);
        return new Cut(from, split.position(), to, cost.cost(from, to) - split.total());
    }
}
