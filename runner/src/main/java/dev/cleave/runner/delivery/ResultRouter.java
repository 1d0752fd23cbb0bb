package dev.cleave.runner.delivery;

import dev.cleave.common.config.JobSpec;
import dev.cleave.engine.InvalidRequestException;
import dev.cleave.runner.files.Locations;
import dev.cleave.runner.output.ClosedPipe;
import dev.cleave.runner.output.Failure;
import dev.cleave.runner.output.OutputFormats;
import dev.cleave.runner.output.SeriesSummary;
import dev.cleave.runner.output.Solved;
import dev.cleave.runner.output.Terminal;
import dev.cleave.runner.plan.Job;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes what a run finds, in order and on one thread, to the jobs' files, standard output and standard error. */
public final class ResultRouter {

    private static final int MOST_NOTES = 20;

    private final Terminal terminal;
    private final Document printed;
    private final boolean printsTable;
    private final boolean writesFiles;
    private int notes;
    private boolean anySolved;
    private boolean anyFailed;
    private boolean anyRefused;

    public ResultRouter(List<Job> jobs, String format, OutputFormats formats, Terminal terminal) {
        this.terminal = terminal;
        this.printsTable = format.equals(JobSpec.TABLE);
        this.writesFiles = jobs.stream().anyMatch(job -> !job.outputs().isEmpty());
        this.printed = new Document(
                formats.named(format),
                terminal.out(),
                jobs.stream().filter(this::reachesScreen).map(Job::spec).toList());
    }

    /** Whether more work would be in vain, as after {@code cleave ... | head}. */
    public boolean hasNoReader() {
        return !writesFiles && printed.error().isPresent();
    }

    /** Shows the first few notes only, since ten thousand groups may each have one. */
    public void note(String note) {
        if (++notes <= MOST_NOTES) {
            terminal.note(note);
        }
    }

    /**
     * Takes a solved series.
     *
     * @param fileNotes how many of its notes are about its file, and have been shown
     */
    public void add(JobFiles files, Solved series, SeriesSummary brief, int fileNotes) {
        anySolved = true;
        series.notes().stream()
                .skip(fileNotes)
                .forEach(note -> note(series.origin().title() + ": " + note));
        files.add(series, brief);
        if (reachesScreen(files.job())) {
            printed.add(series, brief);
        }
    }

    public void add(JobFiles files, Failure failure, @Nullable RuntimeException cause) {
        if (cause instanceof InvalidRequestException) {
            anyRefused = true;
        } else {
            anyFailed = true;
        }
        terminal.error(files.job().prefix() + failure.message());
        if (cause != null) {
            terminal.trace(cause);
        }
        files.add(failure);
        if (reachesScreen(files.job())) {
            printed.add(failure);
        }
    }

    /** Ends a job, and says whether all of it went well. */
    public boolean finish(JobFiles files) {
        boolean written = files.finish();
        anyFailed |= !written;
        return written && !files.anyFailed();
    }

    public Outcome finish() {
        if (notes > MOST_NOTES) {
            terminal.note("and " + (notes - MOST_NOTES) + " more; the JSON has every series' notes");
        }
        printed.finish();
        printed.error().ifPresent(this::printingFailed);
        if (anyFailed || (anyRefused && anySolved)) {
            return Outcome.FAILED;
        }
        return anyRefused ? Outcome.MISCONFIGURED : Outcome.DONE;
    }

    /** The table ranks every job's series, even those that it does not show. */
    private boolean reachesScreen(Job job) {
        return printsTable || job.spec().printed().isPresent();
    }

    private void printingFailed(Exception cause) {
        String reason = cause instanceof IOException io ? Locations.explain(io) : cause.toString();
        if (!ClosedPipe.caused(cause)) {
            anyFailed = true;
            terminal.error("cannot write to standard output: " + reason);
            terminal.trace(cause);
        }
    }
}
