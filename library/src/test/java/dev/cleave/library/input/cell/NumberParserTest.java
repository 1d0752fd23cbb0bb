package dev.cleave.library.input.cell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.library.input.InputSpec.Decimal;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberParserTest {
    private final NumberParser parser = new NumberParser();

    @Test
    void agreesWithTheJdkToTheLastBit() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100_000; trial++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20))
                            .toPlainString()
                    + (trial % 5 == 0 ? "e" + (random.nextInt(600) - 320) : "");
            assertThat(parser.parse(Cell.of(text))).isTrue();
            assertThat(parser.value()).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "12| 12| 12",
                ".5| 0.5| NaN",
                "+5.| 5| NaN",
                "1,5| NaN| 1.5",
                "1.234| 1.234| 1234",
                "-1,234| -1234| -1.234",
                "0,234| NaN| 0.234",
                "1,234,567| 1234567| NaN",
                "12,34,567.5| 1234567.5| NaN",
                "1.234,5| NaN| 1234.5",
                "1 234| 1234| 1234",
                "1'234.5| 1234.5| NaN",
                "−2| -2| -2",
                "($2.50)| -2.5| NaN",
                "2,5 €| NaN| 2.5",
                "7-| -7| -7",
                "7.5%| 7.5| NaN",
                "1,5E-3| NaN| 0.0015",
                "１２| 12| 12"
            })
    void readsUnderEitherMark(String text, double withPoint, double withComma) {
        assertThat(parser.parse(Cell.of(text))).isTrue();
        assertThat(new double[] {parser.value(Decimal.POINT), parser.value(Decimal.COMMA)})
                .containsExactly(withPoint, withComma);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "-", ".", "e5", "1e", "1.2.3", "1,23,4", "12 34", "--1", "-1-", "1-2", "0x10", "1d", "$", "()"
            })
    void refusesWhatIsNoNumber(String text) {
        assertThat(parser.parse(Cell.of(text))).isFalse();
    }
}
