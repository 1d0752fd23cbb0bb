package dev.cleave.engine.guard;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Parameter;
import dev.cleave.api.Penalty;
import dev.cleave.api.Plugin;
import dev.cleave.api.internal.options.UnsetParameterException;
import dev.cleave.engine.loading.ClassPath;
import dev.cleave.engine.loading.LoadFaults;
import dev.cleave.engine.loading.PluginClassLoader;
import dev.cleave.engine.plugin.PluginException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls into a plugin, and puts the plugin's name on what goes wrong inside it. */
public final class PluginCaller {

    /** Thread pools wrap an exception once or twice; the limit only guards against a circle of causes. */
    private static final int DEEPEST_CAUSE = 8;

    private final String who;
    private final @Nullable Class<?> type;
    private volatile @Nullable PluginException latest;

    private PluginCaller(String who, @Nullable Class<?> type) {
        this.who = who;
        this.type = type;
    }

    /** Calls code that is no plugin, such as "the cost". */
    public PluginCaller(String who) {
        this(who, null);
    }

    /** Calls a penalty or a segmenter. */
    public static PluginCaller of(Plugin plugin) {
        String kind = plugin instanceof Penalty ? "penalty" : "algorithm";
        return new PluginCaller(kind + " '" + plugin.name() + "'", plugin.getClass());
    }

    /** Finds the parameter behind a failure, if the plugin read one that has neither a value nor a default. */
    public static Optional<Parameter<?>> unsetParameter(Plugin plugin, PluginException failure) {
        return failure.getCause() instanceof UnsetParameterException unset
                ? plugin.parameters().stream()
                        .filter(parameter -> parameter.name().equals(unset.parameter()))
                        .findFirst()
                : Optional.empty();
    }

    /** Returns the subject of the messages, such as "penalty 'l2'". */
    public String who() {
        return who;
    }

    /** Tells whether a failure that was just thrown is this plugin's own, and not another's that passed through it. */
    @SuppressWarnings("ReferenceEquality") // The very exception is meant.
    public boolean raised(PluginException failure) {
        return failure == latest;
    }

    /** Calls into the plugin, which must not answer null. */
    public <T> T call(String method, Supplier<@Nullable T> call) {
        T answer;
        try {
            answer = PluginClassLoader.within(type == null ? null : type.getClassLoader(), call);
        } catch (Throwable thrown) {
            throw thrown(thrown, "in " + method);
        }
        if (answer == null) {
            throw fault("returned null from " + method);
        }
        return answer;
    }

    /** Words a breach of the contract. */
    public PluginException fault(String what) {
        return raise(who + " " + what, null);
    }

    /**
     * Names the plugin in what it threw, which may be a checked exception if it is written in Kotlin or Scala. What
     * is not its fault passes, even if a thread pool has wrapped it.
     */
    public RuntimeException thrown(Throwable thrown, String where) {
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError full) {
                throw full;
            }
            if (cause instanceof InterruptedException) {
                Thread.currentThread().interrupt();
                return new CancellationException("interrupted");
            }
            if (cause instanceof PluginException
                    || cause instanceof InvalidDataException
                    || cause instanceof CancellationException) {
                return (RuntimeException) cause;
            }
        }
        if (thrown instanceof LinkageError && type != null) {
            // Classes load on first use, so a jar's fault may show only now.
            String jar = ClassPath.locationOf(type).map(path -> " of " + path).orElse("");
            return raise(who + jar + ", " + where + ", " + LoadFaults.explain(thrown), thrown);
        }
        return raise(who + " threw " + thrown + " " + where, thrown);
    }

    private PluginException raise(String message, @Nullable Throwable cause) {
        PluginException failure = new PluginException(message, cause);
        latest = failure;
        return failure;
    }

    /** Words a range of rows. */
    public static String rows(int from, int to) {
        return "rows [" + from + ", " + to + ")";
    }
}
