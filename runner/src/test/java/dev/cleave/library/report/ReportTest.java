package dev.cleave.library.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.runner.testing.Compiler;
import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What the file holds. {@link BrowserTest} checks what it shows. */
class ReportTest extends Workspace {

    @Test
    void holdsItsLibraryWithTheLicenceAndRefersToNothing() throws IOException {
        String html = report(step(5)).html();

        assertThat(html).contains("var uPlot=", "The MIT License", "default-src 'none'");
        assertThat(html).doesNotContain(" src=", "<link", "url(", "@import", "href=\"http");
    }

    @Test
    void aBatchWritesTheSameBytesOnAnyNumberOfThreads() throws IOException {
        for (int file = 0; file < 4; file++) {
            write("data/" + file + ".csv", step(file));
        }
        String yaml = "jobs: [{name: all, input: {path: 'data/*.csv'}, output: {report: all.html}}]";

        run(yaml, "--threads", 1).exits(0);
        String alone = read("all.html");
        run(yaml, "--threads", 4).exits(0);

        assertThat(read("all.html")).isEqualTo(alone).contains("<h1>all</h1>", "4 series segmented");
    }

    @Test
    void theTitleCountsTheFilesThatItDoesNotName() throws IOException {
        Stream.Builder<Object> command =
                Stream.<Object>builder().add("segment").add("--report").add(folder.resolve("r.html"));
        for (String name : new String[] {"a", "b", "c", "d", "more/a"}) {
            command.add(write(name + ".csv", step(5)));
        }
        Run.cleave(command.add(write("bad.csv", "")).build().toArray()).exits(1);

        assertThat(read("r.html")).contains("<h1>a.csv, b.csv, c.csv and 3 more</h1>");
    }

    @Test
    void epochTimesAreShownAsDates() throws IOException {
        JsonNode segments = report("time,v\n1704067200,1\n1704153600,1\n1704240000,5\n", "-k", 2)
                .facts()
                .get("segments");

        assertThat(segments.at("/fromTime/1").asString()).startsWith("2024-01-03");
        assertThat(segments.at("/toTime/0").asString()).startsWith("2024-01-02");
    }

    @Test
    void aFitIsNotDrawnBeforeItsColumnStarts() throws IOException {
        Saved report = report("a,b\n1,NA\n3,NA\n1,5\n3,7\n", "-k", 1, "--missing", "partial");

        assertThat(Saved.unpack(report.payload().at("/traces/0/panels/0/strokes/0")))
                .containsExactly(0);
        assertThat(Saved.unpack(report.payload().at("/traces/0/panels/1/strokes/0")))
                .containsExactly(2);
    }

    @Test
    void joinedLinesAreDrawnFromKnotToKnot() throws IOException {
        JsonNode panel = report("t,v\n10,1\n11,3\n13,7\n17,3\n18,2\n", "-k", 2, "--joined", "--time", "t")
                .panel();

        assertThat(panel.get("strokes").valueStream().map(Saved::unpack))
                .containsExactly(
                        new double[] {10, 13}, new double[] {1, 7}, new double[] {13, 18}, new double[] {7, 2});
    }

    @Test
    void aStraightFitRunsBetweenTheRowsThatHaveValues() throws IOException {
        JsonNode panel = report(
                        "t,v\n10,NA\n11,1\n13,5\n14,7\n20,50\n21,49\n25,45\n26,NA\n", "-k", 2, "--penalty", "linear")
                .panel();

        assertThat(Saved.unpack(panel.get("low"))).containsExactly(Double.NaN, 1, 5, 7, 50, 49, 45, Double.NaN);
        assertThat(panel.get("strokes").valueStream().map(Saved::unpack))
                .containsExactly(
                        new double[] {11, 20}, new double[] {1, 50}, new double[] {14, 25}, new double[] {7, 45});
    }

    @Test
    void aFitThatBendsAlongTheAxisIsKeptRowByRow() throws IOException {
        JsonNode panel = report("t,v\n1,2\n9,18\n3,6\n7,14\n", "-k", 1, "--penalty", "linear", "--time", "t")
                .panel();

        assertThat(panel.has("strokes")).isFalse();
        assertThat(Saved.unpack(panel.get("curve"))).containsExactly(new double[] {2, 18, 6, 14}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "2024-01-01 2024-01-02 2024-01-05, calendar, 1704067200",
        "2024-01-05 2024-01-02 2024-01-01, calendar, 1704412800",
        "2024-01-02 2024-03-01 2024-01-05, label, 0",
        "0.5 1.5 4.5, number, 0.5",
        "10:00 10:30 11:00, label, 36000",
        "spring summer autumn, label, 0"
    })
    void theAxisFollowsTheTimes(String times, String kind, double first) throws IOException {
        Saved report = report("t,v\n" + times.replace(" ", ",1\n") + ",2\n", "-k", 2, "--time", "t");

        assertThat(report.facts().get("axis").asString()).isEqualTo(kind);
        assertThat(Saved.unpack(report.payload().at("/traces/0/first"))[0]).isEqualTo(first);
    }

    @Test
    void sortedValuesAreDrawnByRank() throws IOException {
        Saved report = report("v\n9\n1\nNA\n8\n2\n", "-k", 2, "--sort");

        assertThat(Saved.unpack(report.panel().get("low"))).containsExactly(1, 2, 8, 9);
        assertThat(Saved.unpack(report.panel().at("/strokes/1"))).containsExactly(1.5, 8.5);
    }

    @Test
    void rareSymbolsArePooled() throws IOException {
        JsonNode panel = report(
                        "s\n" + "g\nf\ne\nd\nc\nb\na\n".repeat(2) + "y\nz\n", "-k", 1, "--penalty", "categorical")
                .panel();

        assertThat(panel.get("symbols").valueStream().map(JsonNode::asString))
                .containsExactly("a", "b", "c", "d", "e", "f", "g");
        assertThat(Saved.unpack(panel.at("/counts/6"))).containsExactly(1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0);
        assertThat(Saved.unpack(panel.at("/counts/7"))).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1);
    }

    @Test
    void pastTheMostSegmentsItSaysWhatIsLeftOutAndStillDrawsTheWholeFit() throws IOException {
        String csv =
                IntStream.range(0, 10_050).mapToObj(row -> row % 2 * 10 + "\n").collect(Collectors.joining());

        Saved report = report("v\n" + csv, "--change-cost", 1);

        assertThat(report.facts().get("k").asInt()).isEqualTo(10_050);
        assertThat(report.facts().at("/segments/cost").size()).isEqualTo(10_000);
        assertThat(report.facts().at("/remarks/0").asString()).contains("first 10,000 segments");
        assertThat(Saved.unpack(report.panel().get("curve"))).hasSize(10_050).endsWith(0, 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"orders", "reservoir", "turnover"})
    void anAlternativeHasTheSegmentsOfARunWithAsManyChanges(String example) throws IOException {
        String csv = Files.readString(Run.EXAMPLES.resolve(example + ".csv"));
        JsonNode others = report(csv).payload().get("alternatives");
        JsonNode most = others.get(others.size() - 1);

        Saved run = report(csv, "--changes", most.get("k").asInt() - 1);

        assertThat(most.get("segments")).isEqualTo(run.facts().get("segments"));
        assertThat(most.at("/strokes/0").isArray()).isTrue();
        if (run.panel().has("strokes")) {
            assertThat(most.at("/strokes/0")).isEqualTo(run.panel().get("strokes"));
        }
    }

    @Test
    void aCommandSpellsOutControlCharacters() throws IOException {
        JsonNode facts = report("a,\"b\u202e'\"\n1,1\n2,5\n", "-k", 2, "--column", "b\u202e'")
                .facts();

        assertThat(facts.get("command").asString()).endsWith(" -k 2 --column $'b\\342\\200\\256\\047'");
    }

    @Test
    void eventsGetALogarithmicAxisAndAPluginOfThatNameDoesNot(@TempDir Path plugin) throws IOException {
        assertThat(report("time\n1\n2\n4\n40\n70\n", "--events", "-k", 2)
                        .facts()
                        .get("logarithmic")
                        .asBoolean())
                .isTrue();

        Compiler.compile(Map.of("Own", """
                import dev.cleave.api.*;
                public class Own implements Penalty {
                    public String name() { return "events"; }
                    public SegmentCost bind(Series series, Options options) { return (from, to) -> to - from; }
                }"""), plugin);
        Path jar = folder.resolve("own.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("Own.class"));
            Files.copy(plugin.resolve("Own.class"), out);
            out.putNextEntry(new JarEntry("META-INF/services/dev.cleave.api.Penalty"));
            out.write("Own".getBytes(StandardCharsets.UTF_8));
        }
        Saved own = report(step(5), "--plugins", jar, "--penalty", "events", "-k", 2);
        assertThat(own.facts().get("logarithmic").asBoolean()).isFalse();
    }

    private Saved report(String csv, Object... options) throws IOException {
        Stream<Object> command = Stream.of("segment", write("data.csv", csv), "--report", folder.resolve("r.html"));
        Run.cleave(Stream.concat(command, Stream.of(options)).toArray()).exits(0);
        return Saved.of(read("r.html"));
    }
}
