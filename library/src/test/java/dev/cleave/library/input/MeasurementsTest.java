package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.day;
import static dev.cleave.library.input.Reading.level;
import static dev.cleave.library.input.Reading.levels;
import static dev.cleave.library.input.Reading.lines;
import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.notes;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns and cells that are not measurements, or not plain ones. */
class MeasurementsTest {

    private static final int ROWS = 60;

    static Stream<String> tablesWithOneMeasurement() {
        return Stream.of(
                lines(
                        "date,RECORD,v",
                        ROWS,
                        row -> day(row) + "," + (row < 40 ? 7000 + row : row - 40) + "," + level(row)),
                lines(",seq,v", ROWS, row -> row + "," + (900 - row) + "," + level(row)),
                lines("x,y", ROWS, row -> (row + level(row) / 200) + "," + level(row)),
                lines("wavelength,y", ROWS, row -> (400 + 0.5 * row) + "," + level(row)),
                lines("", ROWS, row -> (row + level(row) / 200) + " " + level(row)),
                lines("chrom,start,end,v", ROWS, row -> "7," + row * row + "," + (row * row + 1) + "," + level(row)),
                lines(
                        "",
                        ROWS,
                        row -> (2000 + row / 12) + " " + (row % 12 + 1) + " " + (2000.04 + row / 12.0) + " "
                                + level(row)));
    }

    @ParameterizedTest
    @MethodSource("tablesWithOneMeasurement")
    void countersAndAxesAreLeftOutOfEveryRequest(String text) {
        assertThat(values(read(text))).containsExactly(levels(ROWS));
        assertThat(values(read(text, spec().pinned(true)))).containsExactly(levels(ROWS));
    }

    @Test
    void constantsAndIdentifiersAreLeftOutWhenKIsChosen() {
        String text =
                lines("date,interval,user_id,v", ROWS, row -> day(row) + ",600," + row * 7 % 13 + "," + level(row));
        assertThat(names(read(text))).containsExactly("v");
        assertThat(names(read(text, spec().pinned(true)))).containsExactly("interval", "user_id", "v");
        assertThat(names(read("date,a,b\n2024-01-01,1,2\n2024-01-02,1,2\n"))).containsExactly("a", "b");
    }

    @Test
    void aRankingHasNoAxisAndColumnsThatAllCountAreData() {
        assertThat(names(read(lines("people,area", ROWS, row -> (9000 - row * row) + "," + level(row)))))
                .containsExactly("people", "area");
        assertThat(names(read(lines("n,a,b", ROWS, row -> row + "," + (row + 7) + "," + (row + 9)))))
                .containsExactly("a", "b");
    }

    @Test
    void unnamedTotalsBesideADateAreNoIntervals() {
        assertThat(names(read(
                        lines("", ROWS, row -> day(row) + "," + row * row + "," + (row * row + 5) + "," + level(row)))))
                .hasSize(3);
    }

    @Test
    void pointsInAPlaneAndRunningTotalsHaveNoAxis() {
        assertThat(names(read(lines("x,y", ROWS, row -> level(row) + "," + level(row + 9)))))
                .containsExactly("x", "y");
        assertThat(names(read(lines("cases,deaths", ROWS, row -> row * row * 9 + "," + row * row))))
                .containsExactly("cases", "deaths");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "month,year| Feb,2023| Mar,2023| 2023-02-01T00:00:00Z| 2419200",
                "YEAR,DOY| 2023,365| 2024,1| 2023-12-31T00:00:00Z| 86400",
                "YEAR,MO,DY,HR| 2024,2,28,23| 2024,2,29,0| 2024-02-28T23:00:00Z| 3600",
                "year,month,day,hour,minute| 2024,2,28,23,5| 2024,2,28,23,15| 2024-02-28T23:05:00Z| 600",
                "YY,MM,DD,hh,mm| 2024,2,28,22,50| 2024,2,28,23,50| 2024-02-28T22:50:00Z| 3600",
                "Year,Period| 2023,M12| 2024,M01| 2023-12-01T00:00:00Z| 2678400",
                "year,quarter| 2023,4| 2024,1| 2023-10-01T00:00:00Z| 7948800",
                "date,hour| 2024-01-31,23| 2024-02-01,0| 2024-01-31T23:00:00Z| 3600",
                "Year,DOY,MST| 2024,60,59| 2024,60,105| 2024-02-29T00:59:00Z| 360",
                "period| 2024-01-01T00:00/2024-01-02T00:00| 2024-01-02T00:00/2024-01-03T00:00| 2024-01-01T00:00:00Z| 86400",
                "MESS_DATUM| 2024013123| 2024020100| 2024-01-31T23:00:00Z| 3600",
                "exported,when| 2025-01-01,2024-01-01| 2025-01-01,2024-01-02| 2024-01-01T00:00:00Z| 86400"
            })
    void theTimeMayBeSpreadOverColumns(String header, String first, String second, Instant start, double step) {
        Input input = read(header + ",v\n" + first + ",1.5\n" + second + ",0.5\n");
        assertThat(values(input)).containsExactly(1.5, 0.5);
        assertThat(times(input)).containsExactly(0, step);
        assertThat(only(input).timeline().position(0)).isEqualTo(start.getEpochSecond());
    }

    @Test
    void numbersThatRunThroughEachYearAreItsDaysUnderAnyName() {
        Input input =
                read(lines("Year,n,v", 1095, row -> (2001 + row / 365) + "," + (row % 365 + 1) + "," + level(row)));
        assertThat(values(input)).containsExactly(levels(1095));
        assertThat(only(input).timeline().label(400)).isEqualTo("2002-02-05");
    }

    @Test
    void aDecimalYearIsTheTimeWhereverItStands() {
        assertThat(names(read(lines(
                        "a,year.fraction,b",
                        ROWS,
                        row -> level(row) + "," + (1993 + row + level(row) / 200) + "," + level(row + 1)))))
                .containsExactly("a", "b");
    }

    @Test
    void theRemedyForABadTimeWorks() {
        String text = lines("date,v\n11:34,9.5", 9, row -> day(8 - row) + "," + level(8 - row));
        assertRefused(text).hasMessageContaining("--missing-value 11:34");
        assertThat(values(read(text, spec().missingValues(List.of("11:34")))))
                .startsWith(levels(9))
                .endsWith(9.5);
    }

    @Test
    void starsMayTouchTheNumberBeforeThem() {
        assertThat(values(read("a b\n1.5 7\n-22****\n3 2\n"), 1)).containsExactly(7, NaN, 2);
    }

    @Test
    void aColumnThatStartsLateKeepsTheEarlyRows() {
        Input input =
                read(lines("date,a,b", ROWS, row -> day(row) + "," + level(row) + "," + (row < 50 ? "" : level(row))));
        assertThat(values(input, 0)).containsExactly(levels(ROWS));
        assertThat(values(input, 1)).startsWith(NaN).endsWith(level(ROWS - 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-99.99", "-999", "-9999.0", "-9.99", "-7999", "9999", "999.9", "-100000", "-32768"})
    void aRepeatedCodeIsSetAsideWhenKIsChosenAndAlwaysNoted(String code) {
        String text = lines("v", ROWS, row -> row % 25 == 1 ? code : String.valueOf(level(row)));
        String named = code.replace(".0", "");
        assertThat(values(read(text))).startsWith(0.5, NaN);
        assertThat(notes(read(text))).contains("has " + named + " in 3 rows", "--missing-value none");
        assertThat(values(read(text, spec().missingValues(List.of("none"))))).startsWith(0.5, Double.parseDouble(code));
        Input pinned = read(text, spec().pinned(true));
        assertThat(values(pinned)).startsWith(0.5, Double.parseDouble(code));
        assertThat(notes(pinned)).containsPattern("--missing-value[= ]" + named);
        assertThat(values(read(text, spec().pinned(true).missingValues(List.of(named)))))
                .startsWith(0.5, NaN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'-", "'--"})
    void aDashThatWasKeptFromBeingAFormulaIsMissing(String dash) {
        assertThat(values(read("t,v\n0,2.5\n1," + dash + "\n2,4\n"))).containsExactly(2.5, NaN, 4);
    }

    @Test
    void minusOneAmongCountsIsOnlyNoted() {
        Input input = read(lines("v", ROWS, row -> row < 9 ? "-1" : String.valueOf(level(row))));
        assertThat(values(input)).startsWith(-1);
        assertThat(notes(input)).contains("--missing-value=-1");
        assertThat(read(lines("v", ROWS, row -> String.valueOf(row * 7 % 3 - 1)))
                        .notes())
                .isEmpty();
    }

    @Test
    void ninesThatMayBeDataStay() {
        for (IntFunction<Object> cell : List.<IntFunction<Object>>of(
                row -> row < 30 ? 499 : 999,
                row -> row < 30 ? -100_000 : 200 * level(row),
                row -> row < 30 ? -100_000 : 5,
                row -> row < 30 ? level(row) / 10 : 99.99,
                row -> row % 9 == 0 ? -99 : -level(row) * 0.9)) {
            assertThat(values(read(lines("v", ROWS, row -> cell.apply(row).toString()))))
                    .doesNotContain(NaN);
        }
    }

    @Test
    void theRemedyForAWordWorks() {
        String text = "t,v\n0,<1\n1,5\n2,***\n3,0\n4,7\n";
        assertRefused(text).hasMessageContaining("--missing-value '<1'");
        Input input = read(text, spec().missingValues(List.of("<1", "0")));
        assertThat(values(input)).containsExactly(NaN, 5, NaN, NaN, 7);
        assertThat(times(input)).containsExactly(0, 1, 2, 3, 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "882 ms| 1.2 s| 882| 1200",
                "1.5 mins| 45s| 90| 45",
                "512 KiB| 1.5 MiB| 512| 1536",
                "950 kB/s| 1.25 MB/s| 950| 1250",
                "850| 1.2K| 850| 1200",
                "850.5K| 1.25M| 850500| 1250000",
                "0| 21.5 °C| 0| 21.5",
                "900 W| 1,5 kW| 900| 1500",
                "1.5 km| 900 m| 1500| 900"
            })
    void unitsAreBroughtToTheSmallest(String first, String second, double one, double other) {
        String text = "date;v\n2024-01-01;" + first + "\n2024-01-02;" + second + "\n";
        assertThat(values(read(text))).containsExactly(one, other);
        assertThat(values(read(text, spec().pinned(true).values(InputSpec.Values.NUMBERS))))
                .containsExactly(one, other);
    }

    @Test
    void aBlankBeforeAUnitDividesNoColumns() {
        assertThat(values(read("882 ms\n1.2 s\n90 ms\n"))).containsExactly(882, 1200, 90);
    }

    @Test
    void aSmallerUnitMayComeLate() {
        assertThat(values(read(lines("date,v", 1000, row -> day(row) + (row < 999 ? ",2 s" : ",5 ms")))))
                .startsWith(2000)
                .endsWith(5);
    }

    @Test
    void unitsOfTwoKindsAreRefusedAndNamesAreNotUnits() {
        assertRefused("date,v\n2024-01-01,5 ms\n2024-01-02,7 kg\n").hasMessageContaining("no unit in common");
        assertThat(names(read("net,v\n4G,1.5\n5G,2\n4G,7\n"))).containsExactly("v");
    }

    @Test
    void aRevisionLabelsTheRowsAsItIsSpelled() {
        String text = "sha,note,v\n1234e56,a,1.5\n00ab12f,b,2\nc0ffee1,c,7\n";
        assertThat(only(read(text)).labels().label(0)).isEqualTo("1234e56");
        assertThat(only(read(text, spec().label("note"))).labels().column()).isEqualTo("note");
        assertThat(only(read(text, spec().label("none"))).labels()).isNull();
    }
}
