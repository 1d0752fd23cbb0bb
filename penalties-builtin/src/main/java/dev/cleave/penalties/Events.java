package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;

/**
 * The deviance of a Poisson process, on the rows of {@link Series#ofEvents}. Its costs are those of {@link Poisson}.
 * The name tells the engine that the weights are waiting times, so that one row's rate says next to nothing.
 */
public final class Events extends BuiltIn {

    public Events() {
        super("events", "Poisson process: changes in the rate of events, from their times; --events reads them");
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        return new Poisson().bind(series, options, workers);
    }
}
