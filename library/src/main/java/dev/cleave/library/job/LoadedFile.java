package dev.cleave.library.job;

import dev.cleave.common.config.Setting;
import dev.cleave.library.gate.GatedFile;
import dev.cleave.library.input.Input;
import dev.cleave.library.output.Failure;
import dev.cleave.library.output.Origin;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A file that has been read.
 *
 * @param gated what the job's gate needs of it, if there is one
 */
public record LoadedFile(Job job, InputFile file, Input input, Optional<GatedFile> gated, Duration took) {

    public Origin origin(String name, List<String> group) {
        String own = job.files().size() > 1 ? file.name() + "/" + name : name;
        return new Origin(isWhole(group) ? file.name() : own, job.spec().name(), file.written(), group);
    }

    /** The groups that could not be read. */
    public List<Failure> failures() {
        return input.failures().stream()
                .map(group -> new Failure(origin(group.name(), group.group()), group.message()))
                .toList();
    }

    /** Whether a series of this group is all that the file holds. */
    boolean isWhole(List<String> group) {
        return group.isEmpty() && !job.spec().settings().isOn(Setting.EACH_COLUMN);
    }
}
