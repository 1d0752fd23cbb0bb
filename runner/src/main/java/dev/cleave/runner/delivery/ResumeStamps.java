package dev.cleave.runner.delivery;

import dev.cleave.common.config.JobSpec;
import dev.cleave.library.files.AtomicFile;
import dev.cleave.library.files.Locations;
import dev.cleave.library.files.RealPaths;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Sha256;
import dev.cleave.library.input.format.PartFiles;
import dev.cleave.library.job.InputFile;
import dev.cleave.library.job.Job;
import dev.cleave.library.output.Json;
import dev.cleave.library.output.Version;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Remembers which jobs are done. Each leaves a stamp beside its first output: a hash of the code, its settings and the
 * bytes of its inputs and outputs. If that cannot be confirmed, the job runs again.
 */
public final class ResumeStamps {

    private final boolean resume;
    private final List<Path> plugins;
    private final List<String> code = new ArrayList<>();

    /**
     * Takes what the stamps depend on besides the jobs.
     *
     * @param resume whether to skip jobs that are done; they are recorded either way
     * @param plugins the jars and folders that were loaded by path
     */
    public ResumeStamps(boolean resume, List<Path> plugins) {
        this.resume = resume;
        this.plugins = plugins;
    }

    public boolean skips(Job job) {
        if (!isResumable(job)) {
            return false;
        }
        try {
            // Even without resuming: a stamp must name the code that was loaded, not what replaced it during the run.
            loadCode();
            if (!resume || !Files.exists(stampOf(job))) {
                return false;
            }
            Map<String, String> inputs = new LinkedHashMap<>();
            for (InputFile file : job.files()) {
                inputs.put(file.written(), hash(file.path()));
            }
            return Arrays.equals(Files.readAllBytes(stampOf(job)), stamp(job, inputs));
        } catch (IOException | UncheckedIOException | InputException unconfirmed) {
            return false;
        }
    }

    public void record(JobFiles done, Terminal terminal) {
        Job job = done.job();
        if (!isResumable(job) || code.isEmpty()) {
            return;
        }
        try (AtomicFile file = new AtomicFile(stampOf(job))) {
            file.write(stamp(job, done.inputHashes()));
            file.seal();
            file.commit();
        } catch (IOException e) {
            terminal.note(job.prefix() + "--resume will run this job again, since " + stampOf(job)
                    + " cannot be written: " + Locations.explain(e));
        }
    }

    /** Skipping would lose a gate's verdict, and what comes from a stream or goes to one, unless that is only the table for people. */
    private static boolean isResumable(Job job) {
        return !job.outputs().isEmpty()
                && job.gate().isEmpty()
                && job.spec().printed().orElse(JobSpec.TABLE).equals(JobSpec.TABLE)
                && job.outputs().values().stream().noneMatch(RealPaths::isStream)
                && job.files().stream().noneMatch(file -> file.isStandardInput() || RealPaths.isStream(file.path()));
    }

    private static Path stampOf(Job job) {
        Path first = job.outputs().values().iterator().next();
        return first.resolveSibling("." + first.getFileName() + ".resume");
    }

    private byte[] stamp(Job job, Map<String, String> inputs) throws IOException {
        Map<String, String> outputs = new LinkedHashMap<>();
        for (var output : job.outputs().entrySet()) {
            outputs.put(output.getKey().key(), hash(output.getValue()));
        }
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Json.write(List.of(code, job.spec().name(), job.spec().settings().asMap(), inputs, outputs), all);
        return (Sha256.of(new ByteArrayInputStream(all.toByteArray())) + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    /** Plugins count by their bytes. The class path is large, so its files count by name, size and time. */
    private void loadCode() throws IOException {
        if (!code.isEmpty()) {
            return;
        }
        List<String> found = new ArrayList<>(List.of(Version.NUMBER));
        for (Path plugin : plugins) {
            for (Path file : filesIn(plugin, ".jar")) {
                found.add(hash(file));
            }
        }
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            for (Path file : entry.isEmpty() ? List.<Path>of() : filesIn(Path.of(entry), ".class")) {
                found.add(file.getFileName() + " " + Files.size(file) + " "
                        + Files.getLastModifiedTime(file).toMillis());
            }
        }
        code.addAll(found);
    }

    /** A file itself, or those of one kind under a folder. */
    private static List<Path> filesIn(Path path, String ending) throws IOException {
        if (!Files.isDirectory(path)) {
            return Files.exists(path) ? List.of(path) : List.of();
        }
        try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().endsWith(ending) && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }

    private static String hash(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            return PartFiles.hash(file, PartFiles.in(file));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Sha256.of(in);
        }
    }
}
