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
        return loaded(job, file, input, start);
    }

    /** Takes what was read since a time in nanoseconds, and reads the gate's candidate. */
    public LoadedFile loaded(Job job, InputFile file, Input input, long start) {
        JobSettings settings = job.spec().settings();
        Input rates = Counts.of(input, Failures.shown(file), settings);
        Input split = settings.isOn(Setting.EACH_COLUMN) ? ColumnSplit.of(rates) : rates;
        Optional<GatedFile> gated = job.gate()
                .map(gate -> gate.candidate()
                        .map(runs -> GatedFile.of(file.written(), split)
                                .against(
                                        InputReader.nameOf(runs),
                                        Counts.of(
                                                reader.readCandidate(runs, file.path(), job.input(), input),
                                                runs.toString(),
                                                settings)))
                        .orElseGet(() -> GatedFile.of(file.written(), split)));
        return new LoadedFile(job, file, split, gated, Duration.ofNanos(System.nanoTime() - start));
    }
}
