package dev.cleave.penalties.threads;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A structure that only awkward data needs, built once by the first thread that asks. */
public final class Lazy<T> {

    private final Supplier<T> builder;
    private volatile @Nullable T built;

    public Lazy(Supplier<T> builder) {
        this.builder = builder;
    }

    public T get() {
        T value = built;
        return value != null ? value : build();
    }

    private synchronized T build() {
        T value = built;
        if (value == null) {
            value = builder.get();
            built = value;
        }
        return value;
    }
}
