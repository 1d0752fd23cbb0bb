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
}
