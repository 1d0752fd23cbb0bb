package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.common.text.DecodingReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a table is saved as text, it reads as the clean one does. */
class SavedTextTest {
    private static final String CLEAN = "date,débit\n2024-01-30,1234.5\n2024-01-31,-2.25\n2024-02-02,30\n";

    static Stream<String> spellings() {
        String semicolons = CLEAN.replace(',', ';');
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace("\n", "\n\n"),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",", "   "),
                CLEAN.replace(",", " , "),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replaceAll("[^,\n]+", " \"$0\" "),
                CLEAN.replace("é", "e\u0301"),
                CLEAN.replace("1234.5", "\"1,234.5\""),
                CLEAN.replace("1234.5", "1.2345E+03"),
                CLEAN.replace("-2.25", "(2.25)"),
                CLEAN.replace("-2.25", "2.25-"),
                CLEAN.replace("2024-01-31", "date,débit\n2024-01-31"),
                CLEAN.replaceAll("2024-(..)-(..)", "$2/$1/2024"),
                CLEAN.replaceAll("2024-(..)-(..)", "$1/$2/24"),
                CLEAN.replaceAll("2024-(..)-(..)", "2024$1$2"),
                CLEAN.replace("débit\n", "débit\n,[m3/s]\n"),
                CLEAN + ",\n,\n",
                CLEAN + "Total,1262.25\n",
                CLEAN + "\nSource: the water board\n",
                CLEAN + "\u001A",
                "\uFEFF" + CLEAN,
                "River flow\n\n" + CLEAN,
                "River flow,\n,\n" + CLEAN,
                "Station,12\nLatitude,45.5\n\n" + CLEAN,
                "# exported today\n#by a script\n" + CLEAN,
                "# " + CLEAN.replace(',', ' '),
                "sep=;\n" + semicolons,
                semicolons,
                semicolons.replace('.', ','),
                semicolons.replace('.', ',').replace("1234", "1.234"),
                semicolons.replace('.', ',').replace("1234", "1\u202F234"),
                semicolons.replace("1234", "1'234"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsAsTheCleanFile(String text) {
        assertClean(read(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-32LE", "X-UTF-32BE-BOM", "windows-1252"
            })
    void readsAnyEncoding(String encoding) {
        byte[] bytes = CLEAN.getBytes(Charset.forName(encoding));
        assertClean(read(bytes, spec()));
        assertThat(decoded(bytes)).isEqualTo(CLEAN);
    }

    @Test
    void recognisesOtherScriptsAndSaysSo() {
        String name = "температура воздуха на улице в градусах";
        Input input = read((name + "\n1\n5\n").getBytes(Charset.forName("windows-1251")), spec());
        assertThat(names(input)).containsExactly(name);
        assertThat(input.notes()).singleElement().asString().contains("windows-1251", "--encoding");
    }

    @Test
    void takesAStatedEncoding() {
        Charset mac = Charset.forName("x-MacRoman");
        assertClean(read(CLEAN.getBytes(mac), spec().encoding(mac)));
    }

    @Test
    void decodesAnAccentWhereverItFirstFalls() {
        for (int before = 65_530; before < 65_540; before++) {
            String text = "a".repeat(before) + "é€ü\n";
            assertThat(decoded(text.getBytes(UTF_8))).isEqualTo(text);
            String western = "a".repeat(before) + "é, ü\n";
            assertThat(decoded(western.getBytes(Charset.forName("windows-1252"))))
                    .isEqualTo(western);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5\n2\n-3.25\n",
                "1.5 2 -3.25",
                "1.5,2,-3.25\n",
                "flow\n1,5\n2\n-3,25\n",
                "  1.5\n\n  2\n -3.25\n",
                "River report\n\"\"\nflow\n1.5\n2\n-3.25\n",
                "#made by hand\n1.5\n2\n-3.25\n",
                ",flow\n7,1.5\n0,2\n4,-3.25\n",
                "\"flow\"\n\"1\",1.5\n\"2\",2\n\"3\",-3.25\n",
                "| flow |\n|---|\n| 1.5 |\n| 2 |\n| -3.25 |\n",
                "2024-01-01 10:00:00,1.5\n2024-01-01 10:05:00,2\n2024-01-01 10:10:00,-3.25\n",
                "time flow\n2024-01-01 10:00 1.5\n2024-01-01 10:05 2\n2024-01-01 10:10 -3.25\n"
            })
    void readsOneSeriesOfNumbers(String text) {
        assertThat(values(read(text))).containsExactly(1.5, 2, -3.25);
    }

    @Test
    void doesNotTakeAValueAfterATimestampForItsFraction() {
        Input input = read("2015-09-08 11:39:00,73\n2015-09-08 11:44:00,62\n");
        assertThat(values(input)).containsExactly(73, 62);
        assertThat(times(input)).containsExactly(0, 300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "n/a", "NaN", "null", "NULL", "None", "#N/A", "-", ".", "?", "\"\""})
    void keepsTheRowOfAMissingValue(String missing) {
        assertThat(values(read("a,b\n7.5,1\n2.5," + missing + "\n9,3\n"), 1)).containsExactly(1, NaN, 3);
    }

    @Test
    void saysWhatItSkipped() {
        assertThat(read("River flow\n\n" + CLEAN + "Total,1262.25\n").notes())
                .containsExactly(
                        "data: line 1 ('River flow') is skipped as a title",
                        "data: line 7 ('Total') is skipped as totals or a footnote");
    }

    @Test
    void knowsTheLineOfEachRow() {
        NamedSeries series = only(read("note,v\n\"two\nlines\",1.5\n\nb,2\nc,7\n"));
        assertThat(Stream.of(0, 1, 2).map(series.places()::apply)).containsExactly("line 2", "line 5", "line 6");
    }

    private static void assertClean(Input input) {
        assertThat(names(input)).containsExactly("débit");
        assertThat(values(input)).containsExactly(1234.5, -2.25, 30);
        assertThat(times(input)).containsExactly(0, 86_400, 3 * 86_400);
        assertThat(only(input).timeline().position(0))
                .isEqualTo(Instant.parse("2024-01-30T00:00:00Z").getEpochSecond());
    }

    private static String decoded(byte[] bytes) {
        StringWriter text = new StringWriter();
        try (Reader reader =
                new DecodingReader(new ByteArrayInputStream(bytes), null, guess -> {}, InputException::new)) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
