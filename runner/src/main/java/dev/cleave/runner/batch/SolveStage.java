package dev.cleave.runner.batch;

import dev.cleave.api.Progress;
import dev.cleave.common.config.JobSpec;
import dev.cleave.common.config.Setting;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Result;
import dev.cleave.runner.input.NamedSeries;
import dev.cleave.runner.output.OutputFormat;
import dev.cleave.runner.output.OutputFormats;
import dev.cleave.runner.output.Solved;
import dev.cleave.runner.plan.Job;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Segments a series, and works out what the job's outputs will ask of the result. Thread-safe. */
public final class SolveStage {

    private final OutputFormats formats;

    @Inject
    SolveStage(OutputFormats formats) {
        this.formats = formats;
    }

    /** Whether a job's outputs show the strongest change of a series that has no other to be ranked against. */
    boolean ranksLoneSeries(Job job) {
        return formats.usedBy(job.spec()).stream().anyMatch(OutputFormat::ranksLoneSeries);
    }

    Solved solve(Cleave cleave, LoadedFile loaded, NamedSeries series, int threads, Progress progress) {
        JobSpec job = loaded.job().spec();
        Result result = cleave.segment(series.series(), job.request().threads(threads), progress);
        List<String> notes = new ArrayList<>(loaded.input().notes());
        notes.addAll(result.notes());
        SortedClasses.note(series.series(), result).ifPresent(notes::add);
        for (OutputFormat format : formats.usedBy(job)) {
            format.prepare(result);
        }
        boolean timed = job.settings().isOn(Setting.TIMINGS);
        return new Solved(
                loaded.origin(series.name(), series.group()),
                loaded.input().sha256(),
                series,
                result,
                notes,
                timed ? Optional.of(loaded.took()) : Optional.empty());
    }
}
