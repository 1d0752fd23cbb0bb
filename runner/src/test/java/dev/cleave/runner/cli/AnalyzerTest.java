package dev.cleave.runner.cli;

import static dev.cleave.runner.testing.Run.EXAMPLES;
import static dev.cleave.runner.testing.Run.cleave;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.library.Analyzer;
import dev.cleave.library.Settings;
import dev.cleave.library.value.Analysis;
import dev.cleave.library.value.Columns;
import dev.cleave.library.value.Dataset;
import dev.cleave.library.value.GateVerdict;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An embedder gets what the command gives. */
class AnalyzerTest extends Workspace {

    private static final Analyzer ANALYZER = Analyzer.standard();
    private static final Path BUILDS = EXAMPLES.resolve("gate/builds.csv");
    private static final Settings GATE =
            Settings.NONE.with("each-column").with("fail-on", "rise").with("last", 7);

    @ParameterizedTest
    @CsvSource({"events,events,true", "binomial,trials,heap_mb"})
    void aPluginKeepsItsNameAndIsNotTakenForTheBuiltIn(String name, String option, String value) {
        Penalty own = new Penalty() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public SegmentCost bind(Series series, Options options) {
                return (from, to) -> Math.pow(to - from, 2);
            }
        };
        Analyzer analyzer = Analyzer.of(Cleave.builder().penalty(own).build());

        Analysis halves =
                analyzer.analyze(BUILDS, Settings.NONE.with("penalty", name).with("k", 2));
        assertThat(halves.items().get(0).result().cost()).isEqualTo(2 * 30 * 30);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> analyzer.analyze(BUILDS, Settings.NONE.with(option, value)))
                .withMessageContaining("a plugin has that name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "markdown", "report", "summary"})
    void everyDocumentIsTheCommandsOwn(String format) throws IOException {
        cleave(
                        "segment",
                        BUILDS,
                        "--each-column",
                        "--fail-on",
                        "rise",
                        "--last",
                        7,
                        "--" + format,
                        folder.resolve("command"))
                .exits(3);
        ANALYZER.analyze(BUILDS, GATE).write(format, folder.resolve("library"));

        assertThat(read("library")).isEqualTo(read("command"));
    }

    @Test
    void aFlagThatMayBeRepeatedKeepsItsEarlierValuesAndAnotherIsReplaced() {
        assertThat(Settings.NONE
                        .with("fail-on", "a=rise")
                        .with("last", 5)
                        .with("fail-on", "b=fall")
                        .with("last", 7))
                .isEqualTo(Settings.NONE.with("fail-on", "a=rise", "b=fall").with("last", 7));
    }

    @Test
    void theVerdictNamesTheChangeAndItsCommits() {
        Analysis analysis = ANALYZER.analyze(BUILDS, GATE);
        GateVerdict verdict = analysis.verdict().orElseThrow();

        assertThat(verdict.passed()).isFalse();
        assertThat(verdict.failing()).singleElement().satisfies(change -> {
            assertThat(change.series()).isEqualTo("latency_ms");
            assertThat(change.bisect().orElseThrow())
                    .contains(analysis.items().get(0).input().label(54));
        });
        assertThat(ANALYZER.analyze(BUILDS, Settings.NONE).verdict()).isEmpty();
    }

    @Test
    void aTableInMemoryIsReadAsItsFileIs() throws IOException {
        List<String[]> rows = Files.readAllLines(BUILDS).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        Columns table = Columns.NONE
                .with("date", rows.stream().map(row -> row[0]).toArray(String[]::new))
                .with("commit", rows.stream().map(row -> row[1]).toArray(String[]::new))
                .with(
                        "latency_ms",
                        rows.stream()
                                .mapToDouble(row -> Double.parseDouble(row[2]))
                                .toArray());

        Analysis analysis =
                ANALYZER.analyze(ANALYZER.read("builds", table, Settings.NONE), Settings.NONE, Progress.NONE);

        assertThat(analysis.toString())
                .isEqualTo(cleave("segment", BUILDS, "--column", "latency_ms").out());
    }

    @Test
    void aRowIsTracedToItsTableThroughGroupingAndSorting() {
        Columns table = Columns.NONE
                .with("day", 12, row -> "2025-03-0" + (9 - row / 2))
                .with("pump", 12, row -> row % 2 == 0 ? "a" : "b")
                .with("flow", new double[] {3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8});

        var second = ANALYZER.read("pumps", table, Settings.NONE.with("group-by", "pump"))
                .series()
                .get(1);

        assertThat(second.timeColumn()).isEqualTo("day");
        assertThat(List.of(second.source(0), second.source(5))).containsExactly(11L, 1L);
        assertThat(second.place(0)).isEqualTo("row 11");
    }

    @Test
    void aDatasetHoldsWhatIsSolvedAndCannotBeReadOtherwiseLater() {
        Columns table = Columns.NONE
                .with("sales", new double[] {1, 2, 15, 20})
                .with("returns", new double[] {0, 1, 3, 2})
                .with("visits", new double[] {10, 20, 30, 40});
        Settings shares = Settings.NONE.with("trials", "visits").with("k", 2);
        Dataset data = ANALYZER.read("shop", table, shares);

        assertThat(data.series().get(0).series().value(2, 0)).isEqualTo(0.5);
        assertThat(ANALYZER.analyze(data, shares.with("each-column"), Progress.NONE)
                        .items())
                .extracting(item -> item.input().series().value(2, 0))
                .containsExactly(0.5, 0.1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ANALYZER.analyze(data, shares.with("column", "returns"), Progress.NONE))
                .withMessageContainingAll("--column", "Analyzer.read");
    }

    @Test
    void theSettingsMayNameOutputs() throws IOException {
        Dataset data = ANALYZER.read("few", Series.of(new double[] {1, 1, 5, 5}));
        ANALYZER.analyze(
                data,
                Settings.NONE.with("k", 2).with("algorithm", "bellman").with("prefixes", folder.resolve("p.csv")),
                Progress.NONE);

        assertThat(read("p.csv").lines()).hasSizeGreaterThan(4);
    }

    @Test
    void aGroupThatFailsKeepsTheGateFromPassing() throws IOException {
        Path file = write("groups.csv", "g,v\n" + "a,1\na,2\n".repeat(8) + "b,\n");
        Analysis analysis =
                ANALYZER.analyze(file, Settings.NONE.with("group-by", "g").with("fail-on", "rise"));

        assertThat(analysis.failures()).singleElement().asString().contains("'b'");
        assertThat(analysis.verdict().orElseThrow().passed()).isFalse();
    }

    @Test
    void mistakesAreToldInTheCommandsWords() throws IOException {
        Path input = write("in.csv", step(9));
        Analysis analysis = ANALYZER.analyze(input, Settings.NONE);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> ANALYZER.analyze(
                        input, Settings.NONE.with("penality", "l1").with("k", 0)))
                .withMessageContainingAll("did you mean 'penalty'", "-k must be");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ANALYZER.analyze(BUILDS, GATE.with("fail-on", "latancy=rise")))
                .withMessageContaining("'latancy'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> analysis.write("json", input))
                .withMessageContaining("it is an input");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> analysis.write("prefixes", folder.resolve("out")))
                .withMessageContaining("option 'prefixes'");
        assertThatThrownBy(() -> analysis.write("report", folder)).hasMessage(folder + ": it is a folder");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> analysis.write("jsn", folder.resolve("out")))
                .withMessageContaining("did you mean 'json'");
        assertThatThrownBy(() -> ANALYZER.analyze(folder.resolve("absent.csv"), Settings.NONE))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("no such file");
        assertThatThrownBy(() -> ANALYZER.analyze(input, Settings.NONE.with("k", 99)))
                .isInstanceOf(InvalidDataException.class);
    }
}
