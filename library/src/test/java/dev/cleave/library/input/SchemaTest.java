package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.day;
import static dev.cleave.library.input.Reading.level;
import static dev.cleave.library.input.Reading.lines;
import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.notes;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.seriesNames;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.library.input.InputSpec.Values;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The decisions of a reading, and what a pinned request gets of them. */
class SchemaTest {

    private static final String LOG =
            lines("epoch,step,note,v", 60, row -> row / 15 + "," + 50 * (row % 15) + ",n" + row + "," + level(row));

    @Test
    void eachColumnHasARoleAndAReason() {
        Schema schema = read(LOG).schema();
        assertThat(schema.uses())
                .extracting(use -> use.name() + " " + use.role() + " " + use.reason())
                .containsExactlyInAnyOrder(
                        "epoch TIME NUMERIC_TIME", "step SUBSTEP DIVIDES_TIME", "note UNUSED TEXT", "v VALUE MEASURED");
        assertThat(schema.options()).contains("--column v", "--time epoch+step");
    }

    @Test
    void aPinnedRequestKeepsItsReadingAndIsToldOfOptionsThatWork() {
        Input pinned = read(LOG, spec().pinned(true));
        assertThat(names(pinned)).containsExactly("step", "v");
        assertThat(notes(pinned)).contains("the automatic reading", "--column v --time epoch+step");
        Input told = read(LOG, spec().pinned(true).columns(List.of("v")).time("epoch+step"));
        assertThat(times(told)).containsExactly(times(read(LOG)));
        assertThat(told.notes()).isEmpty();
        assertRefused(LOG, spec().time("epoch+note")).hasMessageContaining("--time");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "00:01:23.5| 83.5",
                "1:20.5| 80.5",
                "26:00:01| 93601",
                "1 day 04:00:00| 100800",
                "2 days, 0:00:01| 172801",
                "1-00:00:30| 86430",
                "1.00:00:30| 86430",
                "3 days| 259200",
                "1h2m3.5s| 3723.5",
                "2 hours 5 mins| 7500",
                "P1DT1M30S| 86490"
            })
    void aDurationIsSeconds(String written, double seconds) {
        String text = "date;took\n2024-01-01;00:00:09\n2024-01-02;" + written + "\n2024-01-03;00:00:07\n";
        assertThat(values(read(text))).containsExactly(9, seconds, 7);
        assertThat(times(read(text))).containsExactly(0, 86_400, 2 * 86_400);
        assertThat(values(read(text, spec().pinned(true).values(Values.NUMBERS))))
                .containsExactly(9, seconds, 7);
    }

    @Test
    void aTimeOfDayBesideNumbersIsNoDuration() {
        assertThat(names(read(
                        lines("date,time,v", 30, row -> day(row) + "," + (10 + row * 7 % 9) + ":30," + level(row)))))
                .containsExactly("v");
    }

    @Test
    void aCounterCountsOnPastAResetButNoOtherFallIsTouched() {
        String counter = lines("v", 60, row -> String.valueOf(7 * (row % 40) + row % 3));
        assertThat(values(read(counter))).isSorted().endsWith(273 + 4 + 135);
        assertThat(values(read(counter, spec().pinned(true)))).endsWith(135);
        assertThat(values(read(lines("v", 60, row -> row == 40 ? "0" : String.valueOf(7 * row)))))
                .endsWith(7 * 59);
        assertThat(values(read(lines("v", 60, row -> row < 40 ? "500" : "0")))).endsWith(0);
    }

    @Test
    void aMeasurementThatEndsStuckAtNinesIsData() {
        assertThat(values(read(lines("v", 40, row -> row < 33 ? String.valueOf(level(row)) : "9999"))))
                .endsWith(9999);
    }

    @Test
    void nullAndEmptyKeysStayApart() {
        String rows = "{'k':null,'v':1.5}\n{'k':'a','v':2}\n".replace('\'', '"');
        assertThat(seriesNames(read(rows, spec().groupBy(List.of("k"))))).containsExactly("(empty)", "a");
        assertThat(seriesNames(read(rows + "{\"k\":\"\",\"v\":7}", spec().groupBy(List.of("k")))))
                .containsExactly("(null)", "a", "(empty)");
    }

    @Test
    void numbersThatCouldHaveThousandsMarksAreReadByTheirNeighbours() {
        assertThat(values(read("175\n189\n146.167\n"))).containsExactly(175, 189, 146.167);
        assertThat(names(read("175,189,201,177,146.167\n171,180,209,170,141.167\n")))
                .hasSize(5);
        assertRefused("175\n989\n1.167\n").hasMessageContaining("--decimal");
    }

    @Test
    void sourcesThatTakeTurnsAreSeriesAndSeasonsAreNot() {
        IntFunction<Instant> bunched = at -> Instant.ofEpochMilli(1000L * (at / 3) + at % 3);
        assertThat(seriesNames(read(lines("time,n,v", 90, at -> bunched.apply(at) + "," + at % 3 + "," + level(at)))))
                .containsExactly("0", "1", "2");
        assertThat(seriesNames(read(lines("name,v", 90, at -> "sd" + at % 2 + "," + level(at)))))
                .containsExactly("sd0", "sd1");
        Random random = new Random(1);
        assertThat(read(lines(
                                "time,device,v",
                                90,
                                at -> Instant.ofEpochSecond(at) + ",d" + random.nextInt(3) + "," + level(at)))
                        .series())
                .hasSize(3);
        assertThat(values(read(lines("date,crew,v", 90, at -> day(at) + ",c" + at % 3 + "," + level(at)))))
                .hasSize(90);
        assertThat(values(read(lines("name,v", 90, at -> day(at).getDayOfWeek() + "," + level(at)))))
                .hasSize(90);
    }
}
