package dev.cleave.runner.batch;

import dev.cleave.common.config.Setting;
import dev.cleave.library.embed.Formats;
import dev.cleave.library.job.Job;
import dev.cleave.library.job.ReadStage;
import dev.cleave.library.job.SolveStage;
import dev.cleave.library.output.OutputFormats;
import dev.cleave.runner.delivery.JobFiles;
import dev.cleave.runner.delivery.Outcome;
import dev.cleave.runner.delivery.ResultRouter;
import dev.cleave.runner.delivery.ResumeStamps;
import dev.cleave.runner.delivery.Terminal;
import dev.cleave.runner.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs a plan: read, bind, solve, write. */
public final class Batch {

    private final ReadStage reading;

    private final OutputFormats formats;
    private final Terminal terminal;

    public Batch(ReadStage reading, OutputFormats formats, Terminal terminal) {
        this.reading = reading;

        this.formats = formats;
        this.terminal = terminal;
    }

    /** The same with the formats that a configuration's plugins add. */
    public Batch with(Formats more) {
        return new Batch(reading.with(more.reader()), more.outputs(), terminal);
    }

    /**
     * Runs every job, whatever becomes of the others.
     *
     * @param stamps record the jobs that are done, and know which of them to skip
     */
    public Outcome run(Plan plan, int threads, Optional<ResumeStamps> stamps) throws InterruptedException {
        List<Job> jobs = new ArrayList<>();
        for (Job job : plan.jobs()) {
            for (Setting ofGate : List.of(Setting.LAST, Setting.SINCE, Setting.FDR, Setting.ACCEPTED)) {
                if (job.gate().isEmpty() && job.spec().settings().has(ofGate)) {
                    terminal.note(job.prefix() + ofGate.flagName() + " has no effect without --fail-on");
                }
            }
            if (stamps.isPresent() && stamps.get().skips(job)) {
                terminal.say(job.prefix() + "skipped, since nothing has changed");
            } else {
                jobs.add(job);
            }
        }
        ResultRouter results = new ResultRouter(jobs, plan.printed(), formats, terminal);
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread worker = new Thread(task, "cleave-worker");
            worker.setDaemon(true);
            return worker;
        });
        try (ProgressMeter meter = ProgressMeter.start(terminal)) {
            List<JobFiles> files = jobs.stream()
                    .map(job -> new JobFiles(job, formats, terminal))
                    .toList();
            new Scheduler(reading, new SolveStage(formats), plan.cleave(), results, meter, pool, threads)
                    .run(files, done -> {
                        if (results.finish(done)) {
                            stamps.ifPresent(kept -> kept.record(done, terminal));
                        }
                    });
        } finally {
            pool.shutdownNow();
        }
        return results.finish();
    }
}
