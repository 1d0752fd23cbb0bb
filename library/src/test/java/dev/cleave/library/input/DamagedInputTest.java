package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.resource;
import static dev.cleave.library.input.Reading.spec;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Series;
import dev.cleave.library.input.InputSpec.DateOrder;
import dev.cleave.library.input.InputSpec.Decimal;
import dev.cleave.library.input.InputSpec.Values;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the bytes, reading gives series or one line of explanation. */
class DamagedInputTest {
    private static final String[] PIECES = {
        ",",
        ";",
        "\t",
        " ",
        "|",
        "\n",
        "\n",
        "\n",
        "\r",
        "\"",
        "#",
        "# ",
        "-",
        ".",
        ":",
        "/",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        ">",
        "1",
        "0",
        "2024",
        "1,234",
        "1.5",
        "1e",
        "NA",
        "null",
        "a",
        "v",
        "é",
        "Jan",
        "Q",
        "W",
        "T",
        "pm",
        "%",
        "Total",
        "sep=",
        "year",
        "month",
        "time",
        "2024-01-31",
        "01/02/03",
        "10:30:00",
        "1700000000",
        "\"v\":",
        "\0",
        "\uFEFF"
    };

    static Stream<String> texts() {
        return Stream.of(
                "Title\n\ntime,a,v\n2024-01-30 10:00:00,x,1.5\n2024-01-31 10:00:00,y,\"1,002.5\"\n2024-02-01 10:00:00,x,NA\nTotal,,4\n",
                "year;month;v\n2023;12;1,5\n2024;1;2,25\n2024;2;7\n",
                "# a v\n01/02/03 10:00 1\n13/02/03 10:00 5\n14/02/03 10:00 2\n",
                "v\n1\n2.5\n-3e2\n",
                "{\"data\":[{\"time\":1700000000,\"a\":{\"b\":1},\"v\":2},{\"time\":1700000001,\"v\":null}]}",
                "{\"a\":{\"0\":1,\"1\":2},\"v\":{\"0\":3,\"1\":4}}",
                "{\"columns\":[\"a\",\"v\"],\"data\":[[1,2],[3,4]]}",
                "{\"a\":\"x\",\"v\":1}\n{\"a\":\"y\",\"v\":2}\n",
                ">a b\nACGT\n>c\nGG\n");
    }

    @ParameterizedTest
    @MethodSource("texts")
    void textCutOrEdited(String text) {
        Random random = new Random(text.hashCode());
        for (int length = 0; length < text.length(); length++) {
            assertReadOrExplained(text.substring(0, length).getBytes(UTF_8), spec());
        }
        for (int trial = 0; trial < rounds(200); trial++) {
            StringBuilder edited = new StringBuilder(text);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(edited.length());
                edited.replace(at, at + random.nextInt(4), PIECES[random.nextInt(PIECES.length)]);
            }
            assertReadOrExplained(edited.toString().getBytes(UTF_8), anySpec(random));
        }
    }

    @Test
    void randomTextAndBytes() {
        Random random = new Random(1);
        for (int trial = 0; trial < rounds(1000); trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(30), 0, PIECES.length).forEach(piece -> text.append(PIECES[piece]));
            assertReadOrExplained(text.toString().getBytes(UTF_8), anySpec(random));
        }
        // Most of these are refused alike, as binary data.
        for (int trial = 0; trial < rounds(250); trial++) {
            byte[] bytes = new byte[random.nextInt(40)];
            random.nextBytes(bytes);
            assertReadOrExplained(bytes, anySpec(random));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"none.parquet", "snappy.parquet", "zstd.parquet", "v2.parquet", "cover-and-data.xlsx"})
    void binaryFilesCutOrAltered(String name) throws IOException {
        byte[] whole = resource(name);
        Random random = new Random(name.hashCode());
        for (int trial = 0; trial < rounds(40); trial++) {
            assertRefused(Arrays.copyOf(whole, 8 + random.nextInt(whole.length - 8)), spec());
            byte[] altered = whole.clone();
            altered[random.nextInt(altered.length)] = (byte) random.nextInt();
            assertReadOrExplained(altered, spec());
        }
    }

    /** Give -Dfuzz=100 for a hundred times as many trials. */
    private static int rounds(int usual) {
        return usual * Integer.getInteger("fuzz", 1);
    }

    private static InputSpec.Builder anySpec(Random random) {
        InputSpec.Builder builder = spec().values(Values.values()[random.nextInt(3)]);
        return switch (random.nextInt(14)) {
            case 0 -> builder.header(random.nextBoolean());
            case 1 -> builder.columns(List.of("v"));
            case 2 -> builder.groupBy(List.of("1"));
            case 3 -> builder.time("1").weights("2");
            case 4 -> builder.separator(",; \t".charAt(random.nextInt(4)));
            case 5 ->
                builder.format(Reading.READER
                        .formatNames()
                        .get(random.nextInt(Reading.READER.formatNames().size())));
            case 6 -> builder.decimal(Decimal.COMMA).dateOrder(DateOrder.MDY);
            default -> builder;
        };
    }

    private static void assertReadOrExplained(byte[] bytes, InputSpec.Builder builder) {
        try {
            Input input = read(bytes, builder);
            assertThat(input.series().size() + input.failures().size()).isPositive();
            input.series().forEach(DamagedInputTest::assertUsable);
        } catch (InputException e) {
            assertThat(e.getMessage()).matches("data: \\P{Cc}+").doesNotContain("Exception", "java.", "heap");
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError(Wording.printable(new String(bytes, UTF_8)) + " with " + builder.build(), e);
        }
    }

    private static void assertUsable(NamedSeries named) {
        Series series = named.series();
        assertThat(series.size()).isPositive();
        for (int row = 0; row < series.size(); row++) {
            assertThat(Double.isInfinite(series.value(row, 0))).isFalse();
            assertThat(series.time(row)).isFinite();
            assertThat(named.places().apply(row)).matches(".* \\d+");
            assertThat(named.timeline() == null || named.timeline().label(row) != null)
                    .isTrue();
        }
    }
}
