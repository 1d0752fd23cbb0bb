package dev.cleave.library.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which series this is. All of it is users' text.
 *
 * @param name tells it from the other series of its job
 * @param job empty for the one job of a command line
 * @param file the path as the user wrote it, with any glob filled in
 * @param group the values of the group-by columns; empty for a whole file
 */
public record Origin(String name, String job, String file, List<String> group) {

    // A record's own equals and hashCode are generated on first use, which takes a tenth of a short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin origin && parts().equals(origin.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(name, job, file, group);
    }

    /** The name, after the job's if that adds anything. */
    public String title() {
        return job.isEmpty() || job.equals(name) ? name : job + ": " + name;
    }
}
