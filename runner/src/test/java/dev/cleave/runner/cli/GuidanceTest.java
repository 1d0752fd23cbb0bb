package dev.cleave.runner.cli;

import static dev.cleave.runner.testing.Run.EXAMPLES;
import static dev.cleave.runner.testing.Run.NILE;
import static dev.cleave.runner.testing.Run.cleave;
import static dev.cleave.runner.testing.Run.withInput;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What newcomers are told when their first try is not quite right. */
class GuidanceTest {

    private static Run segment(String csv, String options) {
        return withInput(csv, Stream.of(("segment - " + options).split(" ")).toArray());
    }

    @Test
    void aFileWithTheWrongCommandOrNoneGetsTheRightOne() {
        assertThat(cleave("a.csv").exits(2).err()).contains("'cleave segment a.csv'");
        assertThat(cleave("a.yml").exits(2).err()).contains("'cleave run a.yml'");
        assertThat(cleave("run", NILE).exits(2).err()).contains("use 'cleave segment'");
        assertThat(cleave("segment", EXAMPLES.resolve("nile.yaml")).exits(1).err())
                .contains("use 'cleave run'");
    }

    @Test
    void theOptionsThatNotesNameWork() {
        StringBuilder csv = new StringBuilder("made by hand, 7, 8, 9\ntime,site,x\n");
        for (int minute = 19; minute >= 0; minute--) {
            for (String site : new String[] {"a", "b"}) {
                String value = minute == 3 || minute == 4 ? "-999" : minute < 12 ? "1.5" : "7.5";
                csv.append(1_717_200_000 + 60 * minute)
                        .append(',')
                        .append(site)
                        .append(',')
                        .append(value)
                        .append('\n');
            }
        }
        String options = "-k 2 --skip-lines 1";
        assertThat(segment(csv.toString(), options).exits(0).err())
                .contains("give --group-by site", "give --missing-value=-999");
        options += " --group-by site --missing-value -999";
        assertThat(segment(csv.toString(), options).exits(0).err()).contains("give --order time");
        options += " --order time";
        assertThat(segment(csv.toString(), options).exits(0).out()).contains("2024-06-01 00:12:00");
        assertThat(segment(csv.toString(), options + " --format json").exits(0).out())
                .contains("\"order\": \"time\"", "\"changePoints\": [12]", "\"startTime\": \"1717200720\"");
    }

    @Test
    void aSparseColumnIsNamed() {
        assertThat(segment("a,b\n5,NA\n2,NA\nNA,1\n7,8\n", "-k 1").exits(0).err())
                .contains("Skipped 3 rows with a missing value (2 in column 'b').");
        assertThat(segment("a,b\n5,NA\n2,NA\nNA,1\n", "-k 1").exits(1).err())
                .contains("(2 in column 'b'); fill some in, or choose other columns");
    }

    @Test
    void aRefusedValueThatWasScaledSaysSo() {
        assertThat(segment("n\n3\n4\n-1\n", "-k 1 --penalty poisson --scale sd")
                        .exits(1)
                        .err())
                .startsWith("error: stdin, line 4: after scaling, column 'n' has -0.");
    }

    @Test
    void theCommaBeforeALogsMillisecondsIsNoSeparator() {
        String log = """
                2024-03-30 10:00:00,000 INFO 1.5
                2024-03-30 10:00:07,037 WARN 1.5
                2024-03-30 10:00:14,974 INFO 9.5
                """;
        JsonNode last = segment(log, "-k 2 --format json").series().at("/segments/1");
        assertThat(last.get("startTime").asString()).isEqualTo("2024-03-30 10:00:14,974");
        assertThat(last.at("/description/column4/mean").asDouble()).isEqualTo(9.5);
    }

    @Test
    void sharesAreComparedOnlyForOneSymbol() {
        String dna = ">x\n" + "AACAAGAT".repeat(40) + "A".repeat(320) + "CCCG".repeat(80) + "\n";
        JsonNode changes = segment(dna, "--format json").series().at("/choice/changes");
        assertThat(changes).hasSize(2);
        assertThat(changes.at("/0/size").findValue("share").asDouble()).isBetween(0.37, 0.38);
        assertThat(changes.at("/1/size")).isEmpty();
        assertThat(segment(dna, "--format table").exits(0).out()).contains("share of A 63% → 100%", "mode A → C");
    }

    @ParameterizedTest
    @CsvSource({"2024-03-30 10:00:0,' '", "2024-03-30T10:00:0,' '", "10:00:0,' '", "2024-03-30 10:00:0,','"})
    void aLogsTimesMayBeInBrackets(String time, String separator) {
        String log = "[T1]_1.5\n[T2]_1.5\n[T4]_9.5\n".replace("T", time).replace("_", separator);
        JsonNode last = segment(log, "-k 2 --format json").series().at("/segments/1");
        assertThat(last.get("startTime").asString()).isEqualTo("[" + time + "4]");
        assertThat(last.findValue("mean").asDouble()).isEqualTo(9.5);
    }

    @Test
    void textThatHardlyRepeatsIsRefused() {
        assertThat(segment("x\nt=1.5\nt=2.5\nt=3.5\nt=4.5\n", "--format csv")
                        .exits(1)
                        .err())
                .contains("column 'x' has 4 distinct texts in 4 rows");
        assertThat(segment("x\nup\nup\ndown\ndown\n", "--format csv").exits(0).err())
                .doesNotContain("distinct");
    }
}
