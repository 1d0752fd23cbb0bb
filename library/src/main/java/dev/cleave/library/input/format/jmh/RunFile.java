package dev.cleave.library.input.format.jmh;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.text.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The result file of one run.
 *
 * @param label its path within the folder, less the extension
 */
record RunFile(Path path, String label) {

    private static final int HEAD = 2048;
    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(json|csv)$");
    private static final Pattern START =
            Pattern.compile("(?s)\\W*(\\[\\s*\\{.*\"(jmhVersion|benchmark)\"\\s*:.*\"mode\"|Benchmark\"?,\"?Mode\"?,)");

    /** A name that starts, after any fixed word, with a commit's hash says nothing of its order. */
    private static final Pattern STARTS_WITH_HASH =
            Pattern.compile("(?:[A-Za-z]+[-_./])*([0-9a-f]{7,40})(?![0-9A-Za-z]).*");

    static boolean anyIsFromJmh(List<Path> files) throws IOException {
        for (Path file : files) {
            if (EXTENSION.matcher(file.toString()).find()) {
                try (InputStream in = Files.newInputStream(file)) {
                    // Without its zero bytes, the start reads alike in every common encoding.
                    String head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).replace("\0", "");
                    if (START.matcher(head).lookingAt()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** JMH records no time, so the runs go by their names or, if those are hashes, by when the files were written. */
    static List<RunFile> inOrder(Path folder, List<Path> filesByName, Notes notes) throws IOException {
        List<RunFile> runs = new ArrayList<>();
        for (Path file : filesByName) {
            Matcher extension = EXTENSION.matcher(folder.relativize(file).toString());
            if (extension.find()) {
                runs.add(new RunFile(file, extension.replaceFirst("")));
            }
        }
        if (!areNamedByHash(runs)) {
            return runs;
        }
        Map<FileTime, RunFile> byTime = new TreeMap<>();
        for (RunFile run : runs) {
            byTime.put(FileTime.from(Files.getLastModifiedTime(run.path).to(TimeUnit.SECONDS), TimeUnit.SECONDS), run);
        }
        String remedy = "start each name with the build's number or time, as in 0042-"
                + Wording.printable(String.valueOf(runs.get(0).path.getFileName()));
        if (byTime.size() < runs.size()) {
            // As after a checkout or a copy.
            throw new InputException(
                    "has runs that are named by hash and were written at the same time, so their order is unknown: "
                            + remedy);
        }
        notes.add(
                "has runs that are named by hash, so they count in the order in which the files were written; to be sure of it, "
                        + remedy);
        return List.copyOf(byTime.values());
    }

    List<Score> scores() throws IOException {
        try (Reader text = new TextDecoder(Files.newInputStream(path), null, new Notes())) {
            return path.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
                    ? CsvScores.read(text)
                    : JsonScores.read(text);
        } catch (InputException fault) {
            throw new InputException(
                    Wording.quote(String.valueOf(path.getFileName())) + " is not a whole result of JMH, as it "
                            + fault.getMessage() + ": run it again, or take it out of the folder",
                    fault);
        }
    }

    private static boolean areNamedByHash(List<RunFile> runs) {
        List<Matcher> names =
                runs.stream().map(run -> STARTS_WITH_HASH.matcher(run.label)).toList();
        return runs.size() > 1
                && names.stream().allMatch(Matcher::matches)
                && names.stream().anyMatch(name -> !name.group(1).matches("\\d+"));
    }
}
