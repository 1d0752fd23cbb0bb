package dev.cleave.library.embed;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Progress;
import dev.cleave.common.config.Config;
import dev.cleave.common.config.Faults;
import dev.cleave.common.config.FlagValues;
import dev.cleave.common.config.JobKeys;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.JobSpec;
import dev.cleave.common.config.Key;
import dev.cleave.engine.Cleave;
import dev.cleave.library.gate.Gate;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.format.InputReader;
import dev.cleave.library.job.Failures;
import dev.cleave.library.job.InputFile;
import dev.cleave.library.job.InputSpecs;
import dev.cleave.library.job.Job;
import dev.cleave.library.job.LoadedFile;
import dev.cleave.library.job.ReadStage;
import dev.cleave.library.job.SolveStage;
import dev.cleave.library.output.Failure;
import dev.cleave.library.output.Solved;
import dev.cleave.library.value.Analysis;
import dev.cleave.library.value.Columns;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** One job of an embedder, which goes through the command's own stages and keeps its results in memory. */
public record EmbeddedJob(Cleave engine, Formats formats, Job job) {

    /** Short series are solved side by side, in rounds of about so many rows. */
    private static final int ROUND = 50_000;

    /** A series' result, or why there is none. */
    private record Outcome(
            @Nullable Solved solved, @Nullable Failure failure) {}

    /** Checks an embedder's settings. */
    public static EmbeddedJob of(Cleave engine, Formats formats, String input, Map<String, List<String>> flags) {
        Faults faults = new Faults("");
        JobKeys keys = formats.keys();
        JobSpec spec = Config.ofJob(FlagValues.job(List.of(input), flags, keys, faults), keys, faults)
                .jobs(engine)
                .get(0);
        Job job = new Job(
                spec,
                InputSpecs.of(spec, faults),
                List.of(ReadDataset.inMemory(input)),
                List.of(),
                Map.of(),
                Gate.of(spec.settings(), Path.of(""), 1));
        faults.throwIfAny();
        return new EmbeddedJob(engine, formats, job);
    }

    public static InvalidDataException invalidData(String message, @Nullable Throwable cause) {
        InvalidDataException invalid = new InvalidDataException(message);
        invalid.initCause(cause);
        return invalid;
    }

    public ReadDataset read(Path path) {
        InputFile file = new InputFile(path.toString(), path, InputReader.nameOf(path), Optional.empty());
        return dataset(file, formats.reader().read(path, job.input()));
    }

    public ReadDataset read(String name, Columns table) {
        return dataset(
                ReadDataset.inMemory(name), InputReader.read(() -> new ColumnsTable(table, 0), name, job.input()));
    }

    public Analysis analyze(ReadDataset dataset, Progress progress) {
        LoadedFile loaded = new ReadStage(formats.reader(), InputStream.nullInputStream())
                .loaded(job, dataset.file(), dataset.preparedFor(job.spec().settings()), System.nanoTime());
        List<Solved> solved = new ArrayList<>();
        List<Failure> failures = new ArrayList<>(loaded.failures());
        for (Outcome outcome : solveAll(loaded, progress)) {
            Optional.ofNullable(outcome.solved).ifPresent(solved::add);
            Optional.ofNullable(outcome.failure).ifPresent(failures::add);
        }
        if (solved.isEmpty()) {
            throw invalidData(failures.get(0).message(), null);
        }
        List<Path> read = new ArrayList<>(List.of(dataset.file().path()));
        job.gate().ifPresent(gate -> {
            read.addAll(gate.files());
            gate.misnamed(solved.stream()
                            .flatMap(one -> one.review().watched().stream())
                            .toList())
                    .filter(fault -> failures.isEmpty())
                    .ifPresent(fault -> {
                        throw new IllegalArgumentException(fault);
                    });
        });
        Analysis analysis = new SolvedAnalysis(
                List.copyOf(solved), List.copyOf(failures), List.of(job.spec()), formats.outputs(), List.copyOf(read));
        writeOutputs(analysis);
        return analysis;
    }

    private ReadDataset dataset(InputFile file, Input input) {
        JobSettings settings = job.spec().settings();
        Input whole = ReadStage.converted(input, file, settings);
        return new ReadDataset(file, whole, ReadStage.split(whole, settings), Optional.of(settings));
    }

    /**
     * The command's scheduler would not serve: this starts no threads of its own, and a long series stays on the caller's
     * thread, so that an interrupt or whatever the progress throws stops it.
     */
    private List<Outcome> solveAll(LoadedFile loaded, Progress progress) {
        List<NamedSeries> all = loaded.input().series();
        int cores = Runtime.getRuntime().availableProcessors();
        if (all.size() == 1) {
            return List.of(solve(loaded, all.get(0), cores, progress));
        }
        List<Outcome> outcomes = new ArrayList<>();
        while (outcomes.size() < all.size()) {
            int from = outcomes.size();
            int to = from + 1;
            for (long rows = all.get(from).series().size(); to < all.size(); to++) {
                rows += all.get(to).series().size();
                if (rows > ROUND) {
                    break;
                }
            }
            if (to - from == 1) {
                outcomes.add(solve(loaded, all.get(from), cores, part -> progress.report((from + part) / all.size())));
            } else {
                outcomes.addAll(all.subList(from, to).parallelStream()
                        .map(series -> solve(loaded, series, 1, Progress.NONE))
                        .toList());
            }
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the analysis was interrupted");
            }
            progress.report((double) to / all.size());
        }
        return outcomes;
    }

    private Outcome solve(LoadedFile loaded, NamedSeries series, int threads, Progress progress) {
        try {
            return new Outcome(
                    new SolveStage(formats.outputs()).solve(engine, loaded, series, threads, progress), null);
        } catch (InvalidDataException bad) {
            return new Outcome(null, Failures.of(loaded, series, bad));
        }
    }

    private void writeOutputs(Analysis analysis) {
        for (Key output : job.spec().settings().outputs()) {
            try {
                analysis.write(
                        output.key(),
                        Path.of(job.spec().settings().texts(output).get(0)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
