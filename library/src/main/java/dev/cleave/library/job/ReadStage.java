package dev.cleave.library.job;

import dev.cleave.common.config.Setting;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.format.InputReader;
import java.io.InputStream;
import java.time.Duration;

/** Reads a file of a job. Thread-safe. */
public final class ReadStage {

    private final InputReader reader;
    private final InputStream standardInput;

    public ReadStage(InputReader reader, InputStream standardInput) {
        this.reader = reader;
        this.standardInput = standardInput;
    }

    public LoadedFile read(Job job, InputFile file) {
        if (file.problem().isPresent()) {
            throw new InputException(file.problem().get());
        }
        long start = System.nanoTime();
        Input input = file.isStandardInput()
                ? reader.read(standardInput, file.name(), job.input())
                : reader.read(file.path(), job.input());
        boolean split = job.spec().settings().isOn(Setting.EACH_COLUMN);
        return new LoadedFile(
                job, file, split ? ColumnSplit.of(input) : input, Duration.ofNanos(System.nanoTime() - start));
    }
}
