package dev.cleave.runner.delivery;

import dev.cleave.common.config.JobSpec;
import dev.cleave.library.output.Failure;
import dev.cleave.library.output.OutputFormat;
import dev.cleave.library.output.ResultWriter;
import dev.cleave.library.output.SeriesSummary;
import dev.cleave.library.output.Solved;
import dev.cleave.library.output.Summary;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One output. It starts with its first solved series, and keeps an error to itself so that other outputs go on. */
final class Document {

    private static final int BUFFER = 1 << 16;

    private final OutputFormat format;
    private final OutputStream target;
    private final List<JobSpec> jobs;
    private final List<SeriesSummary> solved = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private @Nullable OutputStream out;
    private @Nullable ResultWriter writer;
    private Optional<Exception> error = Optional.empty();

    Document(OutputFormat format, OutputStream target, List<JobSpec> jobs) {
        this.format = format;
        this.target = target;
        this.jobs = jobs;
    }

    void add(Solved series, SeriesSummary brief) {
        solved.add(brief);
        if (error.isPresent()) {
            return;
        }
        try {
            if (writer == null) {
                out = new BufferedOutputStream(target, BUFFER);
                writer = format.open(out, jobs);
            }
            writer.write(series);
        } catch (IOException | RuntimeException e) {
            fail(e);
        }
    }

    void add(Failure failure) {
        failures.add(failure);
    }

    void finish() {
        try {
            if (error.isEmpty() && writer != null && out != null) {
                writer.finish(new Summary(solved, failures));
                out.flush();
            }
        } catch (IOException | RuntimeException e) {
            fail(e);
        }
    }

    /** Why the document is not whole. */
    Optional<Exception> error() {
        return error;
    }

    private void fail(Exception thrown) {
        error = Optional.of(
                thrown instanceof UncheckedIOException && thrown.getCause() instanceof IOException io ? io : thrown);
    }
}
