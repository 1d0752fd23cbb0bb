package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.library.input.InputSpec.DateOrder;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a column of times to labels and an axis. */
class TimesTest {

    @Test
    void anElapsedTimeMayStartBelowZero() {
        Input input = read("time,v\n-00:01:00,4\n-00:00:00.25,1\n00:00:00,7\n00:00:30,2\n00:02:00,5\n");

        assertThat(values(input)).containsExactly(4, 1, 7, 2, 5);
        assertThat(times(input)).containsExactly(0, 59.75, 60, 90, 180);
    }

    private static String table(String name, String... labels) {
        StringBuilder text = new StringBuilder(name).append(";v\n");
        for (int i = 0; i < labels.length; i++) {
            text.append(labels[i]).append(';').append(i * 5 % 7).append('\n');
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "when| 2024-10-27T02:30:00+02:00| 2024-10-27T02:30:00+01:00| 2024-10-27T00:30:00Z| 3600",
                "time| 1700000000| 1700000060| 2023-11-14T22:13:20Z| 60",
                "ts| 1700000000000| 1700000000250| 2023-11-14T22:13:20Z| 0.25",
                "timestamp| 1700000000000000000| 1700000000000000001| 2023-11-14T22:13:20Z| 1e-9",
                "date| 202401| 202402| 2024-01-01T00:00:00Z| 2678400",
                "date| 45292| 45293| 2024-01-01T00:00:00Z| 86400",
                "timestamp| 45292| 45292.5| 2024-01-01T00:00:00Z| 43200",
                "Datum| 01.02.2024| 02.02.2024| 2024-02-01T00:00:00Z| 86400",
                "month| Jan-24| Feb-24| 2024-01-01T00:00:00Z| 2678400",
                "period| 2024Q1| 2024Q2| 2024-01-01T00:00:00Z| 7862400"
            })
    void readsCalendarTimes(String name, String first, String second, Instant start, double step) {
        Input input = read(table(name, first, second));
        Timeline timeline = only(input).timeline();
        assertThat(times(input)).containsExactly(0, step);
        assertThat(timeline.isCalendar()).isTrue();
        assertThat(timeline.position(0)).isEqualTo(start.getEpochSecond());
        assertThat(timeline.label(1)).isEqualTo(second);
    }

    @Test
    void yearsStayNumbers() {
        Timeline timeline = only(read(table("year", "1871", "1872", "1875"))).timeline();
        assertThat(timeline.isCalendar()).isFalse();
        assertThat(timeline.position(2)).isEqualTo(1875);
        assertThat(timeline.label(0)).isEqualTo("1871");
    }

    @Test
    void joinsATimeSpreadOverColumns() {
        assertThat(times(read(table("date;time", "2024-01-31;23:59", "2024-02-01;00:01"))))
                .containsExactly(0, 120);
        Input input = read(table("year;month;day;hour", "2023;12;31;23", "2024;1;1;0", "2024;1;1;2"));
        assertThat(names(input)).containsExactly("v");
        assertThat(times(input)).containsExactly(0, 3600, 10_800);
    }

    @Test
    void noneLeavesTheRowsWithoutTimes() {
        Input input = read(table("year", "1871", "1872"), spec().time("none"));
        assertThat(only(input).timeline()).isNull();
        assertThat(names(input)).containsExactly("year", "v");
    }

    @Test
    void daysWithoutAYearCanOnlyLabel() {
        String text = table("day", "Jan 10", "Jan 11");
        assertThat(only(read(text)).timeline()).isNull();
        NamedSeries labelled = only(read(text, spec().time("day")));
        assertThat(labelled.series().hasTimes()).isFalse();
        assertThat(labelled.timeline().label(1)).isEqualTo("Jan 11");
    }

    @Test
    void anAmbiguousOrderNeedsTheOption() {
        String text = table("d", "01/02/2023", "01/03/2023");
        assertRefused(text).hasMessageContainingAll("line 2, column 'd': '01/02/2023'", "--date-order");
        assertThat(times(read(text, spec().dateOrder(DateOrder.MDY)))).containsExactly(0, 86_400);
        assertThat(times(read(text, spec().dateOrder(DateOrder.DMY)))).containsExactly(0, 28 * 86_400);
    }

    @Test
    void theCourseOfTheDatesCanSettleTheirOrder() {
        Input input = read(table("d", "01/11/2023", "01/12/2023", "01/01/2024"));
        assertThat(times(input)).containsExactly(0, 30 * 86_400, 61 * 86_400);
        assertThat(input.notes()).singleElement().asString().contains("is read as dmy", "--date-order");
    }

    @Test
    void disorderIsKeptAndNoted() {
        Input input =
                read(table("t", "2024-10-27 02:30", "2024-10-27 02:30", "2024-10-27 02:00", "", "2024-10-27 03:00"));
        assertThat(times(input)).containsExactly(0, 0, -1800, -1800, 1800);
        assertThat(values(input)).containsExactly(0, 5, 3, 1, 6);
        assertThat(String.join("\n", input.notes()))
                .contains(
                        "repeats in 1 row, first at line 3",
                        "steps back in 1 row, first at line 4",
                        "is missing in 1 row, first at line 5");
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 5000})
    void theFirstOfTwoColumnsOfDatesIsTheTimeHoweverLongTheFile(int rows) {
        String full = Reading.lines(
                "ordered,shipped,v",
                rows,
                row -> Reading.day(row) + "," + Reading.day(row + 9) + "," + Reading.level(row));
        String sparse = Reading.lines(
                "returned,shipped,v",
                rows,
                row -> (row % 5 == 0 ? Reading.day(row) : "") + "," + Reading.day(row + 9) + "," + Reading.level(row));
        assertThat(only(read(full)).timeline().column()).isEqualTo("ordered");
        assertThat(only(read(sparse)).timeline().column()).isEqualTo("shipped");
    }
}
