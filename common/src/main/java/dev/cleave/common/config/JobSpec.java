package dev.cleave.common.config;

import dev.cleave.engine.Request;
import java.util.Optional;

/**
 * One job, with the defaults filled in.
 *
 * @param name empty for the one job of a command line
 * @param settings all that was given; paths are as the user wrote them, with the job's name filled in
 * @param request those settings that the engine takes
 * @param takesText whether it names a penalty that accepts text
 */
public record JobSpec(String name, JobSettings settings, Request request, boolean takesText, Launch launch) {

    /** The format for people, and the default. */
    public static final String TABLE = "table";

    /** The format in which the job's series go to standard output; by default none if a file takes them. */
    public Optional<String> printed() {
        boolean filed = settings.hasPrintableOutput();
        return settings.text(Setting.FORMAT).or(() -> filed ? Optional.empty() : Optional.of(TABLE));
    }
}
