package dev.cleave.penalties.threads;

import java.util.function.Supplier;

/** Working space for each thread, so that a shared cost neither allocates nor locks. */
public final class PerThread<T> {

    /** Not static, because its size depends on the series, and it should go when the cost does. */
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<T> spaces;

    public PerThread(Supplier<T> maker) {
        this.spaces = ThreadLocal.withInitial(maker);
    }

    public T get() {
        return spaces.get();
    }
}
