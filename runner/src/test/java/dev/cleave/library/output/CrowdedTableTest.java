package dev.cleave.library.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CrowdedTableTest {

    private final Random noise = new Random(1);

    @Test
    void manyColumnsFitTheScreenAndThoseThatChangeLead() {
        StringBuilder csv = new StringBuilder("time");
        for (int column = 0; column < 30; column++) {
            csv.append(",a_rather_long_name_for_the_sensor_number_").append(column);
        }
        for (int row = 0; row < 60; row++) {
            csv.append("\n2024-01-01T00:%02d:00+01:00".formatted(row));
            for (int column = 0; column < 30; column++) {
                csv.append(',').append(noise.nextGaussian() + (column == 23 && row >= 30 ? 40 : 0));
            }
        }

        String out = Run.withInput(csv.toString(), "segment", "-").exits(0).out();

        assertThat(out.lines()).allMatch(line -> line.length() <= TableWriter.screenWidth());
        assertThat(out.lines()
                        .filter(line -> line.contains("number_"))
                        .findFirst()
                        .orElseThrow())
                .contains("number_23");
        assertThat(out).contains("_23 mean", "of 30 columns, those that change most");
    }

    @Test
    void ofManySeriesOnlyTheStrongestAreShownUnlessTheTableIsAskedFor() {
        StringBuilder csv = new StringBuilder("site,value\n");
        for (int site = 0; site < 40; site++) {
            for (int row = 0; row < 40; row++) {
                double step = row >= 20 && site % 8 == 1 ? 20 * (41 - Math.abs(site - 10)) : 0;
                csv.append("s")
                        .append(site)
                        .append(',')
                        .append((row % 2 == 0 ? 1 : -1) + step)
                        .append('\n');
            }
        }

        String out = Run.withInput(csv.toString(), "segment", "-", "--group-by", "site", "-k", 2)
                .exits(0)
                .out();
        String all = Run.withInput(csv.toString(), "segment", "-", "--group-by", "site", "-k", 2, "--format", "table")
                .out();

        assertThat(out).startsWith("Summary: 40 series").contains("37 of 40 series are not shown in full");
        assertThat(out.lines().filter(line -> line.contains(": 1 change, at")).map(line -> line.split(":")[0]))
                .containsExactly("s9", "s17", "s1");
        assertThat(all.lines().filter(line -> line.contains(" rows in "))).hasSize(40);
    }

    @Test
    void moreClassesThanValuesGetANoteWhoseRemedyWorks() {
        String csv = "v\n1\n2\n1\n2\n2\n1\n";
        assertThat(Run.withInput(csv, "segment", "-", "--sort", "-k", 4)
                        .exits(0)
                        .err())
                .contains("only 2 distinct values", "-k 2");
        assertThat(Run.withInput(csv, "segment", "-", "--sort", "-k", 2)
                        .exits(0)
                        .err())
                .isEmpty();
    }

    @Test
    void whatChangedInAColumnWithALongNameIsWrappedAndNotCut() {
        StringBuilder csv = new StringBuilder("time,other,wind speed at the top of the mast");
        for (int row = 0; row < 60; row++) {
            csv.append("\n2024-01-01 00:%02d,%s,%s"
                    .formatted(row, noise.nextGaussian(), (row < 30 ? 100 : 150) + noise.nextGaussian() / 100));
        }

        String out = Run.withInput(csv.toString(), "segment", "-").exits(0).out();

        String changes = out.substring(out.indexOf("what changed"));
        assertThat(changes)
                .contains("wind speed at the top of", "mast mean +50 (+50%)")
                .doesNotContain("…");
        assertThat(out.lines()).allMatch(line -> line.length() <= TableWriter.screenWidth());
    }

    @Test
    void theVerdictGivesALongNameInFull() {
        String name = "com.example.channels.BufferedBenchmark.sendAndReceive/capacity=100/parallelism=10000";
        StringBuilder csv = new StringBuilder("commit," + name);
        for (int row = 0; row < 40; row++) {
            csv.append("\nc%d,%s".formatted(row, (row < 30 ? 100 : 150) + noise.nextGaussian()));
        }

        String out = Run.withInput(csv.toString(), "segment", "-", "--fail-on", "rise")
                .exits(3)
                .out();

        assertThat(out.substring(out.indexOf("The gate failed"))).containsPattern(name + "\n.* c29 +c30\n");
    }

    @Test
    void everyOutputTellsATurnFromAChange() {
        StringBuilder walk = new StringBuilder("v");
        StringBuilder step = new StringBuilder("v");
        double level = 0;
        for (int row = 0; row < 400; row++) {
            level += noise.nextGaussian();
            walk.append('\n').append(level);
            step.append('\n').append((row < 200 ? 0 : 9) + noise.nextGaussian());
        }

        assertThat(Run.withInput(walk.toString(), "segment", "-").out().replaceAll("\\s+", " "))
                .containsPattern("turn: .* The series wanders, and has \\d+ turns?");
        assertThat(Run.withInput(walk.toString(), "segment", "-", "--format", "json")
                        .json()
                        .findValuesAsString("turn"))
                .contains("true");
        assertThat(Run.withInput(walk.toString(), "segment", "-", "--format", "markdown")
                        .out())
                .contains("(turn)");
        assertThat(Run.withInput(step.toString(), "segment", "-").out())
                .contains("1 change stands out")
                .doesNotContain("turn");
    }

    @Test
    void explainShowsTheContestOnlyOnRequestAndKeepsNamesAsText() {
        StringBuilder csv = new StringBuilder("x,y\u001b[2J");
        for (int row = 0; row < 400; row++) {
            double x = noise.nextGaussian();
            csv.append('\n').append(x).append(',').append((row < 200 ? x : -x) + 0.3 * noise.nextGaussian());
        }
        String data = csv.toString();

        assertThat(Run.withInput(data, "segment", "-", "--explain").out())
                .contains("0 = regression", "= l2, with", "changes kept: 1")
                .doesNotContain("\u001b");
        assertThat(Run.withInput(data, "segment", "-", "--explain", "--format", "json")
                        .json()
                        .at("/series/0/choice/explanation/details/0/details/0/value")
                        .asDouble(1))
                .isZero();
        assertThat(Run.withInput(data, "segment", "-", "--format", "json").out())
                .doesNotContain("explanation");
        assertThat(Run.withInput(data, "segment", "-", "-k", 2, "--explain").err())
                .contains("no choice to explain");
    }
}
