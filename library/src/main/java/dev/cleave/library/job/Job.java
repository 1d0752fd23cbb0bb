package dev.cleave.library.job;

import dev.cleave.common.config.JobSpec;
import dev.cleave.common.config.Key;
import dev.cleave.library.files.Glob;
import dev.cleave.library.gate.Gate;
import dev.cleave.library.input.InputSpec;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A job whose files are found. */
public record Job(
        JobSpec spec,
        InputSpec input,
        List<InputFile> files,
        List<Glob> globs,
        Map<Key, Path> outputs,
        Optional<Gate> gate) {

    /** Starts a message about this job. */
    public String prefix() {
        return spec.name().isEmpty() ? "" : spec.name() + ": ";
    }
}
