package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.library.input.InputSpec.Decimal;
import dev.cleave.library.input.InputSpec.Values;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad and ambiguous text is refused, with its place and its remedy. */
class FaultsTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 399, 400, 999})
    void aStrayWordIsAnErrorWhereverItStands(int row) {
        for (String word : List.of("oops", "#DIV/0!", "12 kg", "1.2.3", "0x10", "1f")) {
            StringBuilder one = new StringBuilder("b\n");
            StringBuilder two = new StringBuilder("a,b\n");
            for (int i = 0; i < 1000; i++) {
                String cell = i == row ? word : i % 7 + ".5";
                one.append(cell).append('\n');
                two.append(i % 3).append(',').append(cell).append('\n');
            }
            String expected = "line " + (row + 2) + ", column 'b': '" + word + "' is not a number";
            assertRefused(one.toString()).hasMessageContaining(expected);
            assertRefused(two.toString()).hasMessageContaining(expected);
        }
    }

    @Test
    void frequentWordsDoNotDropAColumnOfMeasurements() {
        assertRefused("a,b\n4,2.5\n1,ERR\n7,ERR\n2,ERR\n").hasMessageContaining("line 3, column 'b': 'ERR'");
    }

    @Test
    void numbersWithUnitsAreNotCategoriesUnlessAskedFor() {
        String text = "mass\n12 kg\n13 kg\n12 kg\n";
        assertThat(values(read(text))).containsExactly(12, 13, 12);
        assertThat(values(read(text, spec().values(Values.TEXT)))).containsExactly(0, 1, 0);
    }

    @Test
    void aSpoiltFirstNumberIsNoSilentHeader() {
        assertRefused("#DIV/0!\n1.5\n2.5\n3.5\n").hasMessageContaining("line 1, column 'value'");
        assertThat(read("about 1.5\n2.5\n3.5\n").notes())
                .singleElement()
                .asString()
                .contains("--header no");
    }

    @Test
    void aDoubtfulMarkNeedsTheOption() {
        String text = "a;b\n1,234;2,345\n3,456;4,567\n";
        assertRefused(text).hasMessageContainingAll("line 2, column 'a': '1,234'", "--decimal");
        assertThat(values(read(text, spec().decimal(Decimal.COMMA)), 0)).containsExactly(1.234, 3.456);
        assertThat(values(read(text, spec().decimal(Decimal.POINT)), 0)).containsExactly(1234, 3456);
    }

    @Test
    void aLateNumberSettlesADoubtfulMark() {
        String start = "site;v\n" + "a;1.234\n".repeat(500);
        assertThat(values(read(start + "a;7,5\na;1.234,5\n"))).startsWith(1234).endsWith(1234.5);
        assertRefused(start + "a;7,5\n").hasMessageContaining("line 502, column 'v': '7,5' does not fit");
        assertThat(values(read(start + "a;1.5\n"))).startsWith(1.234).endsWith(1.5);
    }

    @Test
    void bareHundredsMakeCommasThousands() {
        Input input = read("date,v\n2024-01-01,\"1,234\"\n2024-01-02,987\n");
        assertThat(values(input)).containsExactly(1234, 987);
        assertThat(input.notes()).singleElement().asString().contains("'1,234'", "--decimal comma");
    }

    @Test
    void oneNumberOrTwoColumnsNeedsTheOption() {
        String text = "1,5\n2,25\n7,75\n";
        assertRefused(text).hasMessageContainingAll("'1,5'", "--separator comma", "--decimal comma");
        assertThat(values(read(text, spec().decimal(Decimal.COMMA)))).containsExactly(1.5, 2.25, 7.75);
        assertThat(values(read(text, spec().separator(',')), 1)).containsExactly(5, 25, 75);
    }

    @Test
    void namesThatAreNumbersNeedTheOption() {
        String text = "t,400\n0.1,1.5\n0.2,2.5\n0.3,3\n";
        assertRefused(text).hasMessageContaining("--header yes");
        assertThat(names(read(text, spec().header(true)))).containsExactly("400");
        assertThat(values(read("a\nb\nc\n", spec().header(false).values(Values.TEXT))))
                .containsExactly(0, 1, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "``| is empty",
                "a,b/| has no rows of data",
                "v/1.5/inf/| line 3, column 'v': 'inf' is infinite",
                "v/1.5/1e999/| line 3, column 'v': '1e999' is infinite or too large",
                "a;b/7;1.5/2;2.5/3;3,5/| line 4, column 'b': '3,5' does not fit the column's decimal point",
                "d,v/2024-01-01,1,5/2024-01-02,2,5/| line 2 has 3 cells where the table has 2",
                "a,b/1,2/3,\"4/5,6/| line 3, column 'b': '\"4' is not a number",
                "a,b/1,2/3,\"x/y/| line 3: a quoted cell does not end",
                "d,v/2024-02-27,1/2024-02-28,1/2024-02-30,2/| line 4, column 'd': '2024-02-30' is not a time",
                "d,v/2024-01-01,NA/2024-01-02,NA/| column 'v' has only missing values",
                "year,v/1871,/1872,/| column 'v' has only missing values",
                "d/2024-01-01/2024-01-02/| has no column of numbers",
                "<!DOCTYPE html>/| is a web page"
            })
    void saysWhatIsWrong(String lines, String message) {
        assertRefused(lines.replace('/', '\n')).hasMessageContaining(message);
    }

    @Test
    void usersTextCannotSteerATerminal() {
        assertRefused("v\n1\n2\nx\u001B[2J\n")
                .hasMessageContaining("'x\\u001b[2J'")
                .hasMessageNotContaining("\u001B");
    }
}
