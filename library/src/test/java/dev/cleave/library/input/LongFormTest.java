package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.day;
import static dev.cleave.library.input.Reading.level;
import static dev.cleave.library.input.Reading.levels;
import static dev.cleave.library.input.Reading.lines;
import static dev.cleave.library.input.Reading.notes;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.seriesNames;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Several series in one table, with a key that says which is which. */
class LongFormTest {

    private static final int ROWS = 30;

    private static String inTurns(String header, BiFunction<Integer, Integer, String> line) {
        return lines(header, 2 * ROWS, at -> line.apply(at % 2, at / 2) + "," + (level(at / 2) + 1000 * (at % 2)));
    }

    private static String inBlocks(String header, BiFunction<Integer, Integer, String> line) {
        return lines(
                header,
                2 * ROWS,
                at -> line.apply(at / ROWS, at % ROWS) + "," + (level(at % ROWS) + 1000 * (at / ROWS)));
    }

    static Stream<String> tables() {
        return Stream.of(
                inTurns("date,key,v", (key, row) -> day(row) + "," + (key + 1)),
                inBlocks(
                        "key,code,year,flag,v",
                        (key, row) -> (key + 1) + "th,C" + key + "," + (1990 + row) + "," + (row % 3 == 0 ? "E" : "A")),
                inTurns(
                        "key,lat,ts,v",
                        (key, row) -> "s" + key + "," + (key + 50.5) + "," + (1_700_000_000 + 60 * row)),
                inBlocks("key,time,v", (key, row) -> "s" + key + "," + Instant.ofEpochSecond(60L * row + 7 * key)),
                inBlocks(
                        "key,start,end,gene,v",
                        (key, row) -> "chr" + key + "," + (row * row * 90 + key) + "," + (row * row * 90 + 50) + ",g"
                                + key + row / 4),
                inBlocks("key,month,v", (key, row) -> "k" + key + ",01/" + (row % 12 + 1) + "/" + (2000 + row / 12)),
                inBlocks(
                        "_start,_time,key,v",
                        (key, row) -> (key > 0 && row == 0 ? "\n_start,_time,key,v\n" : "") + "2024-01-01," + day(row)
                                + ",h" + key),
                inTurns("date,key,v", (key, row) -> day(row) + ",M0" + (key + 1)),
                inTurns("year,key,v", (key, row) -> (1990 + row) + ",W0" + (key + 1)),
                inTurns("commit,key,v", (key, row) -> "a" + row + "f,b" + key),
                inBlocks(
                        "#group,false,true,false,true,false\n,table,_start,_time,key,v",
                        (key, row) -> "," + key + ",2024-01-01," + day(row) + ",h" + key));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void theKeyThatExplainsTheTimesGroupsTheRows(String text) {
        Input input = read(text);
        assertThat(input.series()).hasSize(2).allMatch(one -> one.series().columnCount() == 1);
        assertThat(values(input.series().get(0).series(), 0)).containsExactly(levels(ROWS));
        assertThat(notes(input)).contains("recur for each 'key',", "--group-by none");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void withKGivenTheOptionIsNamedAndWorks(String text) {
        Input input = read(text, spec().pinned(true));
        assertThat(only(input).series().size()).isEqualTo(2 * ROWS);
        assertThat(notes(input)).contains("give --group-by key").doesNotContain("--order");
        assertThat(read(text, spec().pinned(true).groupBy(List.of("key"))).series())
                .hasSize(2);
        assertThat(only(read(text, spec().groupBy(List.of("none")))).series().size())
                .isEqualTo(2 * ROWS);
    }

    @Test
    void anAxisOfAnyNameMayStartOver() {
        Input input = read(inBlocks("core,depth,v", (key, row) -> "c" + key + "," + 2.5 * row));
        assertThat(seriesNames(input)).containsExactly("c0", "c1");
        assertThat(input.series().get(1).timeline().label(1)).isEqualTo("2.5");
    }

    @Test
    void keysThatLookAlikeAreNoted() {
        Input input = read(
                inTurns("date,site,v", (key, row) -> day(row) + (key > 0 ? ",south" : row > 0 ? ",north" : ",North")));
        assertThat(notes(input)).contains("'North', 'north' are separate series");
    }

    @Test
    void aKeyMayTakeSeveralColumns() {
        String text = lines(
                "date,host name,unit,metric,v",
                120,
                at -> day(at / 4) + ",h" + at % 2 + ",ms,m" + at / 2 % 2 + "," + level(at));
        assertThat(seriesNames(read(text))).containsExactly("h0/m0", "h1/m0", "h0/m1", "h1/m1");
        assertThat(notes(read(text, spec().pinned(true)))).contains("--group-by 'host name' --group-by metric");
    }

    @ParameterizedTest
    @ValueSource(strings = {"chr", ""})
    void chromosomesWithoutAHeaderAreSeries(String prefix) {
        Input input = read(inBlocks(
                        "track type=bedGraph",
                        (key, row) -> prefix + (key + 1) + "," + 500 * row + "," + 500 * (row + 1))
                .replace(',', '\t'));
        assertThat(seriesNames(input)).containsExactly(prefix + 1, prefix + 2);
        assertThat(values(input.series().get(0).series(), 0)).containsExactly(levels(ROWS));
        assertThat(input.series().get(1).timeline().label(1)).isEqualTo("500");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 40, 1000})
    void aColumnThatIsUnrelatedToTheTimesIsNoKey(int customers) {
        Random random = new Random(customers);
        Input input = read(lines(
                "date,customer,items,v",
                3000,
                at -> day(at / 5) + ",c" + random.nextInt(customers) + "," + random.nextInt(9) + "," + level(at)));
        assertThat(only(input).series().size()).isEqualTo(3000);
    }

    @Test
    void aPartOfTheTimeIsNoKey() {
        Input weekly = read(lines("", 156, at -> (2000 + at / 52) + "," + (at % 52 + 1) + "," + level(at)));
        assertThat(only(weekly).timeline().label(60)).isEqualTo("2001/9");
        assertThat(values(read(
                        lines("year,week,v", 156, at -> (2000 + at / 52) + "," + (at % 52 + 1) + "," + level(at)))))
                .containsExactly(levels(156));
        assertThat(values(read(lines(
                        "date,source,v",
                        60,
                        at -> day((at + 30) % 60) + ",file" + at / 30 + "," + level((at + 30) % 60)))))
                .containsExactly(levels(60));
    }

    @Test
    void aColumnMayBeCalledNone() {
        assertThat(seriesNames(read("none,v\na,1.5\nb,2\n", spec().groupBy(List.of("none")))))
                .containsExactly("a", "b");
    }
}
