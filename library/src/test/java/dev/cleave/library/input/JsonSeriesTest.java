package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.seriesNames;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Replies that hold several series. */
class JsonSeriesTest {

    private static final String PAIRS = "[[1717200000,'1.500'],[1717200060,'250'],[1717200120,null]]";
    private static final String TIMES = "['2024-06-01T00:00:00Z','2024-06-01T00:01:00Z','2024-06-01T00:02:00Z']";
    private static final String VALUES = "[1.5,250,null]";

    /** The template once for the series a, and once for b. */
    private static String both(String template) {
        return template.replace("NAME", "a") + "," + template.replace("NAME", "b");
    }

    static Stream<String> replies() {
        return Stream.of(
                        "{'status':'ok','data':{'result':["
                                + both("{'metric':{'job':'web','host':'NAME'},'values':" + PAIRS + "}") + "]}}",
                        "{'Results':["
                                + both("{'Id':'NAME','Timestamps':" + TIMES + ",'Values':" + VALUES
                                        + ",'Status':'done'}")
                                + "],'Messages':[]}",
                        "["
                                + both(
                                        "{'target':'NAME','datapoints':[[1.5,1717200000],[250,1717200060],[null,1717200120]]}")
                                + "]",
                        "{'results':[{'id':0,'series':["
                                + both("{'tags':{'h':'NAME'},'columns':['time','v'],'values':" + PAIRS + "}") + "]}]}",
                        "{'series':["
                                + both(
                                        "{'start':1717200000000,'length':3,'unit':[{'scale':1.0},null],'tags':['NAME'],'points':"
                                                + PAIRS + "}")
                                + "]}",
                        "[" + both("{'metric':'NAME','dps':{'1717200000':1.5,'1717200060':250,'1717200120':null}}")
                                + "]",
                        "{'value':["
                                + both(
                                        "{'name':'NAME','sets':[{'data':[{'at':1717200000,'v':1.5},{'at':1717200060,'v':250},{'at':1717200120}]}]}")
                                + "]}",
                        "[" + both("{'name':'NAME','data':{'values':[" + TIMES + "," + VALUES + "]}}") + "]",
                        "{'labels':" + TIMES + ",'datasets':[" + both("{'label':'NAME','data':" + VALUES + "}") + "]}",
                        "{" + both("'NAME':" + PAIRS) + "}",
                        both("{'metric':{'name':'NAME'},'values':" + VALUES + ",'timestamps':" + TIMES + "}")
                                .replace("},{", "}\n{"))
                .map(text -> text.replace('\'', '"'));
    }

    @ParameterizedTest
    @MethodSource("replies")
    void eachIsASeriesNamedByWhatTellsThemApart(String text) {
        Input input = read(text);
        assertThat(seriesNames(input)).containsExactly("a", "b");
        assertThat(input.series()).allSatisfy(one -> {
            assertThat(one.series().columnCount()).isEqualTo(1);
            assertThat(values(one.series(), 0)).containsExactly(1.5, 250, NaN);
            assertThat(times(one.series())).containsExactly(0, 60, 120);
        });
    }

    @Test
    void valuesAsLargeAsEpochTimesAreNotTheTime() {
        String text = "[{'id':1,'bytes':[1.6e9,1.5e9,1.7e9],'t':[1717200000,1717200060,1717200120]}]";
        assertThat(values(read(text.replace('\'', '"')))).containsExactly(1.6e9, 1.5e9, 1.7e9);
    }

    @Test
    void recordsMayFollowAnObjectThatDescribesThem() {
        String text = "[{'page':1},[{'date':'2001','v':2},{'date':'2000','v':1.5}]]";
        assertThat(values(read(text.replace('\'', '"')))).containsExactly(1.5, 2);
    }

    @Test
    void seriesAreFoundPastTheFirstLook() {
        String times = IntStream.range(0, 40_000)
                .mapToObj(at -> String.valueOf(1_717_200_000 + at))
                .collect(Collectors.joining(","));
        String one = "{'id':'NAME','t':[" + times + "],'v':[" + "1.5,".repeat(39_999) + "2]}";
        assertThat(read("[" + both(one).replace('\'', '"') + "]").series())
                .hasSize(2)
                .allMatch(series -> series.series().size() == 40_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{'v':1.5,'box':[1,2,3,4]},{'v':2,'box':[5,6,7,8]}]",
                "[{'day':'2024-01-01','v':1.5,'paid':[['2024-01-02',1],['2024-01-03',2]]},{'day':'2024-01-02','v':2,'paid':[]}]"
            })
    void recordsWithAListInACellStayRows(String text) {
        assertThat(values(read(text.replace('\'', '"')))).containsExactly(1.5, 2);
    }

    @Test
    void withKGivenTheLongestOfListsSideBySideIsStillTheTable() {
        assertThat(values(
                        read(
                                ("{" + both("'NAME':[[1717200000,1.5],[1717200060,2]]") + "}").replace('\'', '"'),
                                spec().pinned(true)),
                        1))
                .containsExactly(1.5, 2);
    }
}
