package dev.cleave.engine.bind;

import dev.cleave.api.SegmentCost;
import dev.cleave.engine.guard.GuardedCost;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;

/** Adds up what one run spends on binding, and counts its cost calls if that was asked for. */
public final class WorkMeter {

    private final long started = System.nanoTime();
    private final LongAdder calls = new LongAdder();
    private final boolean counting;
    private long bindNanos;

    /** Starts the clock. */
    public WorkMeter(boolean counting) {
        this.counting = counting;
    }

    /** Does work that counts as binding. */
    public <T> T binding(Supplier<T> work) {
        long start = System.nanoTime();
        T done = work.get();
        bindNanos += System.nanoTime() - start;
        return done;
    }

    /** Returns the cost as a search should call it. */
    public SegmentCost counted(GuardedCost cost) {
        return counting ? cost.countingInto(calls) : cost;
    }

    public Duration bindTime() {
        return Duration.ofNanos(bindNanos);
    }

    public Duration otherTime() {
        return Duration.ofNanos(System.nanoTime() - started - bindNanos);
    }

    public OptionalLong calls() {
        return counting ? OptionalLong.of(calls.sum()) : OptionalLong.empty();
    }
}
