package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.day;
import static dev.cleave.library.input.Reading.level;
import static dev.cleave.library.input.Reading.levels;
import static dev.cleave.library.input.Reading.lines;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What orders the rows and tells them apart. */
class AxisTest {

    private static final int ROWS = 60;

    @ParameterizedTest
    @ValueSource(strings = {"step", "global_step", "iteration"})
    void aStepOutranksTheEpochBesideIt(String step) {
        for (IntFunction<Object> epoch :
                List.<IntFunction<Object>>of(row -> row / 15, row -> Math.round(row * 100 / 7.0) / 100.0)) {
            Input input =
                    read(lines("epoch,v," + step, ROWS, row -> epoch.apply(row) + "," + level(row) + "," + 50 * row));
            assertThat(values(input)).containsExactly(levels(ROWS));
            assertThat(only(input).timeline().column()).isEqualTo(step);
        }
    }

    @Test
    void aStepThatStartsOverDividesTheEpoch() {
        Input input = read(lines("epoch,batch,v", ROWS, row -> row / 4 + "," + 50 * (row % 4 + 1) + "," + level(row)));
        assertThat(values(input)).containsExactly(levels(ROWS));
        assertThat(times(input)).startsWith(0, 0.25, 0.5, 0.75, 1);
        assertThat(only(input).timeline().label(5)).isEqualTo("1/100");
    }

    @ParameterizedTest
    @ValueSource(strings = {"date_of_month", "n"})
    void aPartOfTheDateIsNeitherGroupNorData(String name) {
        Input input = read(lines(
                "year,month," + name + ",day_of_week,v",
                400,
                row -> day(row).getYear() + "," + day(row).getMonthValue() + "," + day(row).getDayOfMonth() + ","
                        + row % 7 + "," + level(row)));
        assertThat(values(input)).containsExactly(levels(400));
        assertThat(only(input).timeline().label(33)).isEqualTo("2024-02-03");
    }

    @Test
    void aTimeOfDayOrATimestampAnywhereTellsADaysRowsApart() {
        assertThat(times(
                        read(lines("start,v,date", ROWS, row -> row % 24 + ":00," + level(row) + "," + day(row / 24)))))
                .startsWith(0, 3600)
                .endsWith(59 * 3600);
        assertThat(times(read(lines(
                        "date,v,at",
                        ROWS,
                        row -> day(row / 24) + "," + level(row) + ","
                                + day(0).atStartOfDay().plusHours(row)))))
                .startsWith(0, 3600)
                .endsWith(59 * 3600);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"Timestamps\":[1717200000,1717200060],\"Values\":[1.5,2.5]}",
                "{\"Values\":[2.5,1.5],\"Timestamps\":[1717200060,1717200000]}",
                "{\"times\":[1717200000000,1717200060000],\"v\":[1.5,2.5]}",
                "[[1717200000,1.5],[1717200060,2.5]]",
                "{\"datapoints\":[[1.5,1717200000],[2.5,1717200060],[2,1717200127]]}",
                "1717200000,1.5\n1717200060,2.5\n",
                "when,v\n1717200000,1.5\n1717200060,2.5\n1717200120,2\n",
                "v,when\n2,1717200120\n2.5,1717200060\n1.5,1717200000\n"
            })
    void aFewEpochTimesAreTheTime(String text) {
        Input input = read(text);
        assertThat(values(input)).startsWith(1.5, 2.5);
        assertThat(only(input).timeline().shown(1)).startsWith("2024-06-01 00:01");
    }

    @Test
    void whatOnlyMayBeEpochTimesIsDataWithANote() {
        Input sizes = read("bytes,v\n1100000000,1.5\n1300000000,2.5\n1900000000,2\n");
        assertThat(Reading.names(sizes)).containsExactly("bytes", "v");
        assertThat(Reading.notes(sizes)).contains("if it holds epoch times, give --time bytes");
        Input stable = read("[[1717200000,1.5],[1717200060,2.5]]", spec().pinned(true));
        assertThat(values(stable, 0)).containsExactly(1717200000, 1717200060);
        assertThat(Reading.notes(stable)).contains("give --time");
    }

    @Test
    void theSecondOfAPairMayBeTheTime() {
        IntFunction<String> pair = row -> (1_500_000_000 + row * row) + "," + (1_717_200_000 + 60 * row);
        String points = IntStream.range(0, ROWS).mapToObj(pair).collect(Collectors.joining("],[", "[[", "]]"));
        for (String text : List.of(
                lines("", ROWS, pair).replace(',', '\t'), "[{\"target\":\"a\",\"datapoints\":" + points + "}]")) {
            assertThat(values(read(text))).startsWith(1.5e9, 1.5e9 + 1);
            assertThat(times(read(text))).startsWith(0, 60);
        }
    }

    @Test
    void partsAndStepsMayBeSpelledAsSpreadsheetsDo() {
        assertThat(times(read(lines(
                        "year,month,v", 24, row -> (2023.0 + row / 12) + "," + (row % 12 + 1.0) + "," + level(row)))))
                .startsWith(0, 31 * 86_400);
        assertThat(times(read(lines(
                        "epoch;step;v",
                        ROWS,
                        row -> row / 15 + ";" + String.format(Locale.US, "%,d", 50 * row) + ";" + level(row)))))
                .endsWith(2950);
    }

    @Test
    void evenStepsInAnyOrderAreSorted() {
        assertThat(values(read(lines("v,step", ROWS, at -> level(at * 23 % ROWS) + "," + 10 * (at * 23 % ROWS)))))
                .containsExactly(levels(ROWS));
    }

    @Test
    void timesFollowTheWallClockAcrossSummerTimeAndPositionsStayInstants() {
        ZonedDateTime spring = ZonedDateTime.of(2024, 3, 29, 0, 0, 0, 0, ZoneId.of("Europe/Oslo"));
        String text = lines("time,v", 100, row -> spring.plusHours(row).toOffsetDateTime() + "," + level(row));
        assertThat(times(read(text))).endsWith(100 * 3600);
        assertThat(only(read(text)).timeline().position(99))
                .isEqualTo(spring.plusHours(99).toEpochSecond());
        assertThat(times(read(text, spec().pinned(true)))).endsWith(99 * 3600);
        ZonedDateTime autumn = spring.withMonth(10).withDayOfMonth(25);
        assertThat(times(read(lines(
                        "time,v", 400, row -> autumn.plusMinutes(15L * row).toOffsetDateTime() + "," + level(row)))))
                .isSorted()
                .endsWith(395 * 900);
    }

    @Test
    void theOffsetsOfPeopleInSeveralZonesAreNoSummerTime() {
        assertThat(times(read(lines(
                        "time,v",
                        ROWS,
                        row -> day(row) + (row % 3 == 0 ? "T12:00+01:00," : "T13:00+02:00,") + level(row)))))
                .startsWith(0, 86_400, 2 * 86_400);
    }

    @Test
    void recordsOfSeveralKindsAtOneStepAreOneRow() {
        String text = lines(
                "step,a,b",
                ROWS,
                row -> row + "," + level(row) + "," + (row % 10 == 0 ? "\n" + row + ",," + level(row + 1) : ""));
        assertThat(values(read(text), 0)).containsExactly(levels(ROWS));
        assertThat(values(read(text), 1)).startsWith(level(1), NaN);
        assertThat(values(read(text, spec().pinned(true)), 0)).hasSize(ROWS + 6);
        assertThat(values(read(text + "59,7.5,\n"), 0)).hasSize(ROWS + 7);
    }
}
