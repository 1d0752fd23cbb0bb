package dev.cleave.runner.batch;

import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.library.files.RealPaths;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.job.Failures;
import dev.cleave.library.job.InputFile;
import dev.cleave.library.job.LoadedFile;
import dev.cleave.library.job.ReadStage;
import dev.cleave.library.job.SolveStage;
import dev.cleave.library.output.Failure;
import dev.cleave.library.output.SeriesSummary;
import dev.cleave.library.output.Solved;
import dev.cleave.runner.delivery.JobFiles;
import dev.cleave.runner.delivery.ResultRouter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the cores busy within the heap. Small files are read ahead, and small series are solved side by side on a
 * thread each. A large series runs alone and gets all the threads.
 */
final class Scheduler {

    /** Generous for what a penalty and a search keep. */
    private static final double BYTES_PER_VALUE = 400;

    /** A file is read ahead only if this many of its size fit in the heap for each thread. */
    private static final long READ_AHEAD_MARGIN = 256;

    private static final int SERIES_AHEAD_PER_THREAD = 64;

    private record Source(JobFiles files, InputFile file, boolean isLast) {}

    /** A file's contents, or why there are none. */
    private record Read(
            @Nullable LoadedFile loaded, @Nullable RuntimeException failure) {}

    private final ReadStage reading;
    private final SolveStage solving;
    private final Cleave cleave;
    private final ResultRouter results;
    private final ProgressMeter meter;
    private final ExecutorService pool;
    private final OrderedWork work;
    private final int threads;
    private final long heap = Runtime.getRuntime().maxMemory();

    Scheduler(
            ReadStage reading,
            SolveStage solving,
            Cleave cleave,
            ResultRouter results,
            ProgressMeter meter,
            ExecutorService pool,
            int threads) {
        this.reading = reading;
        this.solving = solving;
        this.cleave = cleave;
        this.results = results;
        this.meter = meter;
        this.pool = pool;
        this.work = new OrderedWork(pool);
        this.threads = threads;
    }

    void run(List<JobFiles> jobs, Consumer<JobFiles> whenDone) throws InterruptedException {
        List<Source> sources = new ArrayList<>();
        for (JobFiles job : jobs) {
            for (Iterator<InputFile> files = job.job().files().iterator(); files.hasNext(); ) {
                sources.add(new Source(job, files.next(), !files.hasNext()));
            }
        }
        Deque<Future<Read>> reads = new ArrayDeque<>();
        for (int next = 0; next < sources.size() && !results.hasNoReader(); next++) {
            Source source = sources.get(next);
            if (reads.isEmpty() && isLarge(source.file())) {
                work.finishAll();
            }
            for (int ahead = next + reads.size(); ahead < sources.size() && reads.size() <= threads; ahead++) {
                Source later = sources.get(ahead);
                if (ahead > next && !isSmall(later.file())) {
                    break;
                }
                reads.add(pool.submit(() -> read(later)));
            }
            take(source, work.await(reads.remove()), sources.size());
            if (source.isLast()) {
                work.then(() -> whenDone.accept(source.files()));
            }
        }
        if (!results.hasNoReader()) {
            work.finishAll();
        }
    }

    private boolean isSmall(InputFile file) {
        return !RealPaths.isStream(file.path())
                && !file.isStandardInput()
                && file.path().toFile().length() <= heap / READ_AHEAD_MARGIN / threads;
    }

    /** Such a file gets the heap to itself. */
    private boolean isLarge(InputFile file) {
        return file.path().toFile().length() > heap / 16;
    }

    private Read read(Source source) {
        try {
            return new Read(reading.read(source.files().job(), source.file()), null);
        } catch (RuntimeException e) {
            return new Read(null, e);
        }
    }

    private void take(Source source, Read read, int fileCount) throws InterruptedException {
        JobFiles files = source.files();
        RuntimeException failure = read.failure();
        if (failure != null) {
            meter.task(1.0 / fileCount).report(1);
            work.then(() -> results.add(files, Failures.of(files.job(), source.file(), failure), failure));
        }
        LoadedFile loaded = read.loaded();
        if (loaded == null) {
            return;
        }
        Input input = loaded.input();
        List<String> notes = input.notes();
        work.then(() -> notes.forEach(results::note));
        for (Failure unread : loaded.failures()) {
            work.then(() -> results.add(files, unread, null));
        }
        long count = (long) fileCount * input.series().size();
        boolean ranked = count + input.failures().size() > 1 || solving.ranksLoneSeries(files.job());
        double rows =
                input.series().stream().mapToLong(each -> each.series().size()).sum();
        for (NamedSeries series : input.series()) {
            if (results.hasNoReader()) {
                return;
            }
            double share = shareOfRoom(series.series());
            int own = (int) Math.max(1, Math.min(threads, threads * Math.max(share, 1.0 / count)));
            Progress progress = meter.task(series.series().size() / rows / fileCount);
            work.submit(share, () -> solve(files, loaded, series, own, ranked, progress));
        }
    }

    private double shareOfRoom(Series series) {
        double bytes = BYTES_PER_VALUE * series.size() * series.columnCount();
        return Math.max(bytes / heap, 1.0 / SERIES_AHEAD_PER_THREAD / threads);
    }

    private Runnable solve(
            JobFiles files, LoadedFile loaded, NamedSeries series, int own, boolean ranked, Progress progress) {
        try {
            Solved solved = solving.solve(cleave, loaded, series, own, progress);
            SeriesSummary brief = ranked ? SeriesSummary.of(solved) : SeriesSummary.unranked(solved);
            int fileNotes = loaded.input().notes().size();
            return () -> results.add(files, solved, brief, fileNotes);
        } catch (RuntimeException e) {
            Failure failure = Failures.of(loaded, series, e);
            progress.report(1);
            return () -> results.add(files, failure, e);
        }
    }
}
