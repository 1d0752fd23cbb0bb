package dev.cleave.engine;

import dev.cleave.engine.request.Goal;

/**
 * A series with its penalty bound, from {@link Cleave#bind}, to be solved for many k and prices. Immutable and thread-safe.
 * Its methods throw what {@link Cleave#segment(dev.cleave.api.Series, Request, Progress)} does.
 */
public final class BoundSeries {

    private final Cleave cleave;
    private final Pipeline.Bound bound;

    BoundSeries(Cleave cleave, Pipeline.Bound bound) {
        this.cleave = cleave;
        this.bound = bound;
    }

    /**
     * Solves as {@link Request#segments} does.
     *
     * @param k the number of segments, 1 or more
     * @return the verified result
     */
    public Result segments(int k) {
        return solve(Goal.segments(k));
    }

    /**
     * Solves as {@link Request#changeCost(double)} does.
     *
     * @param price the price of a change
     * @return the verified result
     */
    public Result changeCost(double price) {
        return solve(Goal.changeCost(price));
    }

    private Result solve(Goal goal) {
        Request request = new Request(bound.settled().withGoal(goal));
        return cleave.run(request, bound.rows().map().total(), pipeline -> pipeline.segment(bound));
    }
}
