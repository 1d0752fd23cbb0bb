package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.day;
import static dev.cleave.library.input.Reading.level;
import static dev.cleave.library.input.Reading.levels;
import static dev.cleave.library.input.Reading.lines;
import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.notes;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.seriesNames;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Cells and columns that could pass for something else, and would then give a wrong answer in silence. */
class LookalikesTest {

    private static final int ROWS = 30;

    @Test
    void numbersOfBuildsPutTheRowsInOrder() {
        for (String name : new String[] {"build", "run_id", "id"}) {
            String falling =
                    lines(name + ",v", ROWS, line -> (900 - 3 * line - line % 2) + "," + level(ROWS - 1 - line));
            String shuffled = lines(name + ",v", ROWS, line -> (90 + line * 7 % ROWS) + "," + level(line * 7 % ROWS));

            assertThat(values(read(falling))).containsExactly(levels(ROWS));
            assertThat(values(read(shuffled))).containsExactly(levels(ROWS));
            assertThat(values(read(falling, spec().pinned(true)), 1)[0]).isEqualTo(level(ROWS - 1));
        }
    }

    @Test
    void monthsAndStampsOfDashboardsAreTimes() {
        YearMonth newest = YearMonth.of(2024, 6);
        String months = lines(
                "yearMonth,v",
                ROWS,
                line -> newest.minusMonths(line).toString().replace("-", "") + "," + level(ROWS - 1 - line));
        String stamps = lines(
                "@timestamp,v",
                ROWS,
                line -> "\"Mar 5, 2024 @ 10:" + (59 - line) + ":00.000\"," + level(ROWS - 1 - line));

        assertThat(values(read(months))).containsExactly(levels(ROWS));
        assertThat(values(read(stamps))).containsExactly(levels(ROWS));
    }

    @Test
    void timesOfNoKnownFormSayWhichRowComesFirst() {
        assertThat(notes(read(lines("Week,v", ROWS, row -> "KW " + (40 - row) + "," + level(row)))))
                .contains("first row counts as the oldest");
    }

    @Test
    void shuffledRowsAreNotCalledNewestFirst() {
        String shuffled = lines("date,v", ROWS, line -> day(line * 19 % ROWS) + "," + level(line));
        String reversed = lines("date,v", ROWS, line -> day(ROWS - line) + "," + level(line));

        assertThat(notes(read(shuffled, spec().pinned(true))))
                .contains("steps back")
                .doesNotContain("newest first");
        assertThat(notes(read(reversed, spec().pinned(true)))).contains("newest first");
    }

    @Test
    void aDurationIsNoTime() {
        String step =
                lines("commit,time_ms,mb", ROWS, row -> "c" + row + "," + (row < 25 ? 100 : 150) + "," + level(row));
        String dated =
                lines("date,time_ms,mb", ROWS, row -> day(row) + "," + (row < 25 ? 100 : 150) + "," + level(row));
        String clock =
                lines("commit,time,mb", ROWS, row -> "c" + row + ",00:01:" + (10 + row * 7 % 11) + "," + level(row));

        assertThat(names(read(step))).containsExactly("time_ms", "mb");
        assertThat(names(read(dated))).containsExactly("time_ms", "mb");
        assertThat(names(read(clock))).containsExactly("time", "mb");
    }

    @Test
    void aCountThatFallsAndStaysDownIsNoReset() {
        assertThat(values(read(lines("date,tests", ROWS, row -> day(row) + "," + (row < 25 ? 1000 + 10 * row : 0)))))
                .endsWith(1240, 0, 0, 0, 0, 0);
    }

    @Test
    void aColumnOfUnitsMustKeepItsScaleWithinASeries() {
        String changing = lines("date,v,unit", ROWS, row -> day(row) + "," + level(row) + (row < 25 ? ",ms" : ",s"));
        String wards = lines("date,v,unit", ROWS, row -> day(row) + "," + level(row) + (row < 25 ? ",ICU" : ",ER"));
        String two = lines("date,name,v,unit", ROWS, row -> day(row / 2) + (row % 2 == 0 ? ",a,1.5,ms" : ",b,2.5,s"));

        assertRefused(changing).hasMessageContaining("line 27").hasMessageContaining("'s' follows 'ms'");
        assertRefused(changing, spec().columns(List.of("v"))).hasMessageContaining("'s' follows 'ms'");
        assertThat(values(read(changing, spec().pinned(true)))).containsExactly(levels(ROWS));
        assertThat(values(read(wards))).containsExactly(levels(ROWS));
        assertThat(seriesNames(read(two))).hasSize(2);
    }

    @Test
    void aLastRowWithoutATimeIsSkippedIfItIsTheSum() {
        String table = lines("date,v", ROWS, row -> day(row) + "," + level(row));
        String total = table + "," + Arrays.stream(levels(ROWS)).sum() + "\n";

        assertThat(values(read(total))).containsExactly(levels(ROWS));
        assertThat(values(read(total, spec().pinned(true)))).hasSize(ROWS + 1);
        assertThat(values(read(table + ",50\n"))).hasSize(ROWS + 1);
    }

    @Test
    void moneyIsReadOrRefusedButNeverText() {
        assertThat(values(read("v;w\n$ (1,489.70);a\n(14.9)%;a\n($2.5);a\n$ 3.5;a\n")))
                .containsExactly(-1489.7, -14.9, -2.5, 3.5);
        assertRefused("v\n1.5\n2.5\n(3.5\n4.5\n").hasMessageContaining("is not a number");
        assertRefused(lines("date,v", ROWS, row -> day(row) + (row < 20 ? ",$800k" : ",$1.2m")))
                .hasMessageContaining("is not a number");
    }

    @Test
    void rowsAboveABadOneAreNotOfferedAsAPreamble() {
        assertRefused(lines("date,v", ROWS, row -> day(row) + "," + level(row) + (row == 5 ? ",2" : "")))
                .hasMessageEndingWith("remove the extra cells");
    }

    @Test
    void aPointBesideBareHundredsGetsANote() {
        assertThat(notes(read(
                        lines("date,v", ROWS, row -> day(row) + "," + (row < 20 ? "" : "1.") + (200 + row * 7 % 11)))))
                .contains("--decimal comma");
    }
}
