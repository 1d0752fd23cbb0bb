package dev.cleave.engine;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Penalty;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmenter;
import dev.cleave.api.Series;
import dev.cleave.engine.guard.RunMonitor;
import dev.cleave.engine.loading.Catalog;
import dev.cleave.engine.loading.Discovery;
import dev.cleave.engine.plugin.Installed;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.engine.request.RequestCheck;
import dev.cleave.engine.request.SettingException;
import dev.cleave.engine.request.SettingFault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;

/**
 * The engine: {@code Cleave.standard().segment(values, Request.segments(5).penalty("l1"))}. Immutable and thread-safe;
 * make one and share it. It never prints and never exits.
 */
public final class Cleave {

    private final Catalog<Penalty> penalties;
    private final Catalog<Segmenter> segmenters;

    private final Executor executor;

    private Cleave(Discovery found, Executor executor) {
        this.executor = executor;
        this.penalties = found.penalties();
        this.segmenters = found.segmenters();
    }

    /**
     * {@return an engine with the plugins on the class path or module path, the built-in ones among them}
     *
     * @throws PluginException if one is broken, or two share a name
     */
    public static Cleave standard() {
        return builder().build();
    }

    /** {@return a builder for an engine that has the {@link #standard()} plugins and more} */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Segments one column of numbers. See {@link #segment(Series, Request, Progress)}.
     *
     * @param values a value for each row; NaN if it is missing
     * @param request what to compute
     * @return the verified result
     */
    public Result segment(double[] values, Request request) {
        return segment(Series.of(values), request);
    }

    /**
     * Segments a series. See {@link #segment(Series, Request, Progress)}.
     *
     * @param series the rows
     * @param request what to compute
     * @return the verified result
     */
    public Result segment(Series series, Request request) {
        return segment(series, request, Progress.NONE);
    }

    /**
     * Segments a series and reports progress.
     *
     * @param series the rows
     * @param request what to compute
     * @param progress called by one thread at a time, with fractions that never fall; whatever it throws stops the run
     *     and is thrown from here
     * @return the verified result
     * @throws InvalidRequestException if {@link #check} finds faults, or the algorithm needs a law that the cost lacks
     * @throws InvalidDataException if the series has a bad value or too few rows, or the work does not fit in the heap
     * @throws PluginException if the penalty or the segmenter breaks its contract
     * @throws CancellationException if the calling thread is interrupted; it stays so
     */
    public Result segment(Series series, Request request, Progress progress) {
        requireValid(check(request));
        return run(request, series.size(), progress, pipeline -> pipeline.segment(series));
    }

    /**
     * Segments rows that are known only by their cost. See {@link #segment(SegmentCost, int, Request, Progress)}.
     *
     * @param cost the cost of any segment
     * @param length the number of rows
     * @param request what to compute, without a penalty, scale or sort
     * @return the verified result
     */
    public Result segment(SegmentCost cost, int length, Request request) {
        return segment(cost, length, request, Progress.NONE);
    }

    /**
     * Segments rows that are known only by their cost, and otherwise behaves as {@link #segment(Series, Request,
     * Progress)}. A lambda counts as {@linkplain SegmentCost#law() monotone}.
     *
     * @param cost the cost of any segment
     * @param length the number of rows
     * @param request what to compute, without a penalty, scale or sort
     * @param progress receives the progress, and may stop the run
     * @return the verified result
     */
    public Result segment(SegmentCost cost, int length, Request request, Progress progress) {
        requireValid(faults(RequestCheck.forCost(request.settings(), segmenters)));
        if (length < 1) {
            throw new InvalidDataException("the length must be 1 or more, found " + length);
        }
        Objects.requireNonNull(cost, "cost");
        return run(request, length, progress, pipeline -> pipeline.segment(cost, length));
    }

    /**
     * Prepares a series once, for many k and prices.
     *
     * @param series the rows
     * @param request gives every setting but the k or the price; an {@link Request#automatic} one has the penalty, seasons, scale and
     *     minimum length chosen now, and spikes then count like other rows
     * @return the series with its penalty bound
     */
    public BoundSeries bind(Series series, Request request) {
        return new BoundSeries(this, run(request, series.size(), pipeline -> pipeline.bind(series)));
    }

    /**
     * Checks a request for a series without any data.
     *
     * @param request the request
     * @return all its faults; none if it is valid
     */
    public List<Fault> check(Request request) {
        return faults(RequestCheck.forSeries(request.settings(), penalties, segmenters));
    }

    /** {@return the penalties, in order of name} */
    public List<Installed<Penalty>> penalties() {
        return penalties.all();
    }

    /** {@return the segmenters, in order of name} */
    public List<Installed<Segmenter>> segmenters() {
        return segmenters.all();
    }

    /** Checks a request for a series, and runs it unwatched. */
    <T> T run(Request request, int length, Function<Pipeline, T> work) {
        requireValid(check(request));
        return run(request, length, Progress.NONE, work);
    }

    private <T> T run(Request request, int length, Progress progress, Function<Pipeline, T> work) {
        try (RunMonitor monitor = new RunMonitor(
                Objects.requireNonNull(progress, "progress"), request.settings().timeLimit())) {
            monitor.report(0);
            try {
                return work.apply(new Pipeline(penalties, segmenters, request.settings(), monitor, executor));
            } catch (SettingException refused) {
                throw new InvalidRequestException(faults(List.of(refused.fault())));
            } catch (PluginException failure) {
                // A plugin is not to blame for what the listener threw through it.
                monitor.check();
                throw failure;
            }
        } catch (OutOfMemoryError full) {
            InvalidDataException tooLarge = new InvalidDataException("out of memory on " + length
                    + " rows, in a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MiB; give Java more with -Xmx"
                    + " (for the command, in JAVA_OPTS), or use fewer rows, columns or segments");
            tooLarge.initCause(full);
            throw tooLarge;
        }
    }

    private static List<Fault> faults(List<SettingFault> found) {
        return found.stream().map(Fault::new).toList();
    }

    private static void requireValid(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new InvalidRequestException(faults);
        }
    }

    /** Collects the plugins of an engine. Not thread-safe. */
    public static final class Builder {

        private final List<Penalty> penalties = new ArrayList<>();
        private final List<Segmenter> segmenters = new ArrayList<>();
        private final List<Path> paths = new ArrayList<>();
        private ClassLoader loader = Discovery.defaultLoader();

        private Executor executor = ForkJoinPool.commonPool();

        private Builder() {}

        /**
         * Adds a penalty.
         *
         * @param penalty one whose name no other has; it replaces a standard one of the same class
         * @return this builder
         */
        public Builder penalty(Penalty penalty) {
            penalties.add(Objects.requireNonNull(penalty, "penalty"));
            return this;
        }

        /**
         * Adds a segmenter.
         *
         * @param segmenter one whose name no other has; it replaces a standard one of the same class
         * @return this builder
         */
        public Builder segmenter(Segmenter segmenter) {
            segmenters.add(Objects.requireNonNull(segmenter, "segmenter"));
            return this;
        }

        /**
         * Adds the plugins in a jar or a folder. In a folder, each jar is a plugin, and so is each subfolder that holds
         * a plugin's jar with its dependencies. Each gets a class loader that shares only the API and the JDK.
         *
         * @param path the jar or folder
         * @return this builder
         */
        public Builder plugins(Path path) {
            paths.add(Objects.requireNonNull(path, "path"));
            return this;
        }

        /**
         * Chooses where the standard plugins are looked for. The default is the thread's context class loader or, if
         * that does not see the API, the engine's.
         *
         * @param loader a loader that sees the same API classes as the engine
         * @return this builder
         */
        public Builder classLoader(ClassLoader loader) {
            this.loader = Objects.requireNonNull(loader, "loader");
            return this;
        }

        /**
         * Chooses where a run's threads beyond the calling one come from, up to {@link Request#threads}. The default is the
         * common fork-join pool. The caller does whatever the executor refuses or has not started, so a full one stalls nothing.
         *
         * @param executor the engine never shuts it down
         * @return this builder
         */
        public Builder executor(Executor executor) {
            this.executor = Objects.requireNonNull(executor, "executor");
            return this;
        }

        /**
         * {@return the engine}
         *
         * @throws PluginException with a line for each plugin that is broken or shares a name
         */
        public Cleave build() {
            Discovery found = new Discovery().addServices(loader).addInstances(penalties, segmenters);
            paths.forEach(found::addPath);
            return new Cleave(found, executor);
        }
    }
}
