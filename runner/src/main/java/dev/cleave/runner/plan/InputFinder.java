package dev.cleave.runner.plan;

import dev.cleave.library.files.Glob;
import dev.cleave.library.files.Locations;
import dev.cleave.library.input.format.InputReader;
import dev.cleave.library.job.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the files of one job. A file that several of its paths lead to is read once. */
final class InputFinder {

    private final Path folder;
    private final Map<Path, InputFile> found = new LinkedHashMap<>();
    private final List<Glob> globs = new ArrayList<>();

    InputFinder(Path folder) {
        this.folder = folder;
    }

    /**
     * Adds a file or, unless a file has that very name, a glob.
     *
     * @throws IllegalArgumentException if it is neither
     */
    void add(String written) {
        if (written.equals(InputFile.STANDARD_INPUT)) {
            put(new InputFile(written, Path.of("/dev/stdin"), "stdin", Optional.empty()));
            return;
        }
        Path path = Locations.resolve(folder, written);
        if (Files.exists(path)) {
            put(written, path, Optional.empty());
        } else if (Glob.isPattern(written)) {
            addMatches(written, path);
        } else {
            put(written, path, Optional.of(path + ": no such file: check the path"));
        }
    }

    List<Glob> globs() {
        return globs;
    }

    /** Files that would share a name go by their paths. */
    List<InputFile> files() {
        Map<String, Integer> counts = new HashMap<>();
        found.values().forEach(file -> counts.merge(file.name(), 1, Integer::sum));
        return found.values().stream()
                .map(file -> counts.getOrDefault(file.name(), 0) > 1
                        ? new InputFile(file.written(), file.path(), file.written(), file.problem())
                        : file)
                .toList();
    }

    private void addMatches(String pattern, Path path) {
        Glob glob = new Glob(folder, pattern);
        globs.add(glob);
        try {
            List<Path> matches = glob.files();
            matches.forEach(match -> put(glob.asWritten(match), match, Optional.empty()));
            if (matches.isEmpty()) {
                put(pattern, path, Optional.of(path + ": no file matches: check the folder and the pattern"));
            }
        } catch (IOException e) {
            put(pattern, path, Optional.of(path + ": cannot be searched: " + Locations.explain(e)));
        }
    }

    private void put(String written, Path path, Optional<String> problem) {
        put(new InputFile(written, path, InputReader.nameOf(path), problem));
    }

    private void put(InputFile file) {
        found.putIfAbsent(file.path().toAbsolutePath(), file);
    }
}
