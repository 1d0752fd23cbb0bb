package dev.cleave.runner.plan;

import dev.cleave.common.config.Faults;
import dev.cleave.common.config.Key;
import dev.cleave.library.files.Glob;
import dev.cleave.library.files.Locations;
import dev.cleave.library.files.RealPaths;
import dev.cleave.library.job.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Refuses outputs that would destroy something or cannot be written. Paths are compared with their links followed. */
final class OutputConflicts {

    /** What already has a claim on a real path, in words. */
    private final Map<Path, String> claims = new HashMap<>();

    private final Map<Path, String> neededFolders = new HashMap<>();
    private final Map<String, Glob> globs = new HashMap<>();

    private OutputConflicts() {}

    static void find(List<Job> jobs, List<Path> kept, Faults faults) {
        if (jobs.stream().allMatch(job -> job.outputs().isEmpty())) {
            return;
        }
        OutputConflicts conflicts = new OutputConflicts();
        kept.forEach(path -> conflicts.claim(path, "a file that this run needs"));
        for (Job job : jobs) {
            job.files().forEach(file -> conflicts.claim(file.path(), "an input" + of(job)));
            job.globs().forEach(glob -> conflicts.globs.putIfAbsent(glob.toString(), glob));
        }
        for (Job job : jobs) {
            for (Map.Entry<Key, Path> output : job.outputs().entrySet()) {
                Key setting = output.getKey();
                conflicts
                        .objection(output.getValue(), "the " + setting.key() + " output" + of(job))
                        .ifPresent(objection -> faults.add(
                                job.spec().settings().line(setting),
                                "cannot write the " + setting.key() + " to " + output.getValue() + ": " + objection
                                        + "; choose another path"));
            }
        }
    }

    private static String of(Job job) {
        return job.spec().name().isEmpty() ? "" : " of job '" + job.spec().name() + "'";
    }

    private void claim(Path path, String role) {
        try {
            claims.putIfAbsent(RealPaths.of(path), role);
        } catch (IOException unreachable) {
            // No output can reach it either, and reading it fails with the reason.
        }
    }

    private Optional<String> objection(Path output, String role) {
        try {
            return RealPaths.isStream(output) ? Optional.empty() : objectionToReal(RealPaths.of(output), role);
        } catch (IOException e) {
            return Optional.of(Locations.explain(e));
        }
    }

    private Optional<String> objectionToReal(Path real, String role) throws IOException {
        if (Files.isDirectory(real)) {
            return Optional.of("it is a folder");
        }
        String rival = claims.putIfAbsent(real, role);
        if (rival != null || neededFolders.containsKey(real)) {
            return Optional.of(rival != null ? "it is " + rival : "it is the folder of " + neededFolders.get(real));
        }
        for (Glob glob : globs.values()) {
            if (glob.wouldMatch(real)) {
                return Optional.of("the next run would read it as an input, since it matches " + glob);
            }
        }
        Path folder = Objects.requireNonNull(real.getParent());
        while (!Files.exists(folder) && !claims.containsKey(folder)) {
            neededFolders.putIfAbsent(folder, role);
            folder = Objects.requireNonNull(folder.getParent());
        }
        if (!Files.isDirectory(folder)) {
            return Optional.of(folder + " is " + claims.getOrDefault(folder, "a file") + ", not a folder");
        }
        Path needed = Files.exists(real) && Files.isWritable(folder) ? real : folder;
        return Files.isWritable(needed) ? Optional.empty() : Optional.of(needed + " is read-only");
    }
}
