package dev.cleave.library.job;

import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.Setting;
import dev.cleave.library.gate.GatedFile;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.format.InputReader;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;

/** Reads a file of a job. Thread-safe. */
public final class ReadStage {

    private final InputReader reader;
    private final InputStream standardInput;

    public ReadStage(InputReader reader, InputStream standardInput) {
        this.reader = reader;
        this.standardInput = standardInput;
    }

    public ReadStage with(InputReader other) {
        return new ReadStage(other, standardInput);
    }

    public LoadedFile read(Job job, InputFile file) {
        if (file.problem().isPresent()) {
            throw new InputException(file.problem().get());
        }
        long start = System.nanoTime();
        Input input = file.isStandardInput()
                ? reader.read(standardInput, file.name(), job.input())
                : reader.read(file.path(), job.input());
        JobSettings settings = job.spec().settings();
        return loaded(job, file, split(converted(input, file, settings), settings), start);
    }

    /** Turns trials or events into rates, if the settings ask for that. */
    public static Input converted(Input input, InputFile file, JobSettings settings) {
        return Counts.of(input, Failures.shown(file), settings);
    }

    /** Makes every column a series, if the settings ask for that. */
    public static Input split(Input input, JobSettings settings) {
        return settings.isOn(Setting.EACH_COLUMN) ? ColumnSplit.of(input) : input;
    }

    /** Takes the series that were read since a time in nanoseconds, and reads the gate's candidate. */
    public LoadedFile loaded(Job job, InputFile file, Input input, long start) {
        Optional<GatedFile> gated = job.gate().map(gate -> {
            GatedFile history = GatedFile.of(file.written(), input, job.input(), gate);
            return gate.candidate()
                    .map(runs -> history.against(
                            InputReader.nameOf(runs),
                            Counts.of(
                                    reader.readCandidate(runs, file.path(), job.input(), input),
                                    runs.toString(),
                                    job.spec().settings()),
                            input.schema()))
                    .orElse(history);
        });
        return new LoadedFile(job, file, input, gated, Duration.ofNanos(System.nanoTime() - start));
    }
}
