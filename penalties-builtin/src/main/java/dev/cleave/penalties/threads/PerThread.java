package dev.cleave.penalties.threads;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * Working space for each thread, so that a shared cost neither allocates nor locks.
 *
 * <p>A space may refer to its cost. Were the thread to hold it, the cost's tables would last as long as the thread, so
 * this object holds the spaces, and a thread has only a weak reference to its own.
 */
public final class PerThread<T> {

    private final Supplier<T> maker;
    private final Map<Thread, T> spaces = Collections.synchronizedMap(new WeakHashMap<>());

    /** Not static, because each cost has its own spaces. */
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<WeakReference<T>> own = new ThreadLocal<>();

    public PerThread(Supplier<T> maker) {
        this.maker = maker;
    }

    public T get() {
        WeakReference<T> known = own.get();
        T space = known == null ? null : known.get();
        return space == null ? make() : space;
    }

    private T make() {
        T space = maker.get();
        spaces.put(Thread.currentThread(), space);
        own.set(new WeakReference<>(space));
        return space;
    }
}
