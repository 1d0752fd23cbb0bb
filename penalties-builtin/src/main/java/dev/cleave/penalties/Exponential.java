package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.arithmetic.Divergence;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.likelihood.Deviance;

/** The exponential deviance, {@code 2 sum(ln(mean / x))}. */
public final class Exponential extends BuiltIn {

    public Exponential() {
        super("exponential", "exponential deviance: changes in the scale of waiting times or other positive values");
    }

    @Override
    public boolean addsOverColumns(Options options) {
        return true;
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        Checks checks = check(series, workers)
                .each(x -> x > 0, "exponential takes values above 0: correct it, or use poisson or gaussian")
                .moderate()
                .fitsInMemory(Deviance.bytesPerRow(series.hasWeights()) * series.columnCount(), Deviance.CHANNELS);
        return FillValueSplit.bindEach(checks.columns(), column -> new Deviance(column, Divergence.EXPONENTIAL));
    }
}
