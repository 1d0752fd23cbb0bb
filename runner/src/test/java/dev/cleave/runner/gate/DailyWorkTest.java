package dev.cleave.runner.gate;

import static dev.cleave.runner.testing.Run.cleave;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a team does with a gate from day to day, on a build a day with 1% of noise. */
class DailyWorkTest extends Workspace {

    static String commit(int build) {
        return String.format("%07x", (build + 1) * 0x9e3779b1L % 0xfffffffL);
    }

    private Path history(int builds, IntToDoubleFunction... metrics) throws IOException {
        Random noise = new Random(3);
        StringBuilder csv = new StringBuilder("date,commit,metric,ms\n");
        for (int build = 0; build < builds; build++) {
            for (int metric = 0; metric < metrics.length; metric++) {
                double value = metrics[metric].applyAsDouble(build) + noise.nextGaussian();
                if (!Double.isNaN(value)) {
                    LocalDate day = LocalDate.of(2026, 1, 1).plusDays(build);
                    csv.append(String.format(Locale.ROOT, "%s,%s,m%d,%.2f\n", day, commit(build), metric, value));
                }
            }
        }
        return write("history.csv", csv.toString());
    }

    private static Run gate(Path history, Object... more) {
        return cleave(Stream.concat(
                        Stream.of(
                                "segment", history, "--group-by", "metric", "--fail-on", "rise", "--min-change", "5%"),
                        Stream.of(more))
                .toArray());
    }

    private static IntToDoubleFunction step(int at, double to) {
        return build -> build < at ? 100 : to;
    }

    @Test
    void oneSlowBuildIsRunAgainAndThreeFail() throws IOException {
        assertThat(gate(history(31, step(30, 150)), "--last", 10).exits(0).out())
                .containsPattern("run\\s+it\\s+again");
        assertThat(gate(history(33, step(30, 150)), "--last", 10).exits(3).out())
                .contains("git bisect start " + commit(30) + " " + commit(29))
                .doesNotContain("again");
    }

    @Test
    void aRevertTurnsTheGateGreenForGood() throws IOException {
        IntToDoubleFunction reverted = build -> build >= 30 && build < 35 ? 130 : 100;
        gate(history(35, reverted), "--last", 10).exits(3);
        for (int builds = 36; builds < 48; builds++) {
            gate(history(builds, reverted), "--last", 10).exits(0);
        }
        gate(history(38, build -> build < 30 ? 100 : build < 35 ? 160 : 115), "--last", 10)
                .exits(3);
    }

    @Test
    void creepIsNamedAndFailsOnRequestUntilItIsAccepted() throws IOException {
        Path history = history(80, build -> 100 + 0.2 * build);

        assertThat(gate(history, "--last", 10).exits(0).out()).contains("has crept from 10");
        JsonNode creep = gate(history, "--last", 10, "--cumulative", "--format", "json")
                .exits(3)
                .json()
                .at("/gate/failing/0");
        assertThat(creep.get("percent").asDouble()).isBetween(12.0, 17.0);
        Path accepted = write("accepted.yaml", creep.get("acceptLine").asString());
        gate(history, "--last", 10, "--cumulative", "--accepted", accepted).exits(0);
        gate(history(80, step(40, 130)), "--last", 10, "--cumulative").exits(0);
    }

    @Test
    void anAcceptedChangeStopsFailingButALaterOneDoesNot() throws IOException {
        String line = gate(history(36, step(30, 130)), "--last", 10)
                .exits(3)
                .out()
                .lines()
                .filter(text -> text.contains("- {series"))
                .findFirst()
                .orElseThrow();
        Path accepted = write("accepted.yaml", "# ours\n" + line + "\n");

        for (int at : new int[] {28, 30, 32}) {
            JsonNode verdict = gate(
                            history(37, step(at, 130)), "--last", 10, "--accepted", accepted, "--format", "json")
                    .exits(0)
                    .json();
            assertThat(verdict.at("/gate/accepted/0/reason").asString()).isEqualTo("say why");
        }
        gate(history(38, build -> build < 30 ? 100 : build < 34 ? 130 : 170), "--last", 10, "--accepted", accepted)
                .exits(3);
        gate(history(38, step(30, 130), step(30, 130)), "--accepted", accepted).exits(3);
    }

    @Test
    void aFaultyListOfAcceptedChangesIsRefusedWithItsLine() throws IOException {
        Path history = history(20, step(99, 0));

        gate(history, "--accepted", write("empty.yaml", "")).exits(0);
        assertThat(gate(history, "--accepted", write("a.yaml", "\n- {series: m0, label: abc}"))
                        .exits(2)
                        .err())
                .contains("line 2", "reason");
        assertThat(gate(history, "--accepted", "absent.yaml").exits(2).err()).contains("absent.yaml");
    }

    @Test
    void changesAtTheSameCommitAreOneEventRankedBySize() throws IOException {
        JsonNode events = gate(
                        history(40, step(34, 120), step(34, 180), step(99, 0), step(31, 150), step(34, 140)),
                        "--format",
                        "json")
                .exits(3)
                .json()
                .at("/gate/events");

        assertThat(events).hasSize(2);
        assertThat(Run.each(events.at("/0/changes"), "name")).containsExactly("m1", "m4", "m0");
        assertThat(events.at("/0/badLabel").asString()).isEqualTo(commit(34));
    }

    @Test
    void aSuiteWithFewerRunsThanAnotherHasNotStopped() throws IOException {
        Random noise = new Random(3);
        StringJoiner hourly = new StringJoiner(",");
        StringJoiner nightly = new StringJoiner(",");
        String run = "{\"commit\":{\"id\":\"%s\"},\"date\":%d,\"tool\":\"cargo\","
                + "\"benches\":[{\"name\":\"parse\",\"value\":%s,\"unit\":\"ns/iter\"}]}";
        for (int build = 0; build < 90; build++) {
            long time = 1_760_000_000_000L + build * 8 * 3_600_000L;
            hourly.add(run.formatted(commit(build), time, 100 + noise.nextGaussian()));
            if (build % 3 == 2) {
                nightly.add(run.formatted(commit(build), time, (build < 75 ? 100 : 150) + noise.nextGaussian()));
            }
        }
        Path data = write(
                "data.js",
                "window.BENCHMARK_DATA = {\"entries\":{\"each\":[" + hourly + "],\"nightly\":[" + nightly + "]}}");

        JsonNode verdict = cleave("segment", data, "--fail-on", "regression", "--last", 10, "--format", "json")
                .exits(3)
                .json()
                .get("gate");

        assertThat(Run.each(verdict.get("failing"), "name")).containsExactly("parse/nightly");
        assertThat(verdict.get("notes")).isEmpty();
    }

    /** Forty days of 10,000 visits, of which one in ten buys, and then some more days. */
    private Path sales(String more) throws IOException {
        Random noise = new Random(3);
        return write(
                "sales.csv",
                IntStream.range(0, 40)
                                .mapToObj(day -> Math.round(1000 + 30 * noise.nextGaussian()) + ",10000\n")
                                .collect(Collectors.joining("", "sales,visits\n", ""))
                        + more);
    }

    private static Run gateOfShares(Path history, Object... more) {
        return cleave(Stream.concat(
                        Stream.of("segment", history, "--trials", "visits", "--fail-on", "fall", "--format", "json"),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void aShareCountsByItsTrials() throws IOException {
        gateOfShares(sales("0,5\n0,4\n0,6\n0,5\n")).exits(0);
        gateOfShares(sales("0,0\n0,0\n0,0\n0,0\n")).exits(0);
        JsonNode fall = gateOfShares(sales("850,10000\n860,10000\n840,10000\n1,20\n850,10000\n"))
                .exits(3)
                .json()
                .at("/gate/failing/0");
        assertThat(fall.get("after").asDouble()).isCloseTo(3401.0 / 40_020, within(1e-4));

        gateOfShares(sales(""), "--candidate", write("few.csv", "sales,visits\n0,5\n0,4\n0,6\n"))
                .exits(0);
        JsonNode proposed = gateOfShares(
                        sales(""), "--candidate", write("many.csv", "sales,visits\n700,10000\n1500,20000\n700,10000\n"))
                .exits(3)
                .json()
                .at("/gate/failing/0");
        assertThat(proposed.get("after").asDouble()).isCloseTo(2900.0 / 40_000, within(1e-12));
    }

    @Test
    void aCandidateIsNotBlamedForTheSeason() throws IOException {
        Path history = history(140, build -> build % 7 < 2 ? 130 : 100);

        gate(history, "--candidate", write("busy.csv", "metric,ms\nm0,130\nm0,131\nm0,129\n"))
                .exits(0);
        gate(history, "--candidate", write("slow.csv", "metric,ms\nm0,230\nm0,231\nm0,229\n"))
                .exits(3);
    }

    @Test
    void textHasNoLevelToRiseOrToCompareWithACandidate() throws IOException {
        Path states = write("states.csv", "state\n" + "up\n".repeat(30) + "down\n".repeat(30));

        assertThat(cleave("segment", states, "--fail-on", "rise").exits(1).err())
                .contains("'state' holds text", "--fail-on any");
        cleave("segment", states, "--fail-on", "any").exits(3);
        assertThat(cleave("segment", states, "--fail-on", "any", "--candidate", write("run.csv", "state\nup\nup\n"))
                        .exits(1)
                        .err())
                .contains("'state' holds text");
    }

    @Test
    void twoSpellingsOfOneRuleKeepItsDirection() throws IOException {
        Path history = history(40, step(34, 50));

        cleave("segment", history, "--column", "ms", "--fail-on", "ms=rise", "--fail-on", "MS=rise")
                .exits(0);
    }

    @Test
    void theKeysOfYamlDoWhatTheFlagsDoWithPathsFromItsFolder() throws IOException {
        history(80, build -> build < 60 ? 100 : build < 75 ? 130 : 170, build -> 100 + 0.2 * build);
        write("run.csv", "metric,ms\nm0,300\nm1,116\n");
        String reason = "vérifie désormais l'entrée, accepté après la réunion";
        Files.writeString(
                folder.resolve("accepted.yaml"),
                "- {series: m0, label: \"" + commit(75) + "\", reason: \"" + reason + "\"}\n",
                StandardCharsets.ISO_8859_1);
        Path jobs = write("jobs.yaml", """
                defaults: {input: {path: history.csv, group-by: metric}, fail-on: rise, min-change: 5%, format: json}
                jobs:
                  - {name: week, last: 7d}
                  - {name: known, last: 7d, accepted: accepted.yaml}
                  - {name: creep, last: 2d, cumulative: true}
                  - {name: proposed, candidate: run.csv}
                """);

        JsonNode verdict = cleave("run", jobs).exits(3).json().get("gate");

        assertThat(verdict.get("failing").values())
                .extracting(found -> found.get("job").asString() + " "
                        + found.get("name").asString() + " "
                        + found.get("badLabel").asString())
                .containsExactlyInAnyOrder("week m0 " + commit(75), "creep m1 " + commit(79), "proposed m0 run");
        assertThat(Run.each(verdict.get("accepted"), "reason")).containsExactly(reason);
        assertThat(verdict.get("notes").toString()).contains("accepted.yaml: is not UTF-8");
    }

    @Test
    void aNoteNamesItsColumnOnce() throws IOException {
        Path history = write("short.csv", "ms,mb\n10.5,3\n11.5,9\n10.1,4\n");

        assertThat(cleave("segment", history, "--each-column", "--fail-on", "rise")
                        .exits(0)
                        .out())
                .contains("ms has 3 values")
                .doesNotContain("ms: ms");
    }

    @Test
    void aStoppedSeriesIsNamedAndIsNotRecent() throws IOException {
        Path history = history(60, step(99, 0), build -> build < 30 ? 100 : build < 35 ? 150 : Double.NaN);

        assertThat(gate(history, "--last", 10).exits(0).out()).contains("m1: ms has stopped", commit(34));
        assertThat(gate(history, "--last", 10, "-k", 2).exits(3).out()).contains("m1: ms has stopped");
    }

    @Test
    void aNumberOfRowsIsSpeltAsAnyWholeNumberIs() throws IOException {
        Path history = history(40, step(30, 150));

        gate(history, "--last", "1e1", "-k", 2).exits(3);
        gate(history, "--last", "9.0", "-k", 2).exits(0);
        gate(history, "--last", Integer.MAX_VALUE, "-k", 2).exits(3);
        gate(history, "--last", "9.5", "-k", 2).exits(2);
    }

    @Test
    void aNewestBuildWithoutValuesIsAnError() throws IOException {
        String rows = Files.readString(history(30, step(99, 0), step(99, 0)));
        String empty = "2026-01-31," + commit(30) + ",m0,\n";

        assertThat(gate(write("one.csv", rows + empty + empty.replace("m0,", "m1,100")))
                        .exits(0)
                        .out())
                .contains("m0: ms is missing from the newest run");
        assertThat(gate(write("all.csv", rows + empty + empty.replace("m0", "m1")))
                        .exits(1)
                        .err())
                .contains("no value from line 62 on");
    }

    @Test
    void aWatchedColumnThatHasStoppedIsAnErrorThoughOthersGoOn() throws IOException {
        Random noise = new Random(4);
        StringBuilder csv = new StringBuilder("ms,mb\n");
        for (int row = 0; row < 30; row++) {
            csv.append(row < 24 ? 100 + noise.nextInt(9) : "")
                    .append(',')
                    .append(50 + noise.nextInt(9))
                    .append('\n');
        }
        Path history = write("stopped.csv", csv.toString());

        assertThat(cleave("segment", history, "--fail-on", "ms=rise").exits(1).err())
                .contains("from line 26 on");
        cleave("segment", history, "--fail-on", "ms=rise", "--each-column").exits(1);
        cleave("segment", history, "--fail-on", "mb=rise").exits(0);
        assertThat(cleave("segment", history, "--fail-on", "rise").exits(0).out())
                .contains("ms has stopped");
    }

    @Test
    void aMinChangeThatNoMetricCouldReachIsNamed() throws IOException {
        Path history = history(40, step(33, 130));

        assertThat(cleave("segment", history, "--fail-on", "rise", "--min-change", 200)
                        .exits(0)
                        .out())
                .containsPattern("write\\s+200%");
        assertThat(cleave("segment", history, "--fail-on", "rise", "--min-change", 50)
                        .exits(0)
                        .out())
                .doesNotContain("percentage");
    }

    @Test
    void aWholeHashInsideALabelIsACommit() throws IOException {
        String rows = Files.readString(history(33, step(30, 150)));
        String rest = "0".repeat(33);
        Path history = write("inside.csv", rows.replaceAll(",([0-9a-f]{7}),", ",run_$1" + rest + "_20260101_031005,"));

        assertThat(gate(history, "--label", "commit").exits(3).out())
                .contains("git bisect start " + commit(30) + rest + " " + commit(29) + rest);
    }

    @Test
    void aDurationCountsBackFromTheNewestRow() throws IOException {
        Path history = history(40, step(33, 130));

        gate(history, "--last", "7d").exits(3);
        gate(history, "--last", "6d").exits(0);
        assertThat(gate(history, "--last", "week").exits(2).err()).contains("such as 7d");
        assertThat(gate(history, "--last", "7d", "--time", "none", "--column", "ms")
                        .exits(1)
                        .err())
                .contains("needs rows with dates");
        assertThat(gate(history, "--last", 3, "--format", "json")
                        .json()
                        .at("/jobs/0/settings/last")
                        .isInt())
                .isTrue();
    }

    @Test
    void aCandidateIsJudgedAgainstTheCurrentLevelAlone() throws IOException {
        Path history = history(40, step(34, 150), step(99, 0));
        String header = "date,commit,metric,ms\n";
        String run = "2026-03-01,abcdef1,m0,%s\n2026-03-01,abcdef1,m1,%s\n";

        gate(history, "--candidate", write("same.csv", header + run.formatted(150.5, 99.5)))
                .exits(0);
        JsonNode failing = gate(
                        history, "--candidate", write("pr.csv", header + run.formatted(150, 300)), "--format", "json")
                .exits(3)
                .json()
                .at("/gate/failing");
        assertThat(Run.each(failing, "name")).containsExactly("m1");
        assertThat(failing.at("/0/pValue").asDouble())
                .as("enough among 1,000 series")
                .isLessThan(1e-5);
        assertThat(gate(history, "--candidate", write("other.csv", header + "2026-03-01,abcdef1,new,1\n"))
                        .exits(1)
                        .err())
                .contains("no value for any series");
    }

    @Test
    void aCandidateOfOneRowIsReadAsItsHistoryIs() throws IOException {
        StringBuilder csv = new StringBuilder("build,commit,parse_ms,allocations\n");
        Random noise = new Random(1);
        for (int build = 0; build < 30; build++) {
            csv.append(build + "," + commit(build) + "," + (100 + noise.nextInt(5)) + "," + (7000 + noise.nextInt(9))
                    + "\n");
        }
        Path history = write("wide.csv", csv.toString());
        Path run = write("pr.csv", "build,commit,parse_ms,allocations\n30,1234567,310,7003\n");

        JsonNode verdict = cleave(
                        "segment",
                        history,
                        "--each-column",
                        "--fail-on",
                        "rise",
                        "--candidate",
                        run,
                        "--format",
                        "json")
                .exits(3)
                .json();
        assertThat(Run.each(verdict.at("/gate/failing"), "name")).containsExactly("parse_ms");
        assertThat(verdict.at("/gate/notes")).isEmpty();
    }

    @Test
    void theLevelsAreShownForAChangeOfAnyKind() throws IOException {
        Random noise = new Random(1);
        StringBuilder csv = new StringBuilder("value\n");
        for (int row = 0; row < 400; row++) {
            csv.append(100 + (row < 200 ? 1 : 8) * noise.nextGaussian()).append('\n');
        }

        JsonNode change = Run.withInput(csv.toString(), "segment", "-", "--fail-on", "any", "--format", "json")
                .exits(3)
                .json()
                .at("/gate/failing/0");
        assertThat(change.get("before").asDouble()).isBetween(99.0, 101.0);
    }
}
