package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JsonTest {
    private static final String LINES = "{'t':1871,'v':1.5}\n{'t':1872,'v':null}\n{'t':1874,'v':1.234}\n";
    private static final String RECORDS = "[" + LINES.strip().replace('\n', ',') + "]";

    static Stream<String> shapes() {
        return Stream.of(
                        LINES,
                        "\uFEFF" + LINES.replace("\n", "\r\n\r\n"),
                        LINES.replace(",'v':null", ""),
                        LINES.replace("null", "NaN").replace("1.5", "'1.5'"),
                        LINES.replaceAll("'v':([^}]*)", "'v':{'mean':$1}"),
                        RECORDS,
                        "// saved by hand\n" + RECORDS.replace("]", ",]"),
                        "{'status':'ok','tags':['a'],'data':{'rows':" + RECORDS + "}}",
                        "{'t':[1871,1872,1874],'v':[1.5,null,1.234]}",
                        "{'t':{'0':1871,'1':1872,'2':1874},'v':{'0':1.5,'1':null,'2':1.234}}",
                        "{'columns':['t','v'],'data':[[1871,1.5],[1872,null],[1874,1.234]]}",
                        "[['t','v'],[1871,1.5],[1872,null],[1874,1.234]]")
                .map(text -> text.replace('\'', '"'));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void findsTheTable(String text) {
        Input input = read(text);
        assertThat(values(input)).containsExactly(1.5, NaN, 1.234);
        assertThat(times(input)).containsExactly(1871, 1872, 1874);
    }

    @Test
    void readsBareValuesAndValuesByDate() {
        assertThat(values(read("[1.5, null, 3]"))).containsExactly(1.5, NaN, 3);
        Input input = read("{\"2024-01-01\": 1, \"2024-01-02\": 3}");
        assertThat(values(input)).containsExactly(1, 3);
        assertThat(times(input)).containsExactly(0, 86_400);
    }

    @Test
    void aKeyMayFirstAppearLate() {
        Input input = read("{\"a\":2.5}\n".repeat(1000) + "{\"a\":1,\"b\":7}\n", spec().pinned(true));
        assertThat(names(input)).containsExactly("a", "b");
        assertThat(values(input, 1)).hasSize(1001).startsWith(NaN).endsWith(7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[]| is empty",
                "{}| is empty",
                "[{'v':1},{'v':2},{'v':'oops'}]| record 3, column 'v': 'oops' is not a number",
                "{'v':1}/{'v':2}/{'v':| line 3, character 6: not valid JSON",
                "{'v':1}/{'v':2,'v':3}| line 2: the key 'v' occurs twice",
                "[{'values':['a','b']}]| column 'values': '[...]' is a list",
                "[[1,2],3]| record 2: expected an array"
            })
    void saysWhatIsWrong(String text, String message) {
        assertRefused(text.replace('\'', '"').replace('/', '\n')).hasMessageContaining(message);
    }
}
