package dev.cleave.runner.batch;

import static dev.cleave.runner.testing.Run.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BatchTest extends Workspace {

    @Test
    void aSwitchMayBeRepeatedAndItsLastMentionCounts() throws IOException {
        write("a.csv", step(5));
        String yaml = "jobs: [{input: a.csv, k: 2, output: {json: out/a.json}}]";
        assertThat(run(yaml, "--check", "--check", "--debug", "--debug")
                        .exits(0)
                        .out())
                .contains("is valid");
        assertThat(run(yaml, "--check", "--check=false").exits(0).err()).contains("wrote");
        assertThat(run(yaml, "--resume", "--resume").exits(0).err()).contains("skipped");
        assertThat(run(yaml, "--resume=false").exits(0).err()).contains("wrote");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'\"d/*.csv\"'              | [a, b, c[1]]",
                "'\"d/**/a.csv\"'           | [d/a.csv, d/sub/a.csv]",
                "'\"d/{b,a}.csv\"'          | [a, b]",
                "'\"d/c[1].csv\"'           | [c[1]]",
                "'[d/b.csv, \"d/?.csv\"]'   | [b, a]"
            })
    void globsFindEachFileOnceAndNameItUniquely(String input, String names) throws IOException {
        for (String name : new String[] {"b.csv", "a.csv", "c[1].csv", ".hidden.csv", "sub/a.csv", "a.txt"}) {
            write("d/" + name, step(9));
        }
        Run run = run("jobs: [{input: " + input + ", k: 2, format: json}]").exits(0);
        assertThat(each(run.json().get("series"), "name")).hasToString(names);
    }

    @Test
    void aBadFileOrGroupIsReportedAndTheOthersFinish() throws IOException {
        write("d/a.csv", "g,x\np,1\np,2\nq,1\nq,oops\nq,2\nr,5\ns,1\ns,7\n");
        write("d/b.csv", "");
        write("d/c.csv", "g,x\np,1\np,4\n");
        Run run = run("""
                defaults: {k: 2, input: {group-by: g, columns: x}}
                jobs:
                  - {name: lost, input: "none/*.csv", output: {json: lost.json}}
                  - {name: all, input: "d/*.csv", output: {json: all.json, csv: all.csv}}
                """).exits(1);
        JsonNode all = Run.parse(read("all.json"));
        assertThat(each(all.get("series"), "name")).containsExactly("a/p", "a/s", "c/p");
        assertThat(each(all.get("failures"), "name")).containsExactly("a/q", "a/r", "b");
        assertThat(all.at("/failures/0/error").asString()).contains("line 5", "oops");
        assertThat(read("all.csv")).contains("oops");
        assertThat(run.errors()).hasSize(4).first().asString().contains("lost: ", "no file matches");
        assertThat(run.out()).contains("3 series segmented", "4 failed");
        assertThat(folder.resolve("lost.json")).doesNotExist();
    }

    @Test
    void noOutputDependsOnTheThreads() throws IOException {
        Random random = new Random(2);
        for (int file = 0; file < 4; file++) {
            StringBuilder csv = new StringBuilder("g,x\n");
            for (int row = 0; row < 3000; row++) {
                int group = (int) (40 * Math.pow(random.nextDouble(), 4));
                Object value = row % 97 == 0 ? "NA" : random.nextGaussian() + row / 1500 * group;
                csv.append("g").append(group).append(',').append(value).append('\n');
            }
            write("d/" + file + ".csv", csv.toString());
        }
        String yaml = """
                defaults: {input: {path: "d/*.csv", group-by: g}}
                jobs: [{output: {json: o.json, summary: o.csv}}, {k: 16}]
                """;
        Run alone = run(yaml, "--threads", 1).exits(1);
        String files = read("o.json") + read("o.csv");
        assertThat(run(yaml, "--threads", 7)).isEqualTo(alone);
        assertThat(read("o.json") + read("o.csv")).isEqualTo(files);
    }

    @ParameterizedTest
    @ValueSource(strings = {"k: 2", "rule: bic", "rule: robust"})
    void theRankingPutsTheStrongestChangeFirstWhateverItsUnit(String goal) throws IOException {
        write("a.csv", step(0));
        write("b.csv", step(4));
        write("c.csv", step(20));
        write("d.csv", step(8).replaceAll("(?<=\\d)\n", "e3\n"));
        Run run = run("jobs: [{input: \"?.csv\", " + goal + ", output: {json: o.json}}]")
                .exits(0);
        JsonNode ranking = Run.parse(read("o.json")).get("ranking");
        assertThat(each(ranking, "name")).containsExactly("c", "d", "b", "a");
        assertThat(ranking.at("/0/changePoint").asInt()).isEqualTo(30);
        assertThat(run.out()).startsWith("Summary: 4 series").containsPattern("1 +job-1: c +60 +2 +row 30");
    }

    @Test
    void jobsThatPrintShareOneDocument() throws IOException {
        write("a.csv", step(9));
        Run run = run("defaults: {input: a.csv, format: json}\njobs: [{k: 1}, {name: b, k: 2}]");
        assertThat(each(run.exits(0).json().get("series"), "job")).containsExactly("job-1", "b");
        assertThat(run("jobs: [{input: a.csv, format: csv}, {input: a.csv}]")
                        .exits(2)
                        .err())
                .contains("one document");
        assertThat(run("jobs: [{input: '-'}, {input: '-'}]").exits(2).err()).contains("one job only");
    }

    @Test
    void checkLooksForTheInputsAndWritesNothing() throws IOException {
        String yaml = "jobs:\n  - input: a.csv\n    output: {json: out/a.json}";
        assertThat(run(yaml, "--check").exits(2).err()).contains("line 2: ", "a.csv: no such file");
        write("a.csv", "never read");
        assertThat(run(yaml, "--check").exits(0).out()).contains("is valid: 1 job, 1 file");
        assertThat(list("")).containsExactly("a.csv", "jobs.yaml");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true,CRLF", "UTF-16LE,true,CRLF", "UTF-16BE,false,LF", "windows-1252,false,CR"})
    void theYamlMayBeSavedInAnyCommonWay(String encoding, boolean marked, String ending) throws IOException {
        write("a.csv", "other,température\n7,1\n3,5\n");
        String yaml = (marked ? "\uFEFF" : "") + "jobs:\n  - input: {path: a.csv, columns: [température]}\n    k: 1\n";
        String lineEnd = ending.replace("CR", "\r").replace("LF", "\n");
        Path file = Files.write(
                folder.resolve("jobs.yaml"), yaml.replace("\n", lineEnd).getBytes(Charset.forName(encoding)));
        Run run = Run.cleave("run", file).exits(0);
        assertThat(run.out()).contains("température", "cost 8.");
        assertThat(run.err().contains("encoding was guessed")).isEqualTo(!encoding.startsWith("UTF"));
    }

    @Test
    void aConfigurationThatCannotBeReadIsAUsageError() {
        assertThat(Run.cleave("run", folder.resolve("absent.yaml")).exits(2).err())
                .contains("absent.yaml: cannot be read: no such file");
        Run.cleave("run", folder).exits(2);
    }
}
