package dev.cleave.library.embed;

import dev.cleave.common.config.JobSpec;
import dev.cleave.engine.Result;
import dev.cleave.library.files.AtomicFile;
import dev.cleave.library.files.RealPaths;
import dev.cleave.library.output.Failure;
import dev.cleave.library.output.OutputFormat;
import dev.cleave.library.output.OutputFormats;
import dev.cleave.library.output.ResultWriter;
import dev.cleave.library.output.SeriesSummary;
import dev.cleave.library.output.Solved;
import dev.cleave.library.output.Summary;
import dev.cleave.library.value.Analysis;
import dev.cleave.library.value.GateVerdict;
import dev.cleave.library.value.LabelledSeries;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Solved series, as an embedder or an output plugin sees them.
 *
 * @param read the files that no output may replace
 */
record SolvedAnalysis(
        List<Solved> solved, List<Failure> failed, List<JobSpec> jobs, OutputFormats formats, List<Path> read)
        implements Analysis {

    private record ItemView(LabelledSeries input, Result result, List<String> notes) implements Item {}

    @Override
    public List<Item> items() {
        return solved.stream()
                .<Item>map(one -> new ItemView(
                        new SeriesView(one.origin().name(), one.input()), one.result(), List.copyOf(one.notes())))
                .toList();
    }

    @Override
    public List<String> failures() {
        return failed.stream().map(Failure::message).toList();
    }

    @Override
    public Optional<GateVerdict> verdict() {
        return summary(false).verdict().map(found -> new VerdictView(found, found.passes() && failed.isEmpty()));
    }

    @Override
    public void write(String format, Path file) throws IOException {
        for (Path input : read) {
            if (RealPaths.of(input).equals(RealPaths.of(file))) {
                throw new IllegalArgumentException(
                        "cannot write the " + format + " to " + file + ": it is an input; choose another path");
            }
        }
        try (AtomicFile draft = new AtomicFile(file)) {
            write(format, draft);
            draft.seal();
            draft.commit();
        }
    }

    @Override
    public void write(String name, OutputStream out) throws IOException {
        OutputFormat format = formats.named(name);
        OutputStream buffered = new BufferedOutputStream(out);
        ResultWriter writer = format.open(buffered, jobs);
        for (Solved one : solved) {
            writer.write(one);
        }
        writer.finish(summary(solved.size() + failed.size() > 1 || format.ranksLoneSeries()));
        buffered.flush();
    }

    @Override
    public String toString() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            write(JobSpec.TABLE, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString(StandardCharsets.UTF_8);
    }

    private Summary summary(boolean ranked) {
        return new Summary(
                solved.stream()
                        .map(ranked ? SeriesSummary::of : SeriesSummary::unranked)
                        .toList(),
                failed);
    }
}
