package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.arithmetic.Divergence;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.likelihood.Deviance;

/** The Poisson deviance, {@code 2 sum(x ln(x / mean))}. */
public final class Poisson extends BuiltIn {

    public Poisson() {
        super("poisson", "Poisson deviance: changes in the rate of counts");
    }

    @Override
    public boolean addsOverColumns(Options options) {
        return true;
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        Checks checks = check(series, workers)
                .each(x -> x >= 0, "poisson takes counts, which are 0 or more: correct it, or use l2 or gaussian")
                .moderate()
                .fitsInMemory(Deviance.bytesPerRow(series.hasWeights()) * series.columnCount(), Deviance.CHANNELS);
        return FillValueSplit.bindEach(checks.columns(), column -> new Deviance(column, Divergence.POISSON));
    }
}
