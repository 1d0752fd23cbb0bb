package dev.cleave.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarnessTest {

    private static final Task EXACT = Task.segments(Path.of("series.csv"), 2);

    @Test
    void answersAreScoredByDefinition() {
        double[][] columns = {{1, 3, 0, 4}};

        assertThat(AnswerCheck.value(EXACT, columns, new int[] {2, 4})).isEqualTo(2 + 8);
        assertThat(AnswerCheck.value(Task.priced(EXACT.file(), 5), columns, new int[] {2, 4}))
                .isEqualTo(2 + 8 + 5);
        assertThat(AnswerCheck.value(EXACT.under("poisson"), columns, new int[] {2, 4}))
                .isCloseTo(2 * (Math.log(0.5) + 3 * Math.log(1.5) + 4 * Math.log(2)), within(1e-12));
        assertThatThrownBy(() -> AnswerCheck.value(EXACT, columns, new int[] {4}))
                .hasMessageContaining("wrong segments");
    }

    @Test
    void eachKindOfDisagreementIsCaught() {
        Task loose = EXACT.within(0.1, "fptas");

        assertThatCode(() -> AnswerCheck.check(loose, 105, 99, 100, true)).doesNotThrowAnyException();
        assertThatCode(() -> AnswerCheck.check(EXACT, 100, 100, 140, false)).doesNotThrowAnyException();
        assertThatThrownBy(() -> AnswerCheck.check(EXACT, 100, 100, 99.99, true))
                .hasMessageContaining("disagree");
        assertThatThrownBy(() -> AnswerCheck.check(EXACT, 100, 100, 100.01, true))
                .hasMessageContaining("disagree");
        assertThatThrownBy(() -> AnswerCheck.check(EXACT, 100, 99.5, 100, true)).hasMessageContaining("disagree");
        assertThatThrownBy(() -> AnswerCheck.check(loose, 110, 99, 100, true)).hasMessageContaining("disagree");
    }

    @Test
    void everyShapeSurvivesItsFile(@TempDir Path folder) {
        for (Workload workload : Workload.values()) {
            double[][] columns = workload.columns(300);
            Data.write(columns, folder.resolve("series.csv"));

            double[][] read = Data.read(folder.resolve("series.csv"));

            assertThat(read).hasSameDimensionsAs(columns);
            assertThat(read[read.length - 1]).containsExactly(workload.columns(300)[read.length - 1], within(1e-6));
        }
    }

    @Test
    void theGapIsReadFromAResult() {
        assertThat(TimedCommand.gapIn("{\"cost\": 3.0, \"lowerBound\": 2.0, \"exact\": false}"))
                .isEqualTo(0.5);
        assertThat(TimedCommand.gapIn("{\"cost\":0.0,\"lowerBound\":0.0,\"exact\":true}"))
                .isZero();
        assertThat(TimedCommand.gapIn("""
                {"cost": 2.0, "lowerBound": 2.0, "exact": true},
                {"k": 3, "cost": 9.0, "lowerBound": 1.0, "exact": false, "changePoints": [4,8]},
                {"cost": 5.0, "lowerBound": 4.0, "exact": false}""")).isEqualTo(0.25);
    }

    @Test
    void aFaultIsNotTakenForARefusal() {
        assertThat(TimedCommand.endingOf("error: poisson needs values of 0 or more\n"))
                .isEqualTo(TimedCommand.Ending.REFUSED);
        assertThat(List.of(
                        "error: the work does not fit in the heap of 512 MiB", "unexpected x; --debug shows where", ""))
                .map(TimedCommand::endingOf)
                .containsOnly(TimedCommand.Ending.FAILED);
    }

    @Test
    void aTaskSurvivesTheCommandLine() {
        for (Task task :
                List.of(EXACT, Task.priced(EXACT.file(), 0.1).under("l1").within(0.5, "fptas"))) {
            assertThat(Task.of(task.words())).isEqualTo(task);
        }
    }

    @Test
    void aSectionReplacesOnlyItsOwnPartOfThePage() throws IOException {
        String page = Files.readString(Path.of("../docs/performance.md"));
        List<Section> shown =
                Stream.of(Section.values()).filter(Section::isOnPage).toList();
        for (Section section : shown) {
            page = section.placeIn(page, "figures of " + section + "\n");
        }

        for (Section section : shown) {
            assertThat(page).containsOnlyOnce("figures of " + section + "\n");
        }
        assertThatThrownBy(() -> Section.ROWS.placeIn("no marks", "")).hasMessageContaining("<!-- rows -->");
    }
}
