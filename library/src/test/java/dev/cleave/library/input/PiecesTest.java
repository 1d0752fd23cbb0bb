package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.day;
import static dev.cleave.library.input.Reading.level;
import static dev.cleave.library.input.Reading.levels;
import static dev.cleave.library.input.Reading.lines;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.seriesNames;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleave.library.input.InputSpec.Order;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages, part files, and replies that failed or are not whole. */
class PiecesTest {

    private static String page(String id, int from, int to, String rest) {
        String points = IntStream.range(from, to)
                .mapToObj(row -> "[" + (1_717_200_000 + 60 * row) + "," + level(row) + "]")
                .collect(Collectors.joining(","));
        return ("{'result':[{'id':'" + id + "','values':[" + points + "]}]" + rest + "}\n").replace('\'', '"');
    }

    private static Input readFolder(Path folder, Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return Reading.READER.read(folder, spec().build());
    }

    private static String days(int from, int count) {
        return lines("date,v", count, row -> day(from + row) + "," + level(from + row));
    }

    @Test
    void pagesAreJoinedInTimeOrderAndWhatTheyShareCountsOnce(@TempDir Path folder) throws IOException {
        String later = page("a", 19, 40, ",'NextToken':'x'");
        String earlier = page("a", 0, 20, "");
        for (Input input : List.of(
                read(later + earlier),
                read(later + earlier, spec().pinned(true)),
                readFolder(folder, Map.of("1.json", later, "2.json", earlier)))) {
            assertThat(values(input)).containsExactly(levels(40));
            assertThat(input.warnings()).isEmpty();
        }
    }

    @Test
    void pagesMayBeBareListsOfRecords() {
        assertThat(values(read(lines(
                                "",
                                3,
                                page -> "[{'at':'%s','v':1.5},{'at':'%s','v':2}]"
                                        .formatted(day(2 * page), day(2 * page + 1)))
                        .replace('\'', '"'))))
                .hasSize(6);
    }

    @Test
    void seriesThatDifferInALabelOrDisagreeAreNoPieces() {
        assertThat(seriesNames(read(page("a", 0, 20, "") + page("b", 20, 40, ""))))
                .containsExactly("a", "b");
        assertThat(read(page("a", 0, 20, "") + page("a", 0, 20, "").replace(".5]", ".25]"))
                        .series())
                .hasSize(2);
    }

    @Test
    void partsOfTextAreJoinedAndTheirFoldersAreColumns(@TempDir Path folder) throws IOException {
        Input input = readFolder(
                folder,
                Map.of(
                        "site=a/ffe01a77c.csv",
                        days(0, 20),
                        "site=a/0b3c19d2e.csv",
                        days(20, 20),
                        "site=b/part-0.csv",
                        days(0, 40)));
        assertThat(seriesNames(input)).containsExactly("a", "b");
        assertThat(values(input.series().get(0).series(), 0)).containsExactly(levels(40));
    }

    @Test
    void filesOverTheSameTimesAreSeries(@TempDir Path folder) throws IOException {
        assertThat(seriesNames(readFolder(folder, Map.of("north.csv", days(0, 20), "south.csv", days(0, 20)))))
                .containsExactly("north", "south");
    }

    @Test
    void randomNamesOrderNothing(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() ->
                        readFolder(folder, Map.of("ffe01a77c.csv", "v\n1.5\n7\n", "0b3c19d2e.csv", "v\n2.5\n3\n")))
                .hasMessageContainingAll("random names", "--order file");
        assertThat(values(Reading.READER.read(folder, spec().order(Order.FILE).build())))
                .containsExactly(2.5, 3, 1.5, 7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'status':'error','errorType':'timeout','error':'out of time'}| out of time",
                "{'results':[{'statement_id':0,'series':[{'values':[[1717200000,1],[1717200060,2]]}]},{'statement_id':1,'error':'no database'}]}| no database",
                "{'MetricDataResults':[{'Id':'m1','Timestamps':[],'Values':[],'StatusCode':'Forbidden'}]}| Forbidden",
                "{'code':401,'message':'who are you'}| who are you",
                "{'errors':[{'detail':'bad query'}],'data':[1,2,3]}| bad query",
                "#datatype,string,string/,error,reference/,out of memory,897/| out of memory",
                "502 Bad Gateway| 502 Bad Gateway",
                "Traceback/KeyError/Aborted/Exiting/| hardly repeat",
                "finished,commit,seconds/| no rows of data"
            })
    void aFailureIsRefusedAndQuoted(String text, String cause) {
        assertRefused(text.replace('\'', '"').replace('/', '\n')).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"'NextToken':'x'", "'partial':true", "'warnings':['a store is down']", "'meta':{'has_more':true}"
            })
    void aReplyThatIsNotWholeGetsAWarning(String member) {
        assertThat(read(page("a", 0, 20, "," + member)).warnings()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'fault':'worn bearing','data':[{'v':1.5},{'v':2}]}",
                "{'error':{'metric':'rmse'},'data':{'2024-01-01':1.5,'2024-01-02':2}}",
                "{'__type':'Readings','data':[1.5,2]}",
                "{'results':[{'v':1.5,'status':'failed','tags':['a']},{'v':2,'status':'ok','tags':['a']}]}"
            })
    void wordsThatMayDescribeTheRowsOnlyWarn(String text) {
        Input input = read(text.replace('\'', '"'));

        assertThat(values(input)).containsExactly(1.5, 2);
        assertThat(input.warnings()).singleElement().asString().contains("may report an error");
    }

    @Test
    void aPinnedRequestReadsTheRowsOfAReplyThatSaysItFailed() {
        String failed = "{\"status\":\"failed\",\"data\":[1.5,2]}";

        assertRefused(failed).hasMessageContaining("--reading stable");
        assertThat(values(read(failed, spec().pinned(true)))).containsExactly(1.5, 2);
        assertRefused("{\"errors\":[\"no table\",\"no rights\"]}", spec().pinned(true))
                .hasMessageContaining("reports an error");
    }

    @Test
    void numbersUnderTheNamesOfAnErrorTableAreData() {
        assertThat(values(read("error,reference\n1.5,7\n2,3\n0.5,4\n"), 0)).containsExactly(1.5, 2, 0.5);
    }

    @Test
    void aLongListOfRecordsMayEndInAToken() {
        assertThat(read("{\"data\":[" + "{\"v\":1.5},".repeat(9000) + "{\"v\":2}],\"next\":\"x\"}")
                        .warnings())
                .hasSize(1);
    }

    @Test
    void amongRecordsAnErrorIsAColumn() {
        String records = "{'v':1.5,'error':'slow'}\n{'v':2,'error':'slow'}".replace('\'', '"');
        assertThat(values(read(records))).containsExactly(1.5, 2);
        assertThat(values(read("{\"message\":\"fix it\",\"seconds\":1.5}"))).containsExactly(1.5);
        assertThat(values(read("{\"results\":[" + records.replace('\n', ',') + "]}")))
                .containsExactly(1.5, 2);
    }
}
