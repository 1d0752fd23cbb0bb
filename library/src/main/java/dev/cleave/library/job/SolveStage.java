package dev.cleave.library.job;

import dev.cleave.api.Progress;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.JobSpec;
import dev.cleave.common.config.Setting;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.output.EffectWords;
import dev.cleave.library.output.OutputFormat;
import dev.cleave.library.output.OutputFormats;
import dev.cleave.library.output.OwnChanges;
import dev.cleave.library.output.Review;
import dev.cleave.library.output.Solved;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Segments a series, and works out what the job's outputs will ask of the result. Thread-safe. */
public final class SolveStage {

    private final OutputFormats formats;

    public SolveStage(OutputFormats formats) {
        this.formats = formats;
    }

    /** Whether a job's outputs show the strongest change of a series that has no other to be ranked against. */
    public boolean ranksLoneSeries(Job job) {
        return formats.usedBy(job.spec()).stream().anyMatch(OutputFormat::ranksLoneSeries);
    }

    public Solved solve(Cleave cleave, LoadedFile loaded, NamedSeries series, int threads, Progress progress) {
        JobSpec job = loaded.job().spec();
        Request request = job.request().threads(threads);
        if (!job.settings().isOn(Setting.SORT)) {
            request = request.at(OwnChanges.rows(
                    job.settings().ownChangePoints(), series, series.series().size()));
        }
        Result result = cleave.segment(series.series(), request, progress);
        List<String> notes = new ArrayList<>(loaded.input().notes());
        notes.addAll(result.notes());
        SortedClasses.note(series.series(), result).ifPresent(notes::add);
        if (job.settings().has(Setting.K) && loaded.job().files().size() == 1) {
            BareK.note(
                            cleave,
                            job.request(),
                            series.series(),
                            result,
                            loaded.input().series())
                    .ifPresent(notes::add);
        }
        notes.addAll(new EffectWords(series).warnings(result.effects()));
        Review review = review(loaded, series, result);
        review.watched().ifPresent(watched -> notes.addAll(watched.notes()));
        for (OutputFormat format : formats.usedBy(job)) {
            format.prepare(result);
        }
        if (review.explains() && result.choice().isEmpty()) {
            notes.add("The options settle the number of segments, so there is no choice to explain.");
        }
        boolean timed = job.settings().isOn(Setting.TIMINGS);
        return new Solved(
                loaded.origin(series.name(), series.group()),
                loaded.input().sha256(),
                series,
                result,
                notes,
                timed ? Optional.of(loaded.took()) : Optional.empty(),
                review);
    }

    private static Review review(LoadedFile loaded, NamedSeries series, Result result) {
        JobSettings settings = loaded.job().spec().settings();
        // With a given k they are left out unless a setting is about them, since they can take as long as the search.
        boolean showsLevels = !settings.isPinned()
                || settings.has(Setting.FAIL_ON)
                || settings.has(Setting.MIN_CHANGE)
                || settings.has(Setting.LABEL);
        return new Review(
                showsLevels,
                settings.isOn(Setting.EXPLAIN),
                settings.minChange(),
                loaded.job()
                        .gate()
                        .map(gate -> gate.watch(
                                series,
                                loaded.origin(series.name(), series.group()).name(),
                                result,
                                loaded.gated().orElseThrow())),
                settings.has(Setting.AT)
                        ? Optional.of(OwnChanges.of(settings.ownChangePoints(), series, result))
                        : Optional.empty());
    }
}
