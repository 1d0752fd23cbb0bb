package dev.cleave.algorithms.exact.search;

import dev.cleave.api.Law;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** What the parts of one search share: the problem, a count of the cost calls made, and the line to the caller. */
public final class SearchContext {

    /** The results of walking both ways. */
    public record Both<T>(T forward, T backward) {}

    /** Breaks off a step that has passed the limit. Whether a step does so depends on its calls, not on threads. */
    public static final class LimitPassed extends RuntimeException {
        private static final long serialVersionUID = 1;

        LimitPassed() {
            super(null, null, false, false);
        }
    }

    /** Loops pass on their calls in batches of this size, which take well under a millisecond with a quick cost. */
    public static final int BATCH = 1 << 15;

    /** Below this many states a second thread costs more than it saves. */
    private static final int PARALLEL_STATES = 2_000;

    private final Problem problem;
    private final Progress progress;
    private final boolean superadditive;
    private final boolean monotone;
    private final AtomicLong calls = new AtomicLong();
    private volatile long limit = Long.MAX_VALUE;
    private volatile double fraction;

    public SearchContext(Problem problem, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        this.superadditive = problem.obeys(Law.SUPERADDITIVE);
        this.monotone = problem.obeys(Law.MONOTONE);
    }

    public Problem problem() {
        return problem;
    }

    public SegmentCost cost() {
        return problem.cost();
    }

    public int length() {
        return problem.length();
    }

    public int minLength() {
        return problem.minLength();
    }

    public boolean isSuperadditive() {
        return superadditive;
    }

    public boolean isMonotone() {
        return monotone;
    }

    public long calls() {
        return calls.get();
    }

    /** Counts cost calls, and gives the caller a chance to cancel. */
    public void spend(long count) {
        progress.report(fraction);
        if (calls.addAndGet(count) > limit) {
            throw new LimitPassed();
        }
    }

    /** Sets the number of calls past which {@link #spend} throws {@link LimitPassed}. */
    public void limitTo(long most) {
        limit = most;
    }

    /** Notes that this share of the work is done. The reported share never falls. */
    public void reach(double share) {
        fraction = Math.max(fraction, Math.min(1, share));
    }

    /** The total cost of the segments between consecutive boundaries, without any price. */
    public double total(int[] boundaries) {
        double total = 0;
        for (int i = 1; i < boundaries.length; i++) {
            total += cost().cost(boundaries[i - 1], boundaries[i]);
        }
        spend(boundaries.length);
        return total;
    }

    /** Walks forward and backward, at the same time if that is allowed and worth it. */
    public <T> Both<T> bothWays(long states, Function<Direction, T> walk) {
        if (problem.threads() < 2 || states < PARALLEL_STATES) {
            return new Both<>(walk.apply(Direction.FORWARD), walk.apply(Direction.BACKWARD));
        }
        CompletableFuture<T> backward = CompletableFuture.supplyAsync(() -> walk.apply(Direction.BACKWARD));
        try {
            return new Both<>(walk.apply(Direction.FORWARD), backward.join());
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        } finally {
            // No thread may still be calling the cost once the search has failed or been cancelled.
            backward.handle((result, failure) -> true).join();
        }
    }
}
