package dev.cleave.runner.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cleave.library.files.AtomicFile;
import dev.cleave.runner.cli.Cli;
import dev.cleave.runner.cli.Main;
import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputsTest extends Workspace {

    private static final String JOB = "jobs: [{input: d/a.csv, k: 2, output: {json: out/a.json, csv: out/a.csv}}]";

    @BeforeEach
    void data() throws IOException {
        write("d/a.csv", step(9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "d/a.csv        | it is an input of job 'first'",
                "x/../d/./a.csv | it is an input",
                "link/a.csv     | it is an input",
                "jobs.yaml      | a file that this run needs",
                "out/one.json   | it is the json output of job 'first'",
                "out            | it is the folder of the json output",
                "out/one.json/x | not a folder",
                "d              | it is a folder",
                "d/a.csv/x      | not a folder",
                "d/new.csv      | the next run would read it"
            })
    void aClashIsRefusedBeforeAnyWork(String path, String message) throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), Path.of("d"));
        Run run = run("""
                jobs:
                  - {name: first, input: "d/*.csv", output: {json: out/one.json}}
                  - {input: d/a.csv, output: {csv: %s}}
                """.formatted(path));
        assertThat(run.exits(2).errors()).singleElement().asString().contains("line 3: ", message);
        assertThat(list("")).containsExactly("d", "jobs.yaml", "link");
        assertThat(read("d/a.csv")).isEqualTo(step(9));
    }

    @Test
    void aDraftLeavesTheOldFileWholeUntilItIsCommitted() throws IOException {
        Path target = write("out/a.json", "old");
        try (AtomicFile file = new AtomicFile(target)) {
            file.write('n');
            file.seal();
            assertThat(target).hasContent("old");
        }
        assertThat(list("out")).containsExactly("a.json");
        assertThat(target).hasContent("old");
    }

    @Test
    @Timeout(120)
    void aStoppedRunLeavesTheOldFileAndNoDraft() throws Exception {
        write("long.csv", "x\n" + "1\n2\n".repeat(3000));
        Path old = write("out/p.csv", "old");
        try (WatchService watcher = folder.getFileSystem().newWatchService()) {
            old.getParent().register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
            // Its second input never ends, so it is stopped with the draft half written.
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "run",
                            write("jobs.yaml", "jobs: [{input: [long.csv, '-'], k: 2, output: {prefixes: out/p.csv}}]")
                                    .toString())
                    .start();
            try {
                watcher.take();
                process.toHandle().destroy();
                assertThat(process.waitFor()).isNotZero();
            } finally {
                process.destroyForcibly();
            }
        }
        assertThat(list("out")).containsExactly("p.csv");
        assertThat(old).hasContent("old");
    }

    @Test
    void aReplacedFileKeepsItsLinkAndItsPermissions() throws IOException {
        Path real = write("real.json", "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("out")).resolve("a.json"), real);
        run(JOB).exits(0);
        assertThat(folder.resolve("out/a.json")).isSymbolicLink();
        assertThat(read("real.json")).contains("\"changePoints\": [30]");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }

    @Test
    void aFullDiskReplacesNoneOfAJobsFiles() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        write("out/a.json", "old");
        assertThat(run(JOB.replace("out/a.csv", "/dev/full")).exits(1).err()).contains("cannot write /dev/full");
        assertThat(read("out/a.json")).isEqualTo("old");
        assertThat(list("out")).containsExactly("a.json");
    }

    @Test
    void aJobThatSolvesNothingLeavesItsOldFiles() throws IOException {
        write("out/a.json", "old");
        write("d/a.csv", "");
        assertThat(run(JOB).exits(1).err()).contains("nothing was written");
        assertThat(read("out/a.json")).isEqualTo("old");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe,0", "No space left on device,1"})
    void filesAreWrittenEvenIfStandardOutputFails(String reason, int exit) throws IOException {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
        Path yaml = write("jobs.yaml", JOB.replace("k: 2", "k: 2, format: table"));
        assertThat(new Cli(InputStream.nullInputStream(), closed, new ByteArrayOutputStream())
                        .run("run", yaml.toString()))
                .isEqualTo(exit);
        assertThat(read("out/a.json")).contains("[30]");
    }

    @Test
    void resumeSkipsAJobUntilSomethingThatItRestsOnChanges() throws IOException {
        String globbed = JOB.replace("d/a.csv", "'d/*.csv'");
        assertThat(run(globbed).err()).contains("wrote");
        assertThat(run(globbed).err()).contains("wrote");
        write("d/a.csv", step(9));
        assertThat(run("# a comment\n" + globbed, "--resume").exits(0).err()).contains("skipped");

        write("d/a.csv", step(8));
        assertRunsOnce(globbed);
        write("d/b.csv", step(8));
        assertRunsOnce(globbed);
        write("out/a.csv", "edited");
        assertRunsOnce(globbed);
        Files.delete(folder.resolve("out/a.json"));
        assertRunsOnce(globbed);
        assertRunsOnce(globbed.replace("k: 2", "k: 3"));
    }

    @Test
    void resumeRepeatsAJobThatFailedOrThatPrintsData() throws IOException {
        String printing = JOB.replace("k: 2", "k: 2, format: json");
        run(printing).exits(0);
        assertThat(run(printing, "--resume").series().get("k").asInt()).isEqualTo(2);

        write("d/b.csv", "");
        String failing = JOB.replace("d/a.csv", "'d/*.csv'");
        run(failing).exits(1);
        run(failing, "--resume").exits(1);
    }

    private void assertRunsOnce(String yaml) throws IOException {
        assertThat(run(yaml, "--resume").exits(0).err()).contains("wrote");
        assertThat(run(yaml, "--resume").exits(0).err()).contains("skipped");
    }
}
