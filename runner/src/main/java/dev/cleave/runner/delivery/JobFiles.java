package dev.cleave.runner.delivery;

import dev.cleave.library.files.AtomicFile;
import dev.cleave.library.files.Locations;
import dev.cleave.library.job.Job;
import dev.cleave.library.output.Failure;
import dev.cleave.library.output.OutputFormat;
import dev.cleave.library.output.OutputFormats;
import dev.cleave.library.output.SeriesSummary;
import dev.cleave.library.output.Solved;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The files of one job. None is replaced until all are whole, and none at all if the job solved nothing. */
public final class JobFiles {

    private record Output(Path path, AtomicFile file, Document document) {}

    private final Job job;
    private final Terminal terminal;
    private final List<Output> outputs = new ArrayList<>();
    private final Map<String, String> inputHashes = new LinkedHashMap<>();
    private boolean anyFailed;

    public JobFiles(Job job, OutputFormats formats, Terminal terminal) {
        this.job = job;
        this.terminal = terminal;
        job.outputs().forEach((setting, path) -> {
            AtomicFile file = new AtomicFile(path);
            OutputFormat format = formats.named(setting.key());
            outputs.add(new Output(path, file, new Document(format, file, List.of(job.spec()))));
        });
    }

    public Job job() {
        return job;
    }

    /** The SHA-256 of each input as it was read, by its written path. */
    public Map<String, String> inputHashes() {
        return inputHashes;
    }

    public boolean anyFailed() {
        return anyFailed;
    }

    public void add(Solved series, SeriesSummary brief) {
        inputHashes.put(series.origin().file(), series.sha256());
        outputs.forEach(output -> output.document().add(series, brief));
    }

    public void add(Failure failure) {
        anyFailed = true;
        outputs.forEach(output -> output.document().add(failure));
    }

    /** Puts the files in place, and says whether that went well. */
    public boolean finish() {
        if (outputs.isEmpty()) {
            return true;
        }
        String paths = outputs.stream().map(output -> output.path().toString()).collect(Collectors.joining(", "));
        if (inputHashes.isEmpty()) {
            terminal.note(job.prefix() + "nothing was segmented, so nothing was written to " + paths);
            return true;
        }
        boolean written =
                outputs.stream().allMatch(this::seal) && outputs.stream().allMatch(this::commit);
        if (written) {
            terminal.say(job.prefix() + "wrote " + paths);
        }
        for (Output output : outputs) {
            try {
                output.file().close();
            } catch (IOException e) {
                terminal.note("a draft is left beside " + output.path() + ": " + Locations.explain(e));
            }
        }
        outputs.clear();
        return written;
    }

    private boolean seal(Output output) {
        output.document().finish();
        if (output.document().error().isPresent()) {
            Exception cause = output.document().error().get();
            return ClosedPipe.caused(cause) || failed(output, cause);
        }
        try {
            output.file().seal();
            return true;
        } catch (IOException e) {
            return failed(output, e);
        }
    }

    private boolean commit(Output output) {
        try {
            output.file().commit();
            return true;
        } catch (IOException e) {
            return failed(output, e);
        }
    }

    private boolean failed(Output output, Exception cause) {
        String reason =
                cause instanceof IOException io ? Locations.explain(io) : cause.toString() + " (--debug shows where)";
        terminal.error(job.prefix() + "cannot write " + output.path() + ": " + reason
                + "; any earlier file there is untouched, so fix that and run again");
        terminal.trace(cause);
        return false;
    }
}
