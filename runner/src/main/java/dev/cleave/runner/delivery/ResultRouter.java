package dev.cleave.runner.delivery;

import dev.cleave.common.config.JobSpec;
import dev.cleave.engine.InvalidRequestException;
import dev.cleave.library.files.Locations;
import dev.cleave.library.gate.Gate;
import dev.cleave.library.gate.Watched;
import dev.cleave.library.job.Job;
import dev.cleave.library.output.Failure;
import dev.cleave.library.output.OutputFormats;
import dev.cleave.library.output.SeriesSummary;
import dev.cleave.library.output.Solved;
import dev.cleave.library.output.Summary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes what a run finds, in order and on one thread, to the jobs' files, standard output and standard error. */
public final class ResultRouter {

    private static final int MOST_NOTES = 20;

    private final Terminal terminal;
    private final Document printed;
    private final boolean printsTable;
    /** Whether the run has a use besides what it prints. */
    private final boolean hasOtherUse;
    /** Those of the current job, if it has a gate. */
    private final List<SeriesSummary> gated = new ArrayList<>();

    private boolean anyGateFailed;
    private int notes;
    private boolean anySolved;
    private boolean anyFailed;
    private boolean anyRefused;
    private boolean anyMisnamed;

    public ResultRouter(List<Job> jobs, String format, OutputFormats formats, Terminal terminal) {
        this.terminal = terminal;
        this.printsTable = format.equals(JobSpec.TABLE);
        this.hasOtherUse = jobs.stream()
                .anyMatch(job -> !job.outputs().isEmpty() || job.gate().isPresent());
        this.printed = new Document(
                formats.named(format),
                terminal.out(),
                jobs.stream().filter(this::reachesScreen).map(Job::spec).toList());
    }

    /** Whether more work would be in vain, as after {@code cleave ... | head}. */
    public boolean hasNoReader() {
        return !hasOtherUse && printed.error().isPresent();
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
        List<String> ofVerdict =
                printsTable ? brief.watched().map(Watched::notes).orElse(List.of()) : List.of();
        series.notes().stream()
                .skip(fileNotes)
                .filter(note -> !ofVerdict.contains(note))
                .forEach(note -> note(series.origin().title() + ": " + note));
        files.add(series, brief);
        brief.watched().ifPresent(watched -> gated.add(brief));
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
        files.job().gate().ifPresent(gate -> judge(files, gate));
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
        if (anyRefused || anyMisnamed) {
            return Outcome.MISCONFIGURED;
        }
        return anyGateFailed ? Outcome.GATE_FAILED : Outcome.DONE;
    }

    private void judge(JobFiles files, Gate gate) {
        String prefix = files.job().prefix();
        Optional<String> misnamed = gate.misnamed(
                gated.stream().flatMap(series -> series.watched().stream()).toList());
        if (misnamed.isPresent() && !files.anyFailed()) {
            anyMisnamed = true;
            terminal.error(prefix + misnamed.get());
        }
        new Summary(gated, List.of())
                .verdict()
                .filter(verdict -> !verdict.passes())
                .ifPresent(verdict -> {
                    anyGateFailed = true;
                    if (!printsTable) {
                        terminal.say(prefix + verdict.headline());
                    }
                });
        gated.clear();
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
