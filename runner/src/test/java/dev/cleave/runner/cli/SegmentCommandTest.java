package dev.cleave.runner.cli;

import static dev.cleave.runner.testing.Run.NILE;
import static dev.cleave.runner.testing.Run.cleave;
import static dev.cleave.runner.testing.Run.each;
import static dev.cleave.runner.testing.Run.withInput;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SegmentCommandTest extends Workspace {

    private static final String SIX = "x\n1\n1\n5\n5\n9\n11\n";

    private static Run segment(String csv, String options) {
        return withInput(csv, Stream.of(("segment - " + options).split(" ")).toArray());
    }

    @Test
    void theJsonHoldsTheAnswerAndWhatIsNeededToRepeatIt() throws Exception {
        Run run = cleave("segment", NILE, "-k", 2, "--format", "json");
        JsonNode nile = run.series();
        assertThat(run.err()).isEmpty();
        assertThat(nile.get("name").asString()).isEqualTo("nile");
        assertThat(nile.get("changePoints")).hasToString("[28]");
        assertThat(nile.get("cost").asDouble()).isCloseTo(1597457.19444444, within(1e-6));
        assertThat(nile.get("lowerBound")).isEqualTo(nile.get("cost"));
        assertThat(nile.get("exact").asBoolean()).isTrue();
        assertThat(nile.get("segments").get(0)).isEqualTo(Run.parse("""
                {"start": 0, "end": 28, "startTime": "1871", "endTime": "1898", "cost": 492047.25,
                 "description": {"flow": {"mean": 1097.75}}}"""));
        assertThat(nile.has("timings")).isFalse();
        assertThat(run.json().get("formatVersion").asInt()).isEqualTo(1);
        assertThat(run.json().at("/jobs/0/settings/k").asInt()).isEqualTo(2);
        assertThat(run.json().at("/jobs/0/inputs/0/sha256").asString())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(NILE))));
    }

    @Test
    void aChosenKComesWithItsGrounds() {
        JsonNode choice = cleave("segment", NILE, "--rule", "mbic", "--format", "json")
                .series()
                .get("choice");
        assertThat(choice.get("rule").asString()).isEqualTo("mbic");
        assertThat(choice.get("reason").asString()).isNotBlank();
        assertThat(each(choice.get("alternatives"), "k")).contains("1", "2", "3");
        JsonNode change = choice.at("/changes/0");
        assertThat(change.get("time").asString()).isEqualTo("1899");
        assertThat(28)
                .isBetween(change.get("earliest").asInt(), change.get("latest").asInt());
        assertThat(change.get("gain").asDouble()).isCloseTo(2835156.75 - 1597457.19444444, within(1e-5));
        assertThat(change.at("/size/flow/mean").asDouble()).isCloseTo(849.97222222 - 1097.75, within(1e-6));
    }

    @Test
    void theTableShowsTimesLevelsAndTheGuarantee() {
        assertThat(cleave("segment", NILE, "-k", 2).exits(0).out())
                .startsWith("""
                        nile: 1 change, at 1899: the mean of flow went from 1097.8 to 849.97.
                          Proven optimal: cost 1597457.
                          100 rows in 2 segments""")
                .contains("▇", "^", "#  from    to  start  rows    mean     cost")
                .contains("1  1871  1898      0    28  1097.8   492047");
    }

    @Test
    void theTableShowsASlopeInAUnitThatSuitsTheRows() {
        String daily = "date,x\n2024-01-01,1\n2024-01-02,3.5\n2024-01-03,6\n2024-01-04,8.5\n";
        assertThat(segment(daily, "-k 1 --penalty linear").exits(0).out()).contains("slope/day", " 2.5 ");
    }

    @Test
    void theTableTellsLevelsApartUnderALargeOffset() {
        assertThat(segment("x\n1000000000.25\n1000000000.75\n", "-k 2").exits(0).out())
                .contains("1000000000.25", "1000000000.75");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-k 3                                 | [2,4]   | 2",
                "-k 2 --min-length 3                  | [3]     | 29.333333333",
                "--change-cost 1                      | [2,4,5] | 3",
                "--max-cost 1 --penalty linf          | [2,4]   | 1",
                "-k 2 --objective MAX                 | [4]     | 16",
                "-k 3 --penalty l1 --time-limit 1e30 | [2,4] | 2",
                "-k 3 --penalty l1 --algorithm fptas --epsilon 0.01 | [2,4] | 2",
                "-k 3 --algorithm-option budget=1e6   | [2,4]   | 2"
            })
    void optionsReachTheEngine(String options, String changePoints, double cost) {
        JsonNode series = segment(SIX, options + " --format json").series();
        assertThat(series.get("changePoints")).hasToString(changePoints);
        assertThat(series.get("cost").asDouble()).isCloseTo(cost, within(1e-6));
    }

    @Test
    void optionsReachTheReader() {
        JsonNode series = segment(
                        "1,5|7|1\n2,5|8|3\n",
                        "-k 1 --separator | --decimal comma --header no --time none --column 1 --weights 3 --format json")
                .series();
        assertThat(series.at("/segments/0/description")
                        .iterator()
                        .next()
                        .get("mean")
                        .asDouble())
                .isEqualTo(2.25);
    }

    @Test
    void sortedSegmentsAreClassesWithoutTimes() {
        JsonNode series = segment("year,x\n2001,9\n2002,1\n2003,11\n2004,3\n", "--sort -k 2 --format json")
                .series();
        assertThat(series.get("sorted").asBoolean()).isTrue();
        assertThat(series.at("/segments/1/description/x/min").asDouble()).isEqualTo(9);
        assertThat(series.at("/segments/1").has("startTime")).isFalse();
    }

    @Test
    void skippedRowsAreNotedAndKeepTheirNumbers() {
        Run run = segment("x\n1\nNA\n1\n5\n5\n", "-k 2 --format json");
        assertThat(run.series().get("changePoints")).hasToString("[3]");
        assertThat(run.err()).startsWith("note: ").contains("1 row");
    }

    @Test
    void timingsComeOnlyWhenAskedFor() {
        JsonNode timings = segment(SIX, "-k 3 --format json --timings").series().get("timings");
        assertThat(timings.propertyNames()).containsExactly("readMs", "bindMs", "solveMs", "costCalls");
        assertThat(timings.get("costCalls").asLong()).isPositive();
    }

    @Test
    void prefixesListEveryLengthAndSmallerK() throws IOException {
        withInput("x\n1\n3\n8\n", "segment", "-", "-k", 2, "--prefixes", folder.resolve("p.csv"))
                .exits(0);
        assertThat(read("p.csv").lines())
                .containsExactly(
                        "series,rows,k,cost",
                        "stdin,1,1,0.0",
                        "stdin,2,1,2.0",
                        "stdin,2,2,0.0",
                        "stdin,3,1,26.0",
                        "stdin,3,2,2.0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "-k 0                          | 2 | -k must be a whole number of at least 1, found '0'",
                "-k 1.5 --prefixes /dev/null   | 2 | -k must be a whole number",
                "--time-limit 0                | 2 | --time-limit must be a number above 0, found '0'",
                "--epsilon -1                  | 2 | --epsilon must be a number of at least 0, found '-1'",
                "-k 2 --change-cost 1          | 2 | -k and --change-cost each decide the number of segments",
                "-k 2 --rule bic               | 2 | -k and --rule each decide",
                "--penalty guassian            | 2 | did you mean 'gaussian'?",
                "--penalty l2 --penalty-option a=1 | 2 | unknown parameter 'a'",
                "--penalty-option a            | 2 | --penalty-option must be KEY=VALUE",
                "--penalty-option a=1          | 2 | add --penalty NAME",
                "-k 2 --algorithm priced       | 2 | algorithm 'priced' does not support",
                "-k 2 --algorithm smawk        | 2 | concave",
                "--penalty linf --weights x    | 2 | 'linf' takes no weights",
                "--sort --column x --column y  | 2 | --sort needs a single column",
                "-k 2 -k 3                     | 2 | -k is given more than once",
                "--threads 1 --threads 1       | 2 | --threads is given more than once",
                "--penalty-option name=l1      | 2 | cannot set the name",
                "--format xml                  | 2 | must be one of table, json, csv",
                "--colum x                     | 2 | did you mean '--column'?",
                "--encoding klingon            | 2 | unknown encoding 'klingon'",
                "--threads 0                   | 2 | --threads must be a whole number of at least 1",
                "--json -                      | 2 | to print, use --format",
                "-k 7                          | 1 | needs at least 7 rows, but the series has 6",
                "-k 2 --min-length 4           | 1 | needs at least 8 rows",
                "--column ${HOME}              | 1 | '${HOME}'"
            })
    void aMistakeGetsOneMessageAndItsExitCode(String options, int exit, String message) {
        Run run = segment("x\n1\n9\n5\n5\n2\n11\n", options).exits(exit);
        assertThat(run.errors()).singleElement().asString().contains(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aValueThatAPenaltyRefusesIsPlacedInTheFile() {
        assertThat(segment("n\n3\n4\n-1\n", "-k 1 --penalty poisson").exits(1).err())
                .startsWith("error: stdin, line 4: ");
    }

    @Test
    void stackTracesComeOnlyWithDebug() {
        assertThat(cleave("segment", "absent.csv").exits(1).err()).contains("absent.csv: no such file");
        assertThat(cleave("segment", "absent.csv", "--debug").err()).contains("    at dev.cleave");
    }
}
