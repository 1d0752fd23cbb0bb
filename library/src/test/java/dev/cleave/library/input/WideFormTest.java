package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.level;
import static dev.cleave.library.input.Reading.levels;
import static dev.cleave.library.input.Reading.lines;
import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.notes;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.seriesNames;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Times across the header. */
class WideFormTest {

    private static final String MONTHS = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec";

    private static String across(int count, IntFunction<Object> cell) {
        return IntStream.range(0, count).mapToObj(cell).map(String::valueOf).collect(Collectors.joining(","));
    }

    static Stream<IntFunction<Object>> headings() {
        return Stream.of(
                at -> 1990 + at,
                at -> "X" + (1952 + 5 * at),
                at -> (1990 + at) + " [YR" + (1990 + at) + "]",
                at -> "gdp_" + (1952 + 5 * at),
                Reading::day,
                at -> "1/" + (at + 5) + "/20",
                at -> (2000 + at / 4) + "Q" + (at % 4 + 1));
    }

    @ParameterizedTest
    @MethodSource("headings")
    void eachRowIsASeries(IntFunction<Object> heading) {
        String text = "Source,a bank,\n\nRegion,Country,Unit,Lat," + across(20, heading) + ",\n"
                + ",A,t,1.5," + across(20, Reading::level) + ",\n"
                + "x,B,t,2.5," + across(20, at -> at < 5 ? ".." : 7 * at) + ",\n"
                + ",B,t,3.5," + across(20, at -> 3) + ",\n"
                + ",C,t,4.5," + across(20, at -> "") + ",\n";
        for (boolean pinned : List.of(false, true)) {
            Input input = read(text, spec().pinned(pinned));
            assertThat(seriesNames(input)).containsExactly("(empty)/A", "x/B", "(empty)/B");
            assertThat(values(input.series().get(0).series(), 0)).containsExactly(levels(20));
            assertThat(values(input.series().get(1).series(), 0)).startsWith(NaN, NaN, NaN, NaN, NaN, 35);
            assertThat(times(input.series().get(0).series())).isSorted().doesNotHaveDuplicates();
            assertThat(input.series().get(1).places().apply(7)).isEqualTo("line 5");
            assertThat(notes(input)).contains("each row is read as a series", "no values: '(empty)/C'");
        }
    }

    @Test
    void rowsThatNothingTellsApartGoByTheirLines() {
        assertThat(seriesNames(read("name,2001,2002,2003,2004\na,1,5,2,7\na,3,1,4,1\n")))
                .containsExactly("line 2", "line 3");
    }

    static Stream<String> calendars() {
        IntFunction<String> year = row -> (2000 + row) + "," + across(12, month -> level(12 * row + month));
        return Stream.of(
                lines("Year," + MONTHS, 5, year),
                lines(
                        "Means by month\nYear," + MONTHS.toUpperCase(Locale.ROOT) + ",J-D",
                        5,
                        row -> year.apply(row) + ",***"),
                lines("Year," + MONTHS + ",Annual", 5, row -> year.apply(4 - row) + ",9.5") + "Mean,"
                        + across(13, at -> 4) + "\n",
                lines("year," + across(12, month -> month + 1), 5, year),
                lines(
                        "Year," + across(12, at -> MONTHS.split(",")[11 - at]),
                        5,
                        row -> (2000.0 + row) + "," + across(12, at -> level(12 * row + 11 - at))),
                lines(MONTHS, 5, year).replace(',', ' '),
                lines("2000 2004", 5, year).replace(',', ' '),
                lines("station,year," + MONTHS, 5, row -> "Hill," + year.apply(row)),
                lines(
                        "Month," + across(5, at -> 2000 + at),
                        12,
                        month -> MONTHS.split(",")[month] + "," + across(5, at -> level(12 * at + month))));
    }

    @ParameterizedTest
    @MethodSource("calendars")
    void aCalendarIsOneSeries(String text) {
        Input input = read(text);
        assertThat(values(input)).containsExactly(levels(60));
        assertThat(only(input).timeline().label(13)).isEqualTo("2001-02");
    }

    @Test
    void theLastYearOfACalendarMayStopShort() {
        String whole = lines("Year," + MONTHS, 3, row -> (2000 + row) + "," + across(12, Reading::level))
                .replace(',', ' ');
        assertThat(values(read(whole + "2003 1.5 2.5\n"))).hasSize(48).endsWith(NaN);
        String totalled = whole.replace("Dec", "Dec Sum").replaceAll("(?m)\\.5$", ".5 600");
        assertThat(values(read(totalled + "2003 1.5********** 600\n")))
                .hasSize(48)
                .doesNotContain(600);
        assertRefused(totalled + "2003 1.5 600\n").hasMessageContaining("line 5 has 3 cells");
        assertRefused(whole.replace("2001 0.5", "2001")).hasMessageContaining("line 3 has 12 cells");
    }

    @Test
    void namingAColumnKeepsTheTableAsItIs() {
        String text = lines("Year," + MONTHS, 5, row -> (2000 + row) + "," + across(12, month -> month + level(row)));
        assertThat(values(read(text, spec().columns(List.of("Jan"))))).containsExactly(levels(5));
    }

    @Test
    void yearsBesideAnAxisAreColumnsToCompare() {
        assertThat(names(read(lines(
                        "day,2019,2020,2021,2022", 30, row -> (row + 1) + "," + across(4, at -> level(row + at))))))
                .containsExactly("2019", "2020", "2021", "2022");
    }

    @Test
    void valuesThatLookLikeYearsAreNoHeader() {
        assertThat(values(read("a,1900,1910,1920,1930\nb,1950,1905,1921,1900\nc,1930,1900,1925,1901\n"), 0))
                .containsExactly(1900, 1950, 1930);
    }
}
