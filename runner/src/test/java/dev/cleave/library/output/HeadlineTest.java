package dev.cleave.library.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HeadlineTest {

    private final Random noise = new Random(1);

    @Test
    void aChangeOfLevelIsToldWithItsTimeAndLevelsBeforeTheProof() {
        assertThat(Run.cleave("segment", Run.NILE).exits(0).out().lines())
                .startsWith("nile: flow fell from 1098 to 850 (-22.6%) at 1899.", "  Proven optimal: cost 1597457.");
    }

    @Test
    void ofSeveralChangesTheStrongestIsTold() {
        assertThat(lines("v", row -> (row < 40 ? 100 : row < 80 ? 110 : 220) + noise.nextGaussian() / 100))
                .startsWith("stdin: 2 changes. The strongest: v rose from 110 to 220 (+100%) at row 80.");
    }

    @Test
    void levelsUnderALargeOffsetAreToldApart() {
        assertThat(lines("v", row -> 1e6 + (row < 60 ? 0.25 : 0.75) + noise.nextGaussian() / 1000)
                        .get(0))
                .contains("from 1000000.25 to 1000000.75");
    }

    @Test
    void slopesAndSpreadsAreToldAsSuch() {
        assertThat(lines("v", row -> Math.abs(row - 60) + noise.nextGaussian() / 100)
                        .get(0))
                .matches("stdin: the slope of v went from -(1|0.99)\\S* to (1|0.99)\\S* at row 6[01]\\.");
        assertThat(lines("v", row -> (row < 60 ? 1 : 20) * noise.nextGaussian()).get(0))
                .containsPattern("the sd of v went from [01]\\.\\d+ to [12]\\d\\.\\d+ at row");
    }

    @Test
    void noiseHasNoFindingAndAChangeForcedOnItIsDoubted() {
        assertThat(lines("v", row -> noise.nextGaussian())).startsWith("stdin: No change found.");
        assertThat(String.join(" ", lines("v", row -> noise.nextGaussian(), "-k", 2, "--min-change", 0)))
                .contains("Noise could have made it.");
    }

    @Test
    void aGatesVerdictComesFirstAndAChangeNamesItsCommit() {
        IntFunction<Object> line = row -> "c" + row + "," + ((row < 110 ? 100 : 150) + noise.nextGaussian() / 100);

        assertThat(lines("commit,ms", line, "--label", "commit", "--fail-on", "rise", "--format", "table"))
                .satisfies(lines -> assertThat(lines.get(0)).startsWith("The gate failed"))
                .anyMatch(text -> text.startsWith("stdin: ms rose from 100 to 150 (+50%) at c110"));
    }

    @Test
    void aRiseInRowsThatRunNewestFirstIsNotPassedOffAsOneInTime() {
        IntFunction<Object> line = row -> LocalDate.of(2025, 1, 1).minusDays(row) + "," + row / 60;

        assertThat(String.join(" ", lines("day,v", line, "-k", 2))).contains("from 0 to 1, going back in time");

        IntFunction<Object> stray = row -> LocalDate.of(2025, 1, 1).plusDays(row == 0 ? 999 : row) + "," + row / 60;
        assertThat(String.join(" ", lines("day,v", stray, "-k", 2))).contains("from 0 to 1.");
    }

    @Test
    void turnsAreNotCountedAsChanges() {
        assertThat(Run.cleave("segment", Run.EXAMPLES.resolve("turnover.csv")).out())
                .startsWith("turnover: 1 change and 1 turn. The strongest: turnover fell");
    }

    private static List<String> lines(String header, IntFunction<Object> line, Object... options) {
        String csv = IntStream.range(0, 120)
                .mapToObj(row -> line.apply(row).toString())
                .collect(Collectors.joining("\n", header + "\n", "\n"));
        Object[] command =
                Stream.concat(Stream.of("segment", "-"), Stream.of(options)).toArray();
        return Run.withInput(csv, command).out().lines().toList();
    }
}
