package dev.cleave.library.job;

import dev.cleave.api.InvalidDataException;
import dev.cleave.engine.InvalidRequestException;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.output.Failure;
import dev.cleave.library.output.Origin;
import java.util.List;
import java.util.OptionalInt;

/** Words what a stage threw, with the place in the user's file. */
public final class Failures {

    private Failures() {}

    public static Failure of(Job job, InputFile file, RuntimeException thrown) {
        Origin origin = new Origin(file.name(), job.spec().name(), file.written(), List.of());
        return new Failure(origin, (thrown instanceof InputException ? "" : shown(file) + ": ") + explain(thrown));
    }

    public static Failure of(LoadedFile loaded, NamedSeries series, RuntimeException thrown) {
        String place = shown(loaded.file())
                + (loaded.isWhole(series.group())
                        ? ""
                        : (series.group().isEmpty() ? ", column '" : ", group '") + series.name() + "'");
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

    static String shown(InputFile file) {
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
