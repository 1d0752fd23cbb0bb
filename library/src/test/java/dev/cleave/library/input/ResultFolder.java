package dev.cleave.library.input;

import dev.cleave.library.input.format.InputReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** A folder of benchmarks' results, with the files' times all equal, as after a checkout. */
abstract class ResultFolder {

    static final InputReader READER = InputReader.standard();

    @TempDir
    Path folder;

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.setLastModifiedTime(Files.writeString(file, text), FileTime.fromMillis(5000));
    }

    Input history() {
        return READER.read(folder, InputSpec.builder().build());
    }

    /** What a tool wrote for a few tiny benchmarks; long lists of samples are cut out of the JSON. */
    static String sample(String name) throws IOException {
        try (InputStream in = ResultFolder.class.getResourceAsStream("benchmarks/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static String jmh(String method, double score, int jdk) {
        return """
                [{"jmhVersion": "1.37", "benchmark": "a.C.%s", "mode": "avgt", "jdkVersion": "%d.0.%d",
                  "primaryMetric": {"score": %s, "scoreUnit": "ms/op"}}]""".formatted(method, jdk, (int) score, score);
    }

    static String pytest(double median, String python, int day) {
        return """
                {"machine_info": {"python_version": "%s.1"}, "datetime": "2024-01-%02dT03:10:05.25",
                 "benchmarks": [{"name": "t", "fullname": "a.py::t", "stats": {"median": %s}}]}""".formatted(python, day, median);
    }

    static double[] values(NamedSeries named) {
        return IntStream.range(0, named.series().size())
                .mapToDouble(row -> named.series().value(row, 0))
                .toArray();
    }

    /** Each series as "name: 1 2 -", for whole and missing values. */
    static List<String> shown(Input input) {
        return input.series().stream()
                .map(named -> named.name() + ": "
                        + Arrays.stream(values(named))
                                .mapToObj(value -> Double.isNaN(value) ? "-" : String.valueOf(Math.round(value)))
                                .collect(Collectors.joining(" ")))
                .toList();
    }
}
