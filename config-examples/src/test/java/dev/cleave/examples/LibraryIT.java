package dev.cleave.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example that embeds the library, and a third party's formats, against the packaged jars. */
class LibraryIT {

    private static final String NO_FRONT_END = "(?!cleave-runner|guice|guava|picocli|progressbar).*";
    private static final String MODULES =
            "(cleave-(?!runner)|fast|jackson|snakeyaml|juniversal|jline|jte|commons|aalto|stax2).*";

    private static final String FORMATS = """
            import dev.cleave.library.plugin.*;
            import dev.cleave.library.value.*;
            import java.io.*;
            public class Bytes implements InputPlugin, OutputPlugin {
                public String name() { return "bytes"; }
                public boolean recognises(byte[] start) { return start.length > 0 && start[0] == '!'; }
                public Columns read(InputStream in) throws IOException {
                    return Columns.NONE.with("code", new String(in.readAllBytes()).chars().skip(1).asDoubleStream().toArray());
                }
                public void write(Analysis analysis, OutputStream out) throws IOException {
                    out.write(("cut at " + analysis.items().get(0).result().changePoints()[0]).getBytes());
                }
            }
            """;

    private static Installation cleave;
    private static Path history;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        cleave = Installation.unpack(folder);
        history = cleave.home().resolve("examples/gate/jmh");
    }

    @Test
    void theExampleGatesAHistoryOnTheClassPath() throws IOException {
        String jars = cleave.jars(name -> name.matches(NO_FRONT_END));
        Project program = example().compile("-Xlint:all,-path", "-Werror", "-cp", jars);

        assertGates("-cp", jars + File.pathSeparator + program.classes(), "com.example.gate.BuildGate");
    }

    @Test
    void andOnTheModulePath() throws IOException {
        String modules = cleave.jars(name -> name.matches(MODULES));
        String others = cleave.jars(name -> name.matches(NO_FRONT_END) && !name.matches(MODULES));
        Project program = example()
                .source("module-info", "module app { requires dev.cleave.library; }")
                .compile("--module-path", modules);
        Object[] java = {
            "-cp",
            others,
            "-p",
            modules + File.pathSeparator + program.classes(),
            "--module=app/com.example.gate.BuildGate"
        };

        assertGates(java);
        Path parquet = Path.of("../library/src/test/resources/dev/cleave/library/input/snappy.parquet");
        assertThat(run(java, parquet.toAbsolutePath()).err())
                .as("it is read, and only then found to have no direction")
                .contains("which way is a regression");
    }

    @Test
    void aJarAddsFormatsToTheFlagsAndTheYaml() throws IOException {
        Project project = new Project(cleave.work()).source("Bytes", FORMATS);
        Path services = Files.createDirectories(project.classes().resolve("META-INF/services"));
        Files.writeString(services.resolve("dev.cleave.library.plugin.InputPlugin"), "Bytes");
        Files.writeString(services.resolve("dev.cleave.library.plugin.OutputPlugin"), "Bytes");
        Path jar = project.compile("-cp", cleave.jars("api", "engine", "library"))
                .jar(cleave.work().resolve("bytes.jar"));
        Path data = Files.writeString(cleave.work().resolve("data.bin"), "!ababayzyzyz");
        Path yaml = Files.writeString(cleave.work().resolve("bytes.yaml"), """
                plugins: [bytes.jar]
                jobs: [{input: {path: data.bin, format: bytes}, k: 2, output: {bytes: cut.txt}}]
                """);

        assertThat(cleave.cleave("segment", data, "-k", 2, "--format", "bytes", "--plugins", jar)
                        .output())
                .isEqualTo("cut at 5");
        cleave.cleave("run", yaml).output();
        assertThat(cleave.work().resolve("cut.txt")).hasContent("cut at 5");
    }

    private static Project example() throws IOException {
        Path source = cleave.home().resolve("examples/java-gate/src/main/java/com/example/gate/BuildGate.java");
        return new Project(cleave.work()).source("BuildGate", Files.readString(source));
    }

    private static void assertGates(Object... java) throws IOException {
        Files.deleteIfExists(cleave.work().resolve("report.html"));
        Installation.Outcome outcome = run(java, history);

        assertThat(outcome.exit()).as(outcome.toString()).isEqualTo(3);
        assertThat(outcome.out()).startsWith("CodecBench.decode/size=10000: -14%; git bisect start e5a0e04 ");
        assertThat(cleave.work().resolve("report.html")).content().contains("uPlot");
    }

    private static Installation.Outcome run(Object[] java, Path input) throws IOException {
        return cleave.run(
                Map.of(),
                Stream.of(new Object[] {Installation.JAVA}, java, new Object[] {input, "report.html"})
                        .flatMap(Stream::of)
                        .toArray());
    }
}
