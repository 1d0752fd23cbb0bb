package dev.cleave.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.engine.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Uses the built jar as its users do. */
class SubmitIT {

    private static final List<String> JVM = List.of("-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    @TempDir
    Path folder;

    @Test
    void theJarHoldsNothingThatCouldClashWithSpark() throws IOException {
        try (JarFile jar = new JarFile(Submit.jar().toFile())) {
            List<String> names = jar.stream().map(JarEntry::getName).toList();

            assertThat(names)
                    .filteredOn(name -> name.endsWith(".class"))
                    .contains(
                            "dev/cleave/common/config/Config.class",
                            "dev/cleave/spark/shaded/jackson/core/JsonParser.class")
                    .allMatch(name -> name.startsWith("dev/cleave/"))
                    .noneMatch(name -> name.matches(".*(hadoop|parquet|picocli|inject|runner).*"));
            assertThat(names)
                    .filteredOn(name -> name.matches("META-INF/services/.+"))
                    .containsExactlyInAnyOrder(
                            "META-INF/services/dev.cleave.api.Penalty", "META-INF/services/dev.cleave.api.Segmenter");
        }
    }

    @Test
    void sparkSubmitRunsABatchWithAPluginJar() throws Exception {
        Fleet fleet = prepare(30, "travel");
        Submit submit = new Submit(folder);
        Process process = submit.start(JVM, options("local[2]", 2), "batch.yaml", "out");
        try {
            assertSameResult(submit, process, fleet);
        } finally {
            Submit.end(process);
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "cluster", matches = "true", disabledReason = "starts four JVMs; give -Dcluster")
    void separateExecutorsFindThePluginAndOutliveTheLossOfOne() throws Exception {
        Path signal = folder.resolve("stalled");
        Fleet fleet = prepare(1000, "{name: travel, stall: true, signal: '" + signal + "'}");
        Submit submit = new Submit(folder);
        Process process = submit.start(JVM, options("local-cluster[2,1,1024]", 8), "batch.yaml", "out");
        try {
            LocalSpark.await(signal);
            long pid = Long.parseLong(Files.readString(signal));
            ProcessHandle executor = process.descendants()
                    .filter(child -> child.pid() == pid)
                    .findFirst()
                    .orElseThrow();
            assertThat(executor.destroyForcibly()).isTrue();

            assertSameResult(submit, process, fleet);
            assertThat(submit.log()).contains("ExecutorLostFailure");
        } finally {
            Submit.end(process);
        }
    }

    private Fleet prepare(int groups, String penalty) throws IOException {
        Fleet fleet = new Fleet(groups);
        fleet.writeCsv(folder.resolve("fleet.csv"));
        Files.writeString(folder.resolve("batch.yaml"), """
                jobs:
                  - input: {path: fleet.csv, group-by: [site, unit], columns: [heat, flow]}
                    k: 3
                    penalty: %s
                """.formatted(penalty));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("travel.jar")))) {
            for (String name : List.of("dev/cleave/spark/Travel.class", "META-INF/services/dev.cleave.api.Penalty")) {
                jar.putNextEntry(new JarEntry(name));
                Files.copy(Path.of("target/test-classes", name), jar);
            }
        }
        return fleet;
    }

    private static List<String> options(String master, int partitions) {
        return List.of(
                "--master", master,
                "--jars", "travel.jar",
                "--conf", "spark.sql.shuffle.partitions=" + partitions,
                "--conf", "spark.sql.adaptive.coalescePartitions.enabled=false",
                "--conf", "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1");
    }

    private void assertSameResult(Submit submit, Process process, Fleet fleet) throws Exception {
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).as(submit.log()).isTrue();
        assertThat(process.exitValue()).as(submit.log()).isZero();
        Fleet.assertSame(
                LocalSpark.session()
                        .read()
                        .parquet(folder.resolve("out").toString())
                        .collectAsList(),
                fleet.onOneMachine(Request.segments(3).penalty("travel"), false));
    }
}
