package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.threads.Threads;
import java.util.List;

/** What the built-in penalties declare alike. They take weights unless they say otherwise. */
abstract class BuiltIn implements Penalty {

    private final String name;
    private final String summary;
    private final List<Parameter<?>> parameters;

    BuiltIn(String name, String summary, Parameter<?>... parameters) {
        this.name = name;
        this.summary = summary;
        this.parameters = List.of(parameters);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }

    @Override
    public boolean acceptsWeights() {
        return true;
    }

    @Override
    public final SegmentCost bind(Series series, Options options) {
        return bind(series, options, Workers.of(1, Runnable::run));
    }

    @Override
    public abstract SegmentCost bind(Series series, Options options, Workers workers);

    final Checks check(Series series, Workers workers) {
        return new Checks(name, series, new Threads(workers));
    }
}
