package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.library.input.InputSpec.Values;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which column plays which role. */
class ColumnsTest {
    private static final String TABLE = """
            Row,Time Stamp,Site,Flow Rate,level,w
            1,2024-01-01 00:00,a,1.5,9,2
            2,2024-01-01 00:00,b,2.5,3,1
            3,2024-01-01 00:01,a,0.5,4,3
            4,2024-01-01 00:02,b,7.5,8,1
            5,2024-01-01 00:03,a,3.5,1,5
            """;

    @Test
    void takesTheNumbersLessTimeWeightsAndRowNumbers() {
        Input input = read(TABLE, spec().weights("W"));
        assertThat(names(input)).containsExactly("Flow Rate", "level");
        assertThat(only(input).series().weight(4)).isEqualTo(5);
        assertThat(only(input).timeline().column()).isEqualTo("Time Stamp");
        assertThat(input.notes())
                .contains(
                        "data: left out as row numbers or times: column 'Row'",
                        "data: left out as mostly text: column 'Site'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Flow Rate", "flow rate", " FLOW_RATE ", "flowrate", "4"})
    void findsAColumnHoweverItIsTyped(String name) {
        assertThat(values(read(TABLE, spec().columns(List.of(name))))).containsExactly(1.5, 2.5, 0.5, 7.5, 3.5);
    }

    @Test
    void listsTheColumnsWhenOneIsUnknownOrNotUnique() {
        assertRefused(TABLE, spec().time("when")).hasMessageContainingAll("no column 'when' for --time", "'level'");
        assertRefused("v,v\n1.5,2\n7,4\n", spec().columns(List.of("v"))).hasMessageContaining("such as 1 or 2");
    }

    @Test
    void aLoneColumnIsDataWhateverItLooksLike() {
        assertThat(values(read("index\n1\n2\n3\n4\n5\n6\n"))).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(values(read("year\n2001\n2002\n2003\n"))).containsExactly(2001, 2002, 2003);
    }

    @Test
    void aNameMayStartLikeAComment() {
        assertThat(names(read("# of users,load\n7,1.5\n3,2\n"))).containsExactly("# of users", "load");
    }

    @Test
    void durationsAndTemperaturesAreNotTimes() {
        assertThat(names(read("time,v\n5.2,1\n3.1,5\n9.4,2\n1.2,4\n"))).containsExactly("time", "v");
        assertThat(names(read("T,P\n20.1,1\n20.2,3\n20.5,2\n"))).containsExactly("T", "P");
    }

    @Test
    void rolesFollowAllRowsAndNotJustTheFirst() {
        StringBuilder text = new StringBuilder("a,late,v\n");
        for (int i = 0; i < 1000; i++) {
            text.append(i < 900 ? i : 3)
                    .append(i < 600 ? ",," : i < 999 ? ",1.5," : ",2.5,")
                    .append(i % 7)
                    .append('\n');
        }
        Input input = read(text.toString());
        assertThat(names(input)).containsExactly("a", "late", "v");
        assertThat(values(input, 1)).hasSize(1000).startsWith(NaN).endsWith(2.5);
    }

    @Test
    void textBecomesSymbols() {
        Input input = read("state\nwalk\nrun\nNA\nwalk\n");
        assertThat(values(input)).containsExactly(0, 1, NaN, 0);
        assertThat(only(input).series().symbols(0)).containsExactly("walk", "run");
        assertRefused(TABLE, spec().values(Values.NUMBERS).columns(List.of("site")))
                .hasMessageContainingAll("column 'Site' holds text", "--penalty categorical");
    }

    @Test
    void groupsKeepTheirOwnRowsTimesAndPlaces() {
        Input input = read(
                TABLE, spec().groupBy(List.of("site")).columns(List.of("level")).weights("w"));
        assertThat(input.series()).extracting(NamedSeries::name).containsExactly("a", "b");
        NamedSeries second = input.series().get(1);
        assertThat(values(second.series(), 0)).containsExactly(3, 8);
        assertThat(times(second.series())).containsExactly(0, 120);
        assertThat(input.series().get(0).series().weight(1)).isEqualTo(3);
        assertThat(second.timeline().label(1)).isEqualTo("2024-01-01 00:02");
        assertThat(second.places().apply(1)).isEqualTo("line 5");
        assertThat(input.notes()).isEmpty();
    }

    @Test
    void aBadValueFailsOnlyItsGroup() {
        Input input = read(TABLE.replace("7.5", "oops"), spec().groupBy(List.of("site")));
        assertThat(input.series()).extracting(NamedSeries::name).containsExactly("a");
        assertThat(input.failures()).singleElement().satisfies(failure -> {
            assertThat(failure.group()).containsExactly("b");
            assertThat(failure.message()).startsWith("data: line 5, column 'Flow Rate': 'oops'");
        });
    }

    @Test
    void keysAreComparedAsTextCellByCell() {
        Input input =
                read("a,b,v\n010,x/y,1.5\n10,x/y,2\n010/x,y,3\n,,4\n010,x/y,5\n", spec().groupBy(List.of("a", "b")));
        assertThat(input.series())
                .extracting(NamedSeries::group)
                .containsExactly(List.of("010", "x/y"), List.of("10", "x/y"), List.of("010/x", "y"), List.of("", ""));
        assertThat(values(input.series().get(0).series(), 0)).containsExactly(1.5, 5);
    }

    @Test
    void shuffledGroupsGetTheirOwnValues() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("key,v\n");
        for (int i = 0; i < 5000; i++) {
            int group = random.nextInt(300);
            text.append('g').append(group).append(',').append(group).append(".5\n");
        }
        List<NamedSeries> all =
                read(text.toString(), spec().groupBy(List.of("key"))).series();
        assertThat(all.stream().mapToInt(named -> named.series().size()).sum()).isEqualTo(5000);
        assertThat(all)
                .hasSize(300)
                .allSatisfy(named -> assertThat(values(named.series(), 0))
                        .containsOnly(Integer.parseInt(named.name().substring(1)) + 0.5));
    }

    @Test
    void aMistypedColumnGetsTheNearestName() {
        assertRefused("flow,temperature\n1.5,2.5\n3.5,4.5\n", spec().columns(List.of("temprature")))
                .hasMessageEndingWith("its columns are 'flow', 'temperature'; did you mean 'temperature'?");
    }
}
