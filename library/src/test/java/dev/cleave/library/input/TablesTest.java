package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.day;
import static dev.cleave.library.input.Reading.level;
import static dev.cleave.library.input.Reading.levels;
import static dev.cleave.library.input.Reading.lines;
import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Headers that recur, and headers that start another table. */
class TablesTest {

    private static final String USERS = lines("day,users", 30, row -> row + "," + level(row));
    private static final String COUNTRIES = "\n# by country\ncountry,total\nFI,170\nSE,93\n";

    @ParameterizedTest
    @ValueSource(strings = {"", " AM"})
    void aHeaderMayBeStampedWithTheTime(String half) {
        IntFunction<String> time = row -> "09:" + (10 + row) + ":00" + half;
        String text = lines(
                        "Linux 6.1 (box) 06/01/24\n",
                        40,
                        row -> (row % 25 == 0 ? "\n" + time.apply(row) + " CPU %user %idle\n" : "") + time.apply(row)
                                + " all " + level(row) + " " + level(row + 1)
                                + (row == 30 ? "\nAverage: all 1.5 2.5\n" + time.apply(row) + " LINUX RESTART" : ""))
                + "Average: all 1.5 2.5\n";
        Input input = read(text);
        assertThat(names(input)).containsExactly("%user", "%idle");
        assertThat(values(input, 0)).containsExactly(levels(40));
        assertThat(times(input)).startsWith(0, 60);
    }

    @Test
    void oneNameMayStandOverADateAndItsTime() {
        assertThat(times(read(lines(
                        "a b UTC", 30, row -> level(row) + " " + level(row + 1) + " 2024-06-01 09:00:" + (10 + row)))))
                .startsWith(0, 1);
    }

    @Test
    void aTitleWithNumbersAndARowOfTypesAreNoNames() {
        String top = "LOG5,hill,CR10,1234,os,99\nday,a,b\nDate,Float64,Int32";
        assertThat(names(read(lines(
                        top, 30, row -> (row == 20 ? top + "\n" : "") + day(row) + "," + level(row) + "," + row % 7))))
                .containsExactly("a", "b");
    }

    @Test
    void namesMayBePercentiles() {
        assertThat(names(read(lines(
                        "ts,rate,50%,95%",
                        30,
                        row -> (1_717_200_000 + row) + "," + level(row)
                                + (row < 2 ? ",N/A,N/A" : "," + row % 7 + "," + row % 9)))))
                .containsExactly("rate", "50%", "95%");
    }

    @Test
    void linesOfNoValuesAndBoxesAreSkipped() {
        assertThat(values(read("date,v\n2024-01-01,1.5\nNA,NA\n2024-01-02,2\n", spec().pinned(true))))
                .containsExactly(1.5, NaN, 2);
        assertThat(values(read(lines("date,v\nN/A,N/A", 9, row -> day(row) + "," + level(row)))))
                .containsExactly(levels(9));
        assertThat(values(read(
                        lines("┌──┬──┐\n│ date │ v │\n├──┼──┤", 9, row -> "│ " + day(row) + " │ " + level(row) + " │")
                                + "└──┴──┘\n")))
                .containsExactly(levels(9));
    }

    @Test
    void theOnlyTableWithASeriesIsReadWithAWarning() {
        for (String text : List.of(USERS + COUNTRIES, COUNTRIES + "\n" + USERS)) {
            assertThat(values(read(text))).containsExactly(levels(30));
        }
        assertThat(read(USERS + COUNTRIES).warnings())
                .singleElement()
                .asString()
                .contains("table 1 is read", "'country'");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 30, 300})
    void ofTwoSeriesTheUserChooses(int rows) {
        String text =
                USERS + "\n" + lines("day,sales,costs", rows, row -> row + "," + level(row + 3) + "," + level(row + 4));
        assertRefused(text).hasMessageContainingAll("--table", "(1) line 1: 'day', 'users'", "(2) line 33");
        assertThat(values(read(text, spec().table("1")))).containsExactly(levels(30));
        assertThat(names(read(text, spec().table("costs")))).containsExactly("sales", "costs");
        assertThat(values(read(text, spec().columns(List.of("sales"))))).hasSize(rows);
        assertRefused(USERS, spec().table("2")).hasMessageContaining("only one table");
    }

    @Test
    void tablesThatAlternateAreEachJoined() {
        String text = lines(
                "",
                20,
                row -> "cpu: user nice idle\n" + level(row) + " 0 " + level(row + 1)
                        + "\n\nDevice reads writes\nsda 1.5 " + level(row) + "\n");
        assertThat(values(read(text, spec().columns(List.of("user"))))).containsExactly(levels(20));
        assertThat(values(read(text, spec().columns(List.of("writes"))))).containsExactly(levels(20));
    }
}
