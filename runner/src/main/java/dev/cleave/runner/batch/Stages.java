package dev.cleave.runner.batch;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Progress;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.Setting;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.InvalidRequestException;
import dev.cleave.engine.Result;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.runner.input.Input;
import dev.cleave.runner.input.InputException;
import dev.cleave.runner.input.NamedSeries;
import dev.cleave.runner.input.format.InputReader;
import dev.cleave.runner.output.Failure;
import dev.cleave.runner.output.Origin;
import dev.cleave.runner.output.Solved;
import dev.cleave.runner.plan.InputFile;
import dev.cleave.runner.plan.Job;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The steps that run on the pool: reading a file, and binding and solving a series. Thread-safe. */
public final class Stages {

    /** A file that has been read. */
    record Loaded(Job job, InputFile file, Input input, Duration took) {

        Origin origin(String name, List<String> group) {
            String own = job.files().size() > 1 ? file.name() + "/" + name : name;
            return new Origin(group.isEmpty() ? file.name() : own, job.spec().name(), file.written(), group);
        }
    }

    private final InputReader reader;
    private final InputStream standardInput;
    private final Cleave cleave;

    @Inject
    Stages(InputReader reader, InputStream standardInput, Cleave cleave) {
        this.reader = reader;
        this.standardInput = standardInput;
        this.cleave = cleave;
    }

    Loaded read(Job job, InputFile file) {
        if (file.problem().isPresent()) {
            throw new InputException(file.problem().get());
        }
        long start = System.nanoTime();
        Input input = file.isStandardInput()
                ? reader.read(standardInput, file.name(), job.input())
                : reader.read(file.path(), job.input());
        return new Loaded(job, file, input, Duration.ofNanos(System.nanoTime() - start));
    }

    Solved solve(Loaded loaded, NamedSeries series, int threads, Progress progress) {
        Result result =
                cleave.segment(series.series(), loaded.job().spec().request().threads(threads), progress);
        List<String> notes = new ArrayList<>(loaded.input().notes());
        notes.addAll(result.notes());
        JobSettings settings = loaded.job().spec().settings();
        boolean json =
                settings.has(Setting.JSON) || settings.text(Setting.FORMAT).equals(Optional.of(Setting.JSON.key()));
        if (settings.has(Setting.REPORT) || (json && result.choice().isPresent())) {
            // Worked out on first use, which should be here on the pool and not on the one thread that writes.
            result.alternatives();
        }
        boolean timed = settings.isOn(Setting.TIMINGS);
        return new Solved(
                loaded.origin(series.name(), series.group()),
                loaded.input().sha256(),
                series,
                result,
                notes,
                timed ? Optional.of(loaded.took()) : Optional.empty());
    }

    static Failure failure(Job job, InputFile file, RuntimeException thrown) {
        Origin origin = new Origin(file.name(), job.spec().name(), file.written(), List.of());
        return new Failure(origin, (thrown instanceof InputException ? "" : shown(file) + ": ") + explain(thrown));
    }

    static Failure failure(Loaded loaded, NamedSeries series, RuntimeException thrown) {
        String place = shown(loaded.file()) + (series.group().isEmpty() ? "" : ", group '" + series.name() + "'");
        String reason = explain(thrown);
        if (thrown instanceof InvalidDataException invalid) {
            OptionalInt row = invalid.row();
            if (row.isPresent() && row.getAsInt() < series.series().size()) {
                place += ", " + series.places().apply(row.getAsInt());
                reason = invalid.reason();
            }
        }
        return new Failure(loaded.origin(series.name(), series.group()), place + ": " + reason);
    }

    private static String shown(InputFile file) {
        return file.isStandardInput() ? file.name() : file.path().toString();
    }

    private static String explain(RuntimeException thrown) {
        boolean foreseen = thrown instanceof InputException
                || thrown instanceof InvalidDataException
                || thrown instanceof InvalidRequestException
                || thrown instanceof PluginException;
        return foreseen
                ? String.valueOf(thrown.getMessage()).replace("\n", "; ")
                : "unexpected " + thrown + "; this is a fault in Cleave, and --debug shows where";
    }
}
