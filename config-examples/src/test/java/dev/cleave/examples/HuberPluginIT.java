package dev.cleave.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cleave.examples.Installation.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the archive's example plugin as its README says, and loads it in every way. */
class HuberPluginIT {

    private static Installation cleave;
    private static Path project;
    private static Path jar;
    private static double optimum = Double.POSITIVE_INFINITY;
    private static String changePoints;

    @BeforeAll
    static void buildThePlugin(@TempDir Path folder) throws IOException {
        cleave = Installation.unpack(folder);
        project = cleave.home().resolve("examples/huber-plugin");
        jar = project.resolve("target/huber-plugin.jar");
        Outcome build = cleave.run(
                Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1"),
                Path.of(System.getProperty("maven.home"), "bin", "mvn"),
                "--batch-mode",
                "--file=" + project,
                "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                "-Dcleave.home=" + project + "/../..",
                "package");
        assertThat(build.output()).contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");
        tryEveryPairOfCuts();
    }

    @Test
    void namedByTheYaml() throws IOException {
        Path yaml = project.resolve("huber.yaml");
        Files.writeString(yaml, Files.readString(yaml) + "    output: {json: result.json}\n");

        cleave.cleave("run", yaml).output();

        assertOptimal(Files.readString(project.resolve("result.json")));
    }

    @Test
    void namedByTheOptionAsAJarOrAFolder() throws IOException {
        assertOptimal(cleave.cleave(segment("--plugins", jar)));
        assertOptimal(cleave.cleave(segment("--plugins", jar.getParent())));
    }

    @Test
    void inTheInstallationsFolderEvenIfAlsoNamed() throws IOException {
        Path copy = Files.copy(jar, cleave.home().resolve("plugins/huber.jar"));
        try {
            assertOptimal(cleave.cleave(segment()));
            assertOptimal(cleave.cleave(Map.of("CLEAVE_CLASSPATH", copy.toString()), segment("--plugins", copy)));
        } finally {
            Files.delete(copy);
        }
    }

    @Test
    void onTheClassPath() throws IOException {
        String classPath = cleave.home() + "/lib/*" + File.pathSeparator + jar;
        Stream<Object> java = Stream.of(Installation.JAVA, "-cp", classPath, "dev.cleave.runner.cli.Main");

        assertOptimal(cleave.cleave(Map.of("CLEAVE_CLASSPATH", jar.toString()), segment()));
        assertOptimal(
                cleave.run(Map.of(), Stream.concat(java, Stream.of(segment())).toArray()));
    }

    @Test
    void neverFromTheWorkingFolder() throws IOException {
        Files.copy(jar, cleave.work().resolve("huber.jar"));
        Files.copy(jar, Files.createDirectory(cleave.work().resolve("plugins")).resolve("huber.jar"));
        cleave.run(Map.of(), "cp", "-R", project + "/target/classes/.", ".").output();

        assertThat(cleave.cleave(segment()).failure(2)).contains("unknown penalty 'huber'");
        assertThat(cleave.cleave(Map.of("CLEAVE_CLASSPATH", ":" + cleave.jars("api") + ":"), segment())
                        .failure(2))
                .as("Java takes an empty entry of a class path for the working folder")
                .contains("unknown penalty 'huber'");
    }

    @Test
    void itsParameterIsListedInTheSchemaAndValidated() throws IOException {
        Object[] negative = {"segment", "none.csv", "--plugins", jar, "--penalty=huber", "--penalty-option=delta=-1"};

        assertThat(cleave.cleave("list", "--plugins", jar).output()).contains("huber-plugin.jar", "delta", "1.5");
        assertThat(cleave.cleave("schema", "--plugins", jar).output()).contains("\"huber\"", "\"delta\"");
        assertThat(cleave.cleave(negative).failure(2)).contains("delta must be a number above 0, found '-1'");
    }

    @Test
    void itWinsUnnamedOnManyLevelsInNoiseWithHeavyTails() throws IOException {
        Random random = new Random(1);
        Path levels = Files.write(
                cleave.work().resolve("levels.csv"),
                IntStream.range(0, 1_000)
                        .mapToDouble(row -> row / 25 % 2 * 8 + random.nextGaussian() * (random.nextInt(5) == 0 ? 4 : 1))
                        .mapToObj(Double::toString)
                        .toList());

        assertThat(cleave.cleave("segment", levels, "--plugins", jar, "--explain")
                        .output())
                .contains("40 segments (penalty huber", "0 = huber {delta=", "= l2, with");
    }

    @Test
    void itPassesCheckPlugin() throws IOException {
        assertThat(cleave.cleave("check-plugin", jar).output()).contains("penalty 'huber' passed");
    }

    @Test
    void theArchiveNeedsNoDevelopmentTools() throws IOException {
        Map<String, String> jre = Map.of("JAVA_OPTS", "--limit-modules java.se,jdk.unsupported -Xshare:off");

        assertOptimal(cleave.cleave(jre, segment("--plugins", jar)));
        assertThat(cleave.cleave(jre, "run", cleave.home().resolve("examples/nile.yaml"))
                        .output())
                .contains("1899");
    }

    private static Object[] segment(Object... more) {
        Stream<Object> usual = Stream.of(
                "segment",
                project.resolve("pressure.csv"),
                "-k",
                3,
                "--penalty=huber",
                "--penalty-option=delta=1",
                "--format=json");
        return Stream.concat(usual, Stream.of(more)).toArray();
    }

    private static void assertOptimal(Outcome outcome) {
        assertOptimal(outcome.output());
    }

    private static void assertOptimal(String result) {
        String json = result.replaceAll("\\s", "");
        Matcher cost = Pattern.compile("\"cost\":([^,]+),\"lowerBound\":\\1,\"exact\":true")
                .matcher(json);

        assertThat(cost.find()).as(json).isTrue();
        assertThat(Double.parseDouble(cost.group(1))).isCloseTo(optimum, withinPercentage(1e-7));
        assertThat(json).contains("\"changePoints\":" + changePoints);
    }

    private static void tryEveryPairOfCuts() throws IOException {
        double[] values = Files.readAllLines(project.resolve("pressure.csv")).stream()
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (int first = 1; first < values.length; first++) {
            for (int second = first + 1; second < values.length; second++) {
                double total =
                        huber(values, 0, first) + huber(values, first, second) + huber(values, second, values.length);
                if (total < optimum) {
                    optimum = total;
                    changePoints = "[" + first + "," + second + "]";
                }
            }
        }
        assertThat(changePoints).as("what huber.yaml says").isEqualTo("[20,45]");
    }

    /** The definition with a delta of 1, minimised by ternary search: no code in common with the plugin. */
    private static double huber(double[] values, int from, int to) {
        double[] rows = Arrays.copyOfRange(values, from, to);
        double low = Arrays.stream(rows).min().orElseThrow();
        double high = Arrays.stream(rows).max().orElseThrow();
        while (high - low > 1e-8) {
            double third = (high - low) / 3;
            if (loss(rows, low + third) < loss(rows, high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return loss(rows, low);
    }

    private static double loss(double[] rows, double level) {
        double total = 0;
        for (double value : rows) {
            double size = Math.abs(value - level);
            total += size < 1 ? size * size / 2 : size - 0.5;
        }
        return total;
    }
}
