package dev.cleave.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What each release took must still be taken, and what it wrote must still be written. The Python package's tests check
 * the names in {@code python.txt}.
 */
class ReleasesIT {

    /** Fields that must stay, but whose values are wording, measurements or the state of the art. */
    private static final Set<String> FREE = Set.of(
            "version",
            "notes",
            "error",
            "timings",
            "choice",
            "ranking",
            "strength",
            "pValue",
            "effects",
            "events",
            "goodLabel",
            "badLabel",
            "bisect",
            "acceptLine");

    private static final String PRINTED = "printed.json";
    private static final String PROGRAM_OUTPUT = "program.txt";
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<Path> releases() throws IOException {
        return filesOf(Path.of("src/test/releases").toAbsolutePath());
    }

    static Stream<Path> releasesWithAProgram() throws IOException {
        return releases().stream().filter(release -> Files.exists(release.resolve("program")));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsJobsAndItsCompiledPluginGiveItsResults(Path release, @TempDir Path folder) throws IOException {
        Installation cleave = Installation.unpack(folder);
        cleave.run(Map.of(), "cp", "-R", release + "/.", ".").output();
        Path expected = release.resolve("expected");
        Path written = cleave.work().resolve("out");

        Installation.Outcome run = cleave.cleave("run", "jobs.yaml");

        JsonNode printed = JSON.readTree(expected.resolve(PRINTED).toFile());
        String log = run.failure(exitOf(printed));
        printed.path("failures")
                .forEach(failure -> assertThat(log).contains(failure.get("name").asText()));
        assertKept("", printed, JSON.readTree(run.out()), true);
        for (Path old : filesOf(expected)) {
            String name = old.getFileName().toString();
            Path now = written.resolve(name);
            if (name.endsWith(".csv")) {
                assertKept(rows(old), rows(now));
            } else if (!name.equals(PRINTED) && !name.equals(PROGRAM_OUTPUT)) {
                assertKept(name, JSON.readTree(old.toFile()), JSON.readTree(now.toFile()), true);
            }
        }
        assertThat(written.resolve("report.html")).isNotEmptyFile();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsFlagsKeysAndParametersAreStillKnown(Path release, @TempDir Path folder) throws IOException {
        Installation cleave = Installation.unpack(folder);
        for (String line : Files.readAllLines(release.resolve("flags.txt"))) {
            List<String> words = List.of(line.split(" "));
            String help = cleave.cleave(words.get(0), "--help").output();

            assertThat(help.split("[^\\w-]+")).as(words.get(0)).containsAll(words);
        }
        String[] quoted = cleave.cleave("schema").output().split("\"");
        assertThat(quoted).containsAll(Files.readAllLines(release.resolve("schema-words.txt")));
    }

    @ParameterizedTest
    @MethodSource("releasesWithAProgram")
    void itsProgramStillCompilesAndItsJarStillRuns(Path release, @TempDir Path folder) throws IOException {
        Installation cleave = Installation.unpack(folder);
        Project project = new Project(cleave.work());
        for (Path source : filesOf(release.resolve("program"))) {
            project.source(source.getFileName().toString().replace(".java", ""), Files.readString(source));
        }
        boolean usesLibrary =
                Files.readString(release.resolve("program/Main.java")).contains("dev.cleave.library");
        project.compile("-cp", usesLibrary ? cleave.jars("api", "engine", "library") : cleave.jars("api", "engine"));
        String jars = usesLibrary ? cleave.jars(name -> !name.startsWith("cleave-runner")) : cleave.libraryJars();
        String path = jars + File.pathSeparator + release.resolve("program.jar");
        assertThat(cleave.run(Map.of(), Installation.JAVA, "-cp", path, "app.Main")
                        .output())
                .isEqualTo(Files.readString(release.resolve("expected").resolve(PROGRAM_OUTPUT)));
    }

    /** A failed series gives 1, and a failed gate 3. */
    private static int exitOf(JsonNode printed) {
        if (!printed.path("failures").isEmpty()) {
            return 1;
        }
        return printed.at("/gate/passed").asBoolean(true) ? 0 : 3;
    }

    private static List<Path> filesOf(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static void assertKept(String path, JsonNode old, JsonNode now, boolean pinned) {
        assertThat(now.getNodeType()).as(path).isEqualTo(old.getNodeType());
        if (old.isObject()) {
            // A chosen k may improve, and an answer that is not exact may change.
            boolean settled = pinned && !old.has("choice") && old.path("exact").asBoolean(true);
            old.properties()
                    .forEach(field -> assertKept(
                            path + "/" + field.getKey(),
                            field.getValue(),
                            now.path(field.getKey()),
                            settled && !FREE.contains(field.getKey())));
        } else if (old.isArray()) {
            if (pinned) {
                assertThat(now.size()).as(path).isEqualTo(old.size());
            }
            for (int i = 0; i < Math.min(old.size(), now.size()); i++) {
                JsonNode entry = old.get(i);
                assertKept(
                        path + "/" + i, entry, path.endsWith("/ranking") ? sameSeries(entry, now) : now.get(i), pinned);
            }
        } else if (pinned) {
            assertSame(path, old.asText(), now.asText());
        }
    }

    /** A ranking is in the order of the strengths, which are estimates. */
    private static JsonNode sameSeries(JsonNode entry, JsonNode ranking) {
        return StreamSupport.stream(ranking.spliterator(), false)
                .filter(other -> Stream.of("name", "job", "group")
                        .allMatch(key -> other.path(key).equals(entry.path(key))))
                .findFirst()
                .orElseThrow();
    }

    private static void assertKept(List<NamedCsvRecord> old, List<NamedCsvRecord> now) {
        assertThat(now).hasSameSizeAs(old);
        for (int row = 0; row < old.size(); row++) {
            for (String column : old.get(row).getHeader()) {
                String value = now.get(row).getField(column);
                if (!FREE.contains(column)) {
                    assertSame(column + " in row " + row, old.get(row).getField(column), value);
                }
            }
        }
    }

    private static void assertSame(String place, String old, String now) {
        if (old.matches("-?\\d+\\.\\d+([eE]-?\\d+)?")) {
            double value = Double.parseDouble(old);
            assertThat(Double.parseDouble(now)).as(place).isCloseTo(value, within(1e-9 * Math.abs(value)));
        } else {
            assertThat(now).as(place).isEqualTo(old);
        }
    }

    private static List<NamedCsvRecord> rows(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return reader.stream().toList();
        }
    }
}
