package dev.cleave.runner.gate;

import static dev.cleave.runner.testing.Run.EXAMPLES;
import static dev.cleave.runner.testing.Run.cleave;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** In the example, the heap grows at row 20, throughput at row 52 and latency at row 54, of 60. */
class GateTest extends Workspace {

    private static final Path BUILDS = EXAMPLES.resolve("gate/builds.csv");

    private static Run gate(String options) {
        return cleave(Stream.concat(
                        Stream.of("segment", BUILDS, "--each-column", "--format", "json"),
                        Stream.of(options.split(" ")))
                .toArray());
    }

    private static List<String> failing(Run run) {
        return Run.each(run.json().at("/gate/failing"), "name").stream()
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--fail-on rise | heap_mb latency_ms requests_per_s",
                "--fail-on fall | ''",
                "--fail-on any --last 8 | latency_ms requests_per_s",
                "--fail-on any --last 7 | latency_ms",
                "--fail-on any --last 5 | ''",
                "--fail-on rise --since 2026-04-24 | latency_ms",
                "--fail-on rise --since 2026-04-24T00:00:01Z | ''",
                "--fail-on rise --since 2026-04 | latency_ms requests_per_s",
                "--fail-on rise --min-change 13% | heap_mb latency_ms",
                "--fail-on rise --min-change 40 -k 2 | heap_mb requests_per_s",
                "--fail-on rise --fail-on Requests_Per_S=fall | heap_mb latency_ms",
                "--fail-on regression | heap_mb latency_ms",
                "--fail-on heap_mb=rise | heap_mb"
            })
    void onlyChangesThatAreRecentLargeAndInTheDirectionFail(String options, String names) {
        assertThat(String.join(" ", failing(gate(options).exits(names.isEmpty() ? 0 : 3))))
                .isEqualTo(names);
    }

    @Test
    void aFailingChangeNamesItsLevelsAndTheCommitsToBisect() throws IOException {
        List<String> commits = Files.readAllLines(BUILDS).stream()
                .skip(1)
                .map(line -> line.split(",")[1])
                .toList();

        JsonNode change = gate("--fail-on rise --since " + commits.get(54) + "0a1b2c")
                .exits(3)
                .json()
                .at("/gate/failing/0");

        assertThat(change.get("lastOldLabel").asString()).isEqualTo(commits.get(53));
        assertThat(change.get("firstNewLabel").asString()).isEqualTo(commits.get(54));
        assertThat(change.get("before").asDouble()).isCloseTo(120, within(1.0));
        assertThat(change.get("percent").asDouble()).isCloseTo(15, within(2.0));
        gate("--fail-on rise --since " + commits.get(55)).exits(0);
    }

    @Test
    void aMistakeNeverPassesTheGateAndWinsOverIt() throws IOException {
        assertThat(gate("--fail-on rise --fail-on latancy=rise").exits(2).err()).contains("'latancy'");
        assertThat(gate("--fail-on rise --since abcdef0").exits(1).err())
                .contains("no row has the label or time 'abcdef0'");
        Path unitless = write("scores.csv", "score\n1\n2\n1\n2\n");
        assertThat(cleave("segment", unitless, "--fail-on", "regression")
                        .exits(1)
                        .err())
                .contains("give --fail-on rise or fall");
        assertThat(gate("--fail-on up").exits(2).err()).contains("rise");
        assertThat(gate("--fail-on rise --min-change five").exits(2).err()).contains("such as 5%");
        assertThat(gate("--last 3").exits(0).err()).contains("no effect without --fail-on");
        gate("--fail-on rise absent.csv").exits(1);
    }

    @Test
    void changesThatAreForcedOnManyQuietSeriesDoNotFail() {
        Random noise = new Random(1);
        StringBuilder csv = new StringBuilder("metric,value\n");
        for (int row = 0; row < 300 * 60; row++) {
            csv.append('m')
                    .append(row / 60)
                    .append(',')
                    .append(noise.nextGaussian())
                    .append('\n');
        }

        JsonNode gate = Run.withInput(
                        csv.toString(),
                        "segment",
                        "-",
                        "--group-by",
                        "metric",
                        "-k",
                        2,
                        "--min-length",
                        3,
                        "--fail-on",
                        "any",
                        "--format",
                        "json")
                .exits(0)
                .json()
                .get("gate");

        assertThat(gate.get("watched").asInt()).isEqualTo(300);
        assertThat(gate.at("/doubtful/0/pValue").asDouble())
                .as("would fail a series on its own")
                .isLessThan(0.01);
    }

    @Test
    void withAGivenKSmallChangesLeaveTheRankingOnly() {
        JsonNode result = gate("-k 2 --min-change 40").exits(0).json();

        assertThat(result.at("/series/0/changePoints")).hasToString("[54]");
        assertThat(result.at("/ranking/2/name").asString()).isEqualTo("latency_ms");
        assertThat(result.at("/ranking/2").has("strength")).isFalse();
    }

    @Test
    void theExampleFailsOnLatencyAloneAndResumingDoesNotHideThat() throws IOException {
        write("builds.csv", Files.readString(BUILDS));
        String yaml = Files.readString(EXAMPLES.resolve("gate/builds.yaml"));

        assertThat(run(yaml).exits(3).out())
                .contains("builds: latency_ms rose from")
                .doesNotContain("latency_ms: latency_ms")
                .containsPattern(
                        "The gate failed on 1 change in 1 of 3 series.\n\n.*gate's p.*\n  builds: latency_ms ");
        assertThat(read("out/builds.md")).startsWith("**The gate failed").contains("| `builds: latency_ms` |");
        run(yaml, "--resume").exits(3);
    }

    @Test
    void theJmhExampleTakesTheDirectionFromTheMode() {
        String[] tables =
                cleave("run", EXAMPLES.resolve("gate/jmh.yaml")).exits(3).out().split("do not fail");

        assertThat(tables[0])
                .contains("CodecBench.decode/size=10000", "git bisect start e5a0e04")
                .doesNotContain("encode");
        assertThat(tables[1]).contains("CodecBench.encode");
        assertThat(cleave("segment", EXAMPLES.resolve("gate/jmh"), "--fail-on", "rise")
                        .exits(0)
                        .out())
                .containsPattern("--fail-on\\s+regression");
    }

    @Test
    void whatPsqlPrintsCanBePiped() throws IOException {
        StringBuilder csv = new StringBuilder("finished,commit,metric,value\n");
        for (String line : Files.readAllLines(BUILDS).subList(1, 61)) {
            String[] cells = line.split(",");
            String start = cells[0] + " 02:00:07.25+00," + cells[1];
            csv.append(start + ",latency," + cells[2] + "\n" + start + ",heap," + cells[4] + "\n");
        }

        Run run = Run.withInput(
                csv.toString(),
                "segment",
                "-",
                "--group-by",
                "metric",
                "--label",
                "commit",
                "--fail-on",
                "rise",
                "--last",
                10,
                "--min-change",
                "5%",
                "--format",
                "json");

        assertThat(failing(run.exits(3))).containsExactly("latency");
    }

    @Test
    void inMarkdownUsersTextStaysText() {
        String csv = step(9).replace("value", "\"@team | `x` <img src=x> \\| [a](b)\n# #1\"");

        String out = Run.withInput(csv, "segment", "-", "--each-column", "--format", "markdown")
                .exits(0)
                .out();

        assertThat(out.lines()).hasSize(5);
        assertThat(out)
                .containsPattern("\n\\| `` @team \\\\\\| `x` <img src=x> \\\\ \\\\\\| \\[a]\\(b\\).*# #1 `` \\| ");
    }

    @Test
    void withAChosenKSmallChangesAreNotReported() {
        assertThat(gate("--min-change 40").exits(0).json().get("series"))
                .map(series -> series.get("changePoints"))
                .hasToString("[[], [52], [20]]");
    }

    @Test
    void aChangeOfWaveformFailsOnlyOnAny() {
        Random noise = new Random(1);
        StringBuilder csv = new StringBuilder("value\n");
        for (int row = 0; row < 1600; row++) {
            double wave = Math.sin(2 * Math.PI * (row + 0.5) / 20);
            csv.append((row < 800 ? Math.sqrt(2) * wave : Math.signum(wave)) + 0.1 * noise.nextGaussian())
                    .append('\n');
        }

        Run any = Run.withInput(
                csv.toString(), "segment", "-", "--penalty", "shape", "-k", 2, "--fail-on", "any", "--format", "json");

        assertThat(any.exits(3).json().at("/gate/failing/0/pValue").asDouble(1)).isLessThan(0.01);
        Run.withInput(csv.toString(), "segment", "-", "--penalty", "shape", "-k", 2, "--fail-on", "rise")
                .exits(0);
    }
}
