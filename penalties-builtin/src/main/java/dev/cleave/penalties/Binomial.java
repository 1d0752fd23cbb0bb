package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.arithmetic.Divergence;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.ColumnSum;
import dev.cleave.penalties.combine.LeastLoss;
import dev.cleave.penalties.likelihood.Deviance;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * The binomial deviance of shares, each weighted by its trials. It is the Poisson deviance of the successes plus that
 * of the failures. Their share is rounded to a double, which moves it about as far as the division by the trials did.
 */
public final class Binomial extends BuiltIn {

    public Binomial() {
        super("binomial", "binomial deviance: changes in a share of successes, with the trials as weights");
    }

    @Override
    public boolean addsOverColumns(Options options) {
        return true;
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        Checks checks = check(series, workers)
                .each(
                        x -> x >= 0 && x <= 1,
                        "binomial takes shares from 0 to 1: for counts of successes, name their trials with --trials")
                .moderate()
                .fitsInMemory(
                        (2 * Deviance.bytesPerRow(series.hasWeights()) + Double.BYTES) * series.columnCount(),
                        Deviance.CHANNELS);
        return ColumnSum.of(checks.columns(), index -> {
            Column shares = checks.columns().get(index);
            return new Cost(
                    new Deviance(shares, Divergence.POISSON),
                    new Deviance(shares.with(row -> 1 - shares.value(row)), Divergence.POISSON));
        });
    }

    private record Cost(Deviance successes, Deviance failures) implements LeastLoss {

        @Override
        public double cost(int from, int to) {
            return successes.cost(from, to) + failures.cost(from, to);
        }

        @Override
        public double accurateCost(int from, int to) {
            return successes.accurateCost(from, to) + failures.accurateCost(from, to);
        }

        @Override
        public double callWeight(int rows) {
            return 2 * successes.callWeight(rows);
        }

        @Override
        public Map<String, Object> describe(int from, int to, int column) {
            return successes.describe(from, to, column);
        }

        @Override
        public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
            return successes.fit(from, to, column);
        }
    }
}
