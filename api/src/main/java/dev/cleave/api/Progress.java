package dev.cleave.api;

/** How a long loop reports its progress and learns that it should stop. May be called from several threads. */
@FunctionalInterface
public interface Progress {

    /** Ignores progress and never cancels. */
    Progress NONE = fraction -> {};

    /**
     * Called from every long loop, about once a millisecond.
     *
     * @param fraction an estimate of the share of the work that is done, from 0 to 1
     * @throws java.util.concurrent.CancellationException to stop the work; callers let it pass
     */
    void report(double fraction);

    /**
     * Called when a search has narrowed the gap around the optimum. A run may hold several searches, one after another.
     *
     * @param cost the value of the best answer so far
     * @param lowerBound a value that no answer is below
     */
    default void bounds(double cost, double lowerBound) {}

    /**
     * Tells how much of the time limit is left. A segmenter that asks takes it on itself to return by then, with its best
     * answer so far and a bound that is proven. One that never asks is stopped when the time is up.
     *
     * @return the seconds left, 0 or less once they are used up, or infinity if there is no limit
     */
    default double secondsLeft() {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Narrows this to one stage of the work.
     *
     * @param start the share that is done when the stage begins
     * @param end the share that is done when it ends
     * @return a progress whose range from 0 to 1 covers that stage
     */
    default Progress between(double start, double end) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double fraction) {
                whole.report(start + (end - start) * fraction);
            }

            @Override
            public void bounds(double cost, double lowerBound) {
                whole.bounds(cost, lowerBound);
            }

            @Override
            public double secondsLeft() {
                return whole.secondsLeft();
            }
        };
    }
}
