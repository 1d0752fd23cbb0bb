package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.squares.Squares;

/**
 * The sum of squared deviations from the segment's mean: {@code sum((x - mean)^2)}, which over m rows is {@code
 * sum(x^2) - sum(x)^2 / m}. Prefix sums give that in constant time. {@link Squares} computes it, and its package says
 * what happens when the subtraction cancels too many digits.
 */
public final class L2 extends BuiltIn {

    public L2() {
        super("l2", "squared deviations from the mean: changes in level");
    }

    @Override
    public boolean addsOverColumns(Options options) {
        return true;
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        int count = series.columnCount();
        Checks checks = check(series, workers)
                .squarable()
                .fitsInMemory(Squares.bytesPerRow(count, series.hasWeights()), count + (series.hasWeights() ? 2 : 1));
        return FillValueSplit.bind(checks.columns(), Squares::of);
    }
}
