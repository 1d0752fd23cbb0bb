package dev.cleave.library.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkToolsTest extends ResultFolder {

    private static String type(String file) {
        return file.substring(file.indexOf('.'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jmh.json               |  4 | b.Codec.parse/thrpt/size=a,b            | 2050285.5 | ops/s   | FALL
            jmh.csv                |  4 | b.Codec.parse/sample/size=1             | 0         | s/op    | RISE
            pytest.json            |  3 | test_sort[50]                           | 1.3e-6    | s       | RISE
            google.json            |  6 | BM_Db/threads:2/cpu_time                | 1.35838   | ns      | RISE
            google-reps.json       |  6 | BM_Sum/64                               | 0.318270  | us      | RISE
            google-aggregates.json |  6 | BM_Sum/64                               | 0.309689  | us      | RISE
            hyperfine.json         |  2 | sleep 0.002                             | 0.0062534 | s       | RISE
            go.txt                 | 14 | example.com/widget/codec.BenchmarkNoisy | 217.9     | ns/op   | RISE
            go.txt                 | 14 | BenchmarkParse/size-64/B/op             | 141       | B/op    | RISE
            go-cpu.txt             | 12 | BenchmarkParse/size-1-2                 | 5.66      | ns/op   | RISE
            go.json                |  6 | BenchmarkParse/size-64                  | 313.5     | ns/op   | RISE
            libtest.txt            |  2 | tests::sum                              | 3553.11   | ns/iter | RISE
            criterion.txt          |  2 | a_codec_with_a_long_name/parse/64       | 506.23    | ns/iter | RISE
            criterion-colour.txt   |  2 | fib 20                                  | 16.617    | ns/iter | RISE
            criterion-bencher.txt  |  2 | fib 20                                  | 16        | ns/iter | RISE
            """)
    void whatTheToolsWriteIsRead(String file, int count, String name, double value, String unit, Worse worse)
            throws IOException {
        write("1" + type(file), sample(file));
        write("2" + type(file), "\uFEFF" + sample(file).replace("\n", "\r\n"));

        Input input = history();

        assertThat(input.series())
                .hasSize(count)
                .filteredOn(named -> named.name().equals(name))
                .singleElement()
                .satisfies(named -> {
                    assertThat(values(named)).containsExactly(values(named)[0], values(named)[0]);
                    assertThat(values(named)[0]).isCloseTo(value, withinPercentage(0.001));
                    assertThat(named.worse()).isEqualTo(Map.of(unit, worse));
                });
        assertThat(input.warnings().toString().contains("rounded to zero")).isEqualTo(value == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"// by CI\n", "# by CI\n\n# again\n", "/* by\n CI */ "})
    void aCommentBeforeTheJsonDoesNotMakeItATable(String comment) throws IOException {
        Path first = write("1.json", comment + sample("hyperfine.json"));
        write("2.json", comment + sample("hyperfine.json"));

        assertThat(history().series())
                .hasSize(2)
                .allSatisfy(named -> assertThat(values(named)).hasSize(2));
        assertThatThrownBy(() -> READER.read(first, InputSpec.builder().build()))
                .hasMessageContaining("is one run of hyperfine");
    }

    @ParameterizedTest
    @CsvSource({
        "go.txt, go-failed.txt, no database",
        "libtest.txt, libtest-failed.txt, no database",
        "google.json, google-failed.json, no database"
    })
    void aFailureIsQuotedAndRefusedOnlyInTheNewestRun(String good, String bad, String cause) throws IOException {
        write("1" + type(good), sample(good));
        write("2" + type(good), sample(bad));
        assertThatThrownBy(this::history)
                .hasMessageContaining("its newest run '2")
                .hasMessageContaining(cause);

        write("3" + type(good), sample(good));
        assertThat(history().series())
                .anySatisfy(named -> assertThat(values(named)[1]).isNaN());
    }

    @Test
    void aCommandThatAlwaysExitsWithAnErrorIsTimedButOneThatStartsToIsRefused() throws IOException {
        write("2.json", sample("hyperfine-failed.json"));
        assertThat(history().series()).hasSize(2);
        assertThat(history().warnings()).singleElement().asString().contains("'exit code 1' for 'broken'");

        write("1.json", sample("hyperfine-failed.json").replace("[1, 1]", "[0, 0]"));
        assertThatThrownBy(this::history).hasMessageContaining("'exit code 1' for 'broken'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            goos: linux\\nBenchmarkParse-4                | breaks off in 'BenchmarkParse-4'
            goos: linux\\nPASS                            | has no scores
            Compiling w\\nerror[E0659]: test is ambiguous | error[E0659]: test is ambiguous
            running 2 tests\\ntest a ...                  | breaks off
            """)
    void aLogWithoutResultsIsNoRun(String log, String cause) throws IOException {
        write("1-a1b2c3d.txt", sample("go.txt"));
        write("2-b1b2c3d-next.txt", log.replace("\\n", "\n"));
        assertThatThrownBy(this::history).hasMessageContaining(cause);
    }

    @Test
    void goStatesDirectionsAndKeepsItsSeriesOnALargerMachine() throws IOException {
        write("1.txt", "Unit hits better=higher\nBenchmarkA-4 10 5 ns/op 3 hits 9 msgs/s 2 knots\n");
        write("2.txt", "Unit hits better=higher\nBenchmarkA-8 10 6 ns/op 4 hits 8 msgs/s 2 knots\n");

        assertThat(shown(history())).startsWith("BenchmarkA: 5 6", "BenchmarkA/hits: 3 4");
        assertThat(history().series())
                .extracting(named -> named.worse().toString())
                .containsExactly("{ns/op=RISE}", "{hits=FALL}", "{msgs/s=FALL}", "{}");
    }

    @Test
    void criterionsThreeFormsMakeOneSeries() throws IOException {
        write("1.txt", "fib/20    time:   [990.0 ns 1.0020 µs 1.1 µs]\n");
        write("2.json", """
                {"reason": "benchmark-complete", "id": "fib/20", "typical": {"estimate": 998, "unit": "ns"}}
                {"reason": "group-complete"}""");
        for (String state : new String[] {"new", "base"}) {
            write("3/fib/20/" + state + "/benchmark.json", "{\"full_id\": \"fib/20\", \"directory_name\": \"fib/20\"}");
            write("3/fib/20/" + state + "/estimates.json", "{\"mean\": {\"point_estimate\": 997}, \"slope\": null}");
        }
        assertThat(shown(history())).containsExactly("fib/20: 1002 998 997");
    }

    @Test
    void benchmarkDotNetsJobsAreAMatrix() throws IOException {
        String entry = """
                {"DisplayInfo": "Codec.Parse: Job-%s(Runtime=%s) [N=1]", "Namespace": "W", "Type": "Codec", "Method": "Parse",
                 "Parameters": "N=1", "Statistics": {"Median": %d}, "Memory": {"BytesAllocatedPerOperation": 64}}""";
        String file = "{\"HostEnvironmentInfo\": {}, \"Benchmarks\": [%s, %s]}";
        write("1.json", file.formatted(entry.formatted("ABCDEF", "8", 10), entry.formatted("BCDEFG", "9", 20)));
        write("2.json", file.formatted(entry.formatted("CDEFGH", "9", 21), entry.formatted("DEFGHI", "8", 11)));

        assertThat(shown(history()))
                .hasSize(4)
                .contains(
                        "Codec.Parse/N=1/job=(Runtime=8): 10 11",
                        "Codec.Parse/N=1/job=(Runtime=9): 20 21",
                        "Codec.Parse/N=1/B/op/job=(Runtime=9): 64 64");
    }

    private static String entry(int day, String tool, String unit, int value) {
        return """
                {"commit": {"id": "abcdef%02d"}, "date": %d, "tool": "%s", "benches": [{"name": "tests::sum", "value": %d, "unit": "%s"}]}""".formatted(day, day * 86_400_000L, tool, value, unit);
    }

    @ParameterizedTest
    @CsvSource({
        "customBiggerIsBetter, ms, FALL",
        "customSmallerIsBetter, ops/s, RISE",
        "jmh, ops/s, FALL",
        "cargo, ns/iter, RISE"
    })
    void theActionsDirectionComesFromTheToolOrTheUnit(String tool, String unit, Worse worse) throws IOException {
        Path file = write(
                "data.js",
                "window.BENCHMARK_DATA = {\"entries\": {\"S\": [%s, %s]}}"
                        .formatted(entry(1, tool, unit, 5), entry(2, tool, unit, 6)));

        Input input = READER.read(file, InputSpec.builder().build());

        assertThat(shown(input)).containsExactly("tests::sum: 5 6");
        assertThat(input.series().get(0).labels().label(1)).isEqualTo("abcdef02");
        assertThat(input.series().get(0).worse()).isEqualTo(Map.of(unit, worse));
    }

    @Test
    void aSuiteThatHasStoppedMissesTheRunsOfTheOthers() throws IOException {
        Path file = write(
                "data.json",
                "{\"entries\": {\"old\": [%s], \"new\": [%s, %s]}}"
                        .formatted(
                                entry(1, "cargo", "ns/iter", 5),
                                entry(2, "cargo", "ns/iter", 6),
                                entry(9, "cargo", "ns/iter", 7)));
        assertThat(shown(READER.read(file, InputSpec.builder().build())))
                .containsExactly("tests::sum/old: 5 -", "tests::sum/new: 6 7");
    }

    @Test
    void aToolsOwnOutputIsACandidateForTheActionsHistory() throws IOException {
        Path file = write(
                "data.js",
                "window.BENCHMARK_DATA = {\"entries\": {\"S\": [%s]}};".formatted(entry(1, "cargo", "ns/iter", 5)));

        Input candidate = READER.readCandidate(
                write("pr.txt", sample("libtest.txt")),
                file,
                InputSpec.builder().build(),
                READER.read(file, InputSpec.builder().build()));

        assertThat(shown(candidate)).containsExactly("tests::sum: 3553");
        assertThat(candidate.warnings()).singleElement().asString().contains("the history lacks", "tests::db");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pytest.json", "google.json", "hyperfine.json", "go.txt", "libtest.txt", "criterion.txt"})
    void oneRunIsNoHistory(String file) throws IOException {
        Reading.assertRefused(sample(file)).hasMessageContaining("name the folder");
    }
}
