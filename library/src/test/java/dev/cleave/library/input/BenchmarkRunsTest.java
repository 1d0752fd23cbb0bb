package dev.cleave.library.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How files become runs, and runs series. */
class BenchmarkRunsTest extends ResultFolder {

    private static final String[] HASHES = {"f00d123", "9876543", "0a1b2c3", "c0ffee1"};

    private void writeInOrder(String names) throws IOException {
        int score = 0;
        for (String name : names.split(" ")) {
            write(name + ".json", jmh("a", ++score, 17));
        }
    }

    /** In a pattern, # is the run, @ its hash, % the part and ~ a number that rises with every file. */
    private Path writePart(String pattern, int run, String part, int index, String text) throws IOException {
        String name = pattern.replace("#", String.valueOf(run + 7))
                .replace("@", HASHES[run - 1])
                .replace("%", part);
        return write(name.replace("~", run + "0" + index) + ".json", text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "8 9 10 11",
                "run9 run10 run11 run100",
                "go-8-f00d123 go-9-9876543 go-10-0a1b2c3 go-100-c0ffee1",
                "f00d123-8 9876543-9 0a1b2c3-10 c0ffee1-11",
                "8-fix-4242 9-add-17 10-more 11-fix-12",
                "main-8 dev-9 main-10 fix-11",
                "41-1 41-2 42-1 43-1",
                "1-7 1-8 2-1 2-2",
                "2023-12/1 2023-12/2 2024-01/1 2024-01/2",
                "sprint1-build1 sprint1-build2 sprint2-build1 sprint2-build2",
                "jdk21/8 jdk21/9 jdk17/10 jdk17/11",
                "jdk8 jdk11 jdk17 jdk21",
                "v1.9 v1.9-3-g1234567 v1.9-12-gf00d123 v1.9.1",
                "v1.9.0 v1.10.0-beta2 v1.10.0-rc1 v1.10.0",
                "30-12-2023 31-12-2023 01-01-2024 02-01-2024",
                "12-30-2023 12-31-2023 01-01-2024 01-02-2024",
                "30122023 31122023 01012024 02012024",
                "30-01-24 31-01-24 01-02-24 02-02-24",
                "24-01-30 24-01-31 24-02-01 24-02-02",
                "31-Dec-2023 2-Jan-2024 1-Feb-2024 1-Apr-2024",
                "2023-Dec 2024-Jan 2024-Feb 2024-Apr",
                "2024-01-20T09-30-00-fix 2024-01-20T10-00-00-add 2024-01-21T08-00-00-fix 2024-02-01T01-00-00",
                "2023/12/31 2024/1/9 2024/1/10 2024/2/1"
            })
    void namesGiveTheOrder(String names) throws IOException {
        writeInOrder(names);
        write("notes.json", "{\"about\": \"no run\"}");
        assertThat(shown(history())).containsExactly("C.a: 1 2 3 4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f00d123 9876543 0a1b2c3",
                "jdk21-f00d123 jdk21-9876543 jdk21-0a1b2c3",
                "v2-f00d123 v2-9876543 v2-0a1b2c3",
                "2024-01-19-f00d123 2024-01-20-9876543 2024-01-20-0a1b2c3",
                "3f2a9c1e-1234-4abc-8def-000000000001 0f2a9c1e-4321-4abc-8def-000000000002",
                "tmp.x7Kq2 tmp.b3Zt9",
                "before after",
                "1 2 latest",
                "01-02-2024 02-01-2024"
            })
    void anUnknownOrderIsRefused(String names) throws IOException {
        writeInOrder(names);
        assertThatThrownBy(this::history).hasMessageContaining("their order is unknown");
    }

    @Test
    void theOrderOfNamesCanBeAskedFor() throws IOException {
        writeInOrder("b c a");
        assertThat(shown(READER.read(
                        folder, InputSpec.builder().order(InputSpec.Order.FILE).build())))
                .containsExactly("C.a: 3 1 2");
        assertThat(shown(READER.read(folder, InputSpec.builder().pinned(true).build())))
                .containsExactly("C.a: 3 1 2");
    }

    @Test
    void aPinnedRequestTakesTheRunsOfOneDayByTheirNames() throws IOException {
        writeInOrder("2024-01-19-f00d123 2024-01-20-0a1b2c3 2024-01-20-c0ffee1");
        Input pinned = READER.read(folder, InputSpec.builder().pinned(true).build());

        assertThat(shown(pinned)).containsExactly("C.a: 1 2 3");
        assertThat(pinned.warnings()).singleElement().asString().contains("the order of their names");
    }

    @Test
    void hashesAreNeverSortedAsNames() throws IOException {
        for (int run = 1; run <= 4; run++) {
            Files.setLastModifiedTime(writePart("@", run, "", 0, jmh("a", run, 17)), FileTime.fromMillis(5000L * run));
        }
        InputSpec.Builder byFile = InputSpec.builder().order(InputSpec.Order.FILE);

        assertThatThrownBy(() -> READER.read(folder, byFile.build())).hasMessageContaining("--order time");
        assertThat(shown(READER.read(folder, byFile.pinned(true).build()))).containsExactly("C.a: 1 2 3 4");
    }

    @Test
    void timesInsideOrderRunsThatAreNamedByHash() throws IOException {
        for (int run = 1; run <= 4; run++) {
            writePart("@", run, "", 0, pytest(run, "3.12", run));
        }
        assertThat(shown(history())).containsExactly("t: 1 2 3 4");

        write("abcdef1.json", "");
        assertThatThrownBy(this::history).hasMessageContaining("'abcdef1.json' is not a whole result, as it is empty");
    }

    @Test
    void pytestsOwnFoldersGoOnThroughAnUpgradeThatRestartsTheCount() throws IOException {
        write("Linux-CPython-3.9-64bit/0001_f00d123_20240101_031005.json", pytest(1, "3.9", 1));
        write("Linux-CPython-3.9-64bit/0002_f00d123_20240102_031005_uncommited-changes.json", pytest(2, "3.9", 2));
        write("Linux-CPython-3.12-64bit/0001_0a1b2c3_20240103_031005.json", pytest(3, "3.12", 3));

        assertThat(shown(history())).containsExactly("t: 1 2 3");
        assertThat(history().notes())
                .singleElement()
                .asString()
                .contains("'python=3.9' to 'python=3.12' with the run '0a1b2c3'");
    }

    @Test
    void pytestsOwnNamesAreShortenedToTheRunAndItsCommit() throws IOException {
        for (int run = 1; run <= 3; run++) {
            String commit = ("c" + run).repeat(20);
            write(
                    "Linux-CPython-3.9-64bit/000" + run + "_" + commit + "_20240101_031005.json",
                    pytest(run, "3.9", run).replaceFirst("\\{", "{\"commit_info\": {\"id\": \"" + commit + "\"},"));
        }

        assertThat(history().series().get(0).labels().label(2)).isEqualTo("0003-c3c3c3c3c3c3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#/%", "%/#", "#-@-%", "%-#", "%/#-@", "2024-01-#-%", "20240120-030~-%"})
    void modulesMakeOneRunAndMustAllBeWhole(String pattern) throws IOException {
        for (int run = 1; run <= 4; run++) {
            writePart(pattern, run, "base64", 0, jmh("a", run, 17));
            writePart(pattern, run, "view", 1, jmh("b", 10 * run, 17));
        }
        assertThat(shown(history())).containsExactlyInAnyOrder("C.a: 1 2 3 4", "C.b: 10 20 30 40");

        writePart(pattern, 4, "base64", 0, "");
        assertThatThrownBy(this::history).hasMessageContaining("its newest run").hasMessageContaining("is empty");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"#-jdk%", "jdk%/#", "#-%", "%/#-@", "java-%-#", "#-@/ubuntu-22.04-%", "2024-01-20T03~0-jdk%"})
    void aMatrixIsSeveralSeriesThatGoOnThroughAnUpgrade(String pattern) throws IOException {
        for (int run = 1; run <= 4; run++) {
            int newer = run < 4 ? 21 : 25;
            writePart(pattern, run, "17", 0, jmh("a", run, 17));
            writePart(pattern, run, String.valueOf(newer), 1, jmh("a", 10 * run, newer));
        }
        assertThat(shown(history())).containsExactly("C.a/jdk=17: 1 2 3 4", "C.a/jdk=25: 10 20 30 40");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-19-am 2024-01-19-pm 2024-01-20-am 2024-01-20-pm",
                "1-f00d123-a 1-f00d123-b 2-0a1b2c3-a 2-0a1b2c3-b",
                "baseline-1 baseline-2 patched-1 patched-2",
                "main/9 main/10 pr/9 pr/10"
            })
    void aPinnedRequestMakesNoMatrixOfWordsAlone(String names) throws IOException {
        writeInOrder(names);
        Input pinned = READER.read(folder, InputSpec.builder().pinned(true).build());

        assertThat(shown(pinned)).containsExactly("C.a: 1 2 3 4");
        assertThat(pinned.notes()).anyMatch(note -> note.contains("--reading auto"));
    }

    @Test
    void aPinnedRequestKeepsBuildsApartThatTakeTurns() throws IOException {
        for (int run = 1; run <= 4; run++) {
            writePart("#-@", run, "", 0, jmh(run % 2 == 1 ? "a" : "b", run, 17));
        }
        Input pinned = READER.read(folder, InputSpec.builder().pinned(true).build());

        assertThat(shown(pinned)).containsExactly("C.a: 1 - 3 -", "C.b: 2 - 4");
        assertThat(pinned.notes()).anyMatch(note -> note.contains("--reading auto"));
    }

    @Test
    void machinesThatOnlyTheNamesTellAreAMatrixWithGaps() throws IOException {
        write("1-f00d123-linux.json", jmh("a", 1, 17));
        write("1-f00d123-mac.json", jmh("a", 10, 17));
        write("2-0a1b2c3-mac.json", jmh("a", 20, 17));
        write("3-c0ffee1-linux.json", jmh("a", 3, 17));

        assertThat(shown(history())).containsExactly("C.a/linux: 1 - 3", "C.a/mac: 10 20 -");
        assertThat(history().series().get(1).labels().label(0)).isEqualTo("1-f00d123");
    }

    @Test
    void aSecondAttemptMendsABrokenRun() throws IOException {
        write("1-1.json", jmh("a", 1, 17));
        write("2-1.json", "[]");
        write("2-2.json", jmh("a", 2, 17));

        assertThat(shown(history())).containsExactly("C.a: 1 - 2");
        assertThat(history().warnings()).singleElement().asString().contains("'2-1.json'");
    }

    private Input candidate(String name) {
        return READER.readCandidate(
                folder.resolve(name),
                folder.resolve("history"),
                InputSpec.builder().build(),
                READER.read(folder.resolve("history"), InputSpec.builder().build()));
    }

    @Test
    void aCandidateTakesTheNamesAndUnitsOfTheHistoryAndNeedsNoOrder() throws IOException {
        write("history/1-jdk17.json", jmh("a", 1, 17));
        write("history/1-jdk21.json", jmh("a", 2, 21));
        write("pr/f00d123.json", jmh("a", 3, 21).replace("ms/op", "s/op"));
        write("pr/0a1b2c3.json", jmh("a", 4, 21));

        assertThat(shown(candidate("pr"))).containsExactly("C.a/jdk=21: 4 3000");
        assertThat(shown(candidate("pr/0a1b2c3.json"))).containsExactly("C.a/jdk=21: 4");
        assertThat(candidate("pr").series().get(0).series().columnName(0)).isEqualTo("ms/op");
    }

    @Test
    void aCandidateThatCannotBeJudgedIsRefused() throws IOException {
        write("history/1-linux.json", jmh("a", 1, 17));
        write("history/1-mac.json", jmh("a", 2, 17));
        write("pr-mac.json", jmh("a", 3, 17));
        write("pr.json", jmh("a", 3, 17));
        write("other.json", jmh("b", 3, 17));
        write("empty.json", "[]");

        assertThat(shown(candidate("pr-mac.json"))).containsExactly("C.a/mac: 3");
        assertThatThrownBy(() -> candidate("pr.json")).hasMessageContaining("any of 'C.a/linux', 'C.a/mac'");
        assertThatThrownBy(() -> candidate("other.json")).hasMessageContaining("none of the history's benchmarks");
        assertThatThrownBy(() -> candidate("empty.json")).hasMessageContaining("is empty");
        assertThatThrownBy(() -> candidate("absent.json")).hasMessageContaining("no such file");
    }

    @Test
    void aCandidateForATableIsATable() throws IOException {
        Path table = write("history.csv", "ms\n1\n2\n3\n");
        assertThat(shown(READER.readCandidate(
                        write("pr.csv", "ms\n7\n8\n"),
                        table,
                        InputSpec.builder().build(),
                        READER.read(table, InputSpec.builder().build()))))
                .containsExactly("pr: 7 8");
    }
}
