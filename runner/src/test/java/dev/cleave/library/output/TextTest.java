package dev.cleave.library.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Objective;
import dev.cleave.runner.testing.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {

    private static Run grouped(String group, String column, String format) {
        String csv = "g,%s\n\"%s\",-1\n\"%s\",-3\nother,2\n".formatted(column, group, group);
        return Run.withInput(csv, "segment", "-", "--group-by", "g", "-k", 1, "--format", format)
                .exits(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)"})
    void textInCsvCannotRunAsAFormula(String text) {
        assertThat(grouped(text, text, "csv").out())
                .contains(",'" + text + ".mean\n", "\n'" + text + ",1,0,2,", ",-2.0\n");
    }

    @Test
    void aSemicolonCannotStartACell() {
        assertThat(grouped("a;=1+1", "x", "csv").out()).contains("\n\"a;=1+1\",");
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json"})
    void textCannotSteerATerminal(String format) {
        Run run = grouped("a\u001b[2J\u009b\u202eb", "x\u001b]0;y\u007fz", format);
        assertThat(run.out() + run.err()).contains("[2J").doesNotContain("\u001b", "\u009b", "\u202e", "\u007f");
    }

    @Test
    void jsonKeepsTextExactly() {
        String text = "a\u001b\u009b\\é\uD83D\uDE00b";
        assertThat(grouped(text, "x", "json").series().get("name").asString()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0       | 0   | Proven optimal: cost 0.",
                "100.101 | 100 | Proven within 0.11% of the optimum: cost 100.101.",
                "300     | 100 | Proven within 200% of the optimum: cost 300.",
                "5       | 0   | No guarantee: cost 5, and a better answer may exist."
            })
    void theVerdictNeverClaimsMoreThanIsProven(double cost, double lowerBound, String verdict) {
        assertThat(new Proof(Objective.SUM, cost, lowerBound, false).sentence()).isEqualTo(verdict);
    }

    @Test
    void columnsLineUpUnderWideCharacters() {
        TextTable table = new TextTable(List.of("site", "n"));
        table.add(List.of("東京", "10"));
        assertThat(table).hasToString("  site   n\n  東京  10\n");
    }

    @Test
    void aSparklineSpansTheRangeAndLeavesGapsBlank() {
        assertThat(Sparkline.of(row -> new double[] {-1.7e308, Double.NaN, 1.7e308}[row], row -> 1, 3, 64))
                .isEqualTo("▁ █");
        assertThat(Sparkline.of(row -> 3, row -> 1, 2, 64)).isEqualTo("▁▁");
        assertThat(Sparkline.marks(new int[] {500}, 1000, 64)).isEqualTo(" ".repeat(32) + "^");
    }
}
