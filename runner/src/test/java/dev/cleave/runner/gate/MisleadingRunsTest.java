package dev.cleave.runner.gate;

import static dev.cleave.runner.gate.DailyWorkTest.commit;
import static dev.cleave.runner.testing.Run.cleave;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Histories and candidates that look like an improvement, and must not pass the gate in silence. */
class MisleadingRunsTest extends Workspace {

    private Path builds(String header, IntFunction<String> row) throws IOException {
        return write(
                "builds.csv",
                IntStream.range(0, 40).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private static Run rise(Path history, Object... more) {
        return cleave(Stream.concat(Stream.of("segment", history, "--fail-on", "rise"), Stream.of(more))
                .toArray());
    }

    @Test
    void aCandidateIsBroughtToTheUnitOfTheHistoryAndMustHaveNumbers() throws IOException {
        Path history = builds("commit,took", build -> commit(build) + "," + (900 + build * 7 % 11) + " ms");

        rise(history, "--candidate", write("same.csv", "took\n0.9 s\n0.91 s\n0.9 s\n"))
                .exits(0);
        rise(history, "--candidate", write("slow.csv", "took\n1.2 s\n1.3 s\n1.2 s\n"))
                .exits(3);
        assertThat(rise(history, "--candidate", write("size.csv", "took\n1.2 MB\n1.3 MB\n"))
                        .exits(1)
                        .err())
                .contains("'MB' where the history has 'ms'");
        assertThat(rise(history, "--candidate", write("crash.csv", "took\nFAILED\nFAILED\nFAILED\n"))
                        .exits(1)
                        .err())
                .contains("'FAILED' where the history has numbers");
    }

    @Test
    void aCandidateWithAUnitIsNotTakenForPlainNumbers() throws IOException {
        Path history = builds("commit,took_ms", build -> commit(build) + "," + (900 + build * 7 % 11));

        assertThat(rise(history, "--candidate", write("slow.csv", "took_ms\n25 s\n26 s\n"))
                        .exits(1)
                        .err())
                .contains("'s' where the history has plain numbers");
        rise(history, "--candidate", write("more.csv", "took_ms\n1.2K\n1.3K\n1.2K\n"))
                .exits(3);
    }

    @Test
    void aCandidatesColumnOfUnitsMustAgreeWithTheHistorysInEachSeries() throws IOException {
        Path history = builds(
                "build,name,value,unit",
                build -> "%d,parse,%d,ms\n%1$d,heap,%d,MB".formatted(build, 900 + build * 7 % 11, 30 + build % 3));
        Function<String, String> run = parse -> "name,value,unit\nheap,31,MB\nparse," + parse + "\n";

        rise(history, "--candidate", write("same.csv", run.apply("905,msec"))).exits(0);
        rise(history, "--candidate", write("slow.csv", run.apply("45000,ms"))).exits(3);
        assertThat(rise(history, "--candidate", write("scale.csv", run.apply("45,s")))
                        .exits(1)
                        .err())
                .contains("the unit 's' for 'parse' where the history has 'ms'");
        rise(history, "--each-column", "--candidate", write("kind.csv", run.apply("22,ops/s")))
                .exits(1);
    }

    @Test
    void twoSlowBuildsAreNoCreepAndGetANoteWithKToo() throws IOException {
        Path history =
                builds("commit,ms", build -> commit(build) + "," + ((build < 38 ? 100 : 150) + build * 7 % 5 * 0.5));

        assertThat(rise(history, "--min-change", "5%", "--cumulative").exits(0).out())
                .containsPattern("run\\s+it\\s+again")
                .doesNotContain("crept");
        assertThat(rise(history, "-k", 2).exits(0).out()).containsPattern("run\\s+it\\s+again");
    }

    @Test
    void buildsThatAreListedNewestFirstDoNotPass() throws IOException {
        IntFunction<String> row = line -> (120 - line) + "," + ((line < 5 ? 150 : 100) + line * 7 % 5);

        rise(builds("build,ms", row), "--last", 10).exits(3);
        Path versions = builds("version,ms", line -> "v1." + row.apply(line));
        assertThat(rise(versions).exits(1).err()).contains("labels count down");
        assertThat(rise(versions, "-k", 2).exits(0).out()).containsPattern("labels\\s+count\\s+down");
    }

    @Test
    void aRunThatCollapsesGetsANote() throws IOException {
        for (String newest : new String[] {"0", "-1", "0.15", "50"}) {
            Path history =
                    builds("commit,ms", build -> commit(build) + "," + (build < 39 ? 100 + build * 7 % 5 : newest));

            assertThat(rise(history).exits(0).out().contains("The newest run has ms at"))
                    .isEqualTo(!newest.equals("50"));
        }
    }
}
