package dev.cleave.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {

    @ParameterizedTest
    @CsvSource({
        "1597457.19,1597457",
        "0.000123456,0.0001235",
        "-1.5e-120,-1.5e-120",
        "2e20,2e20",
        "9.99999,10",
        "-0.0,0"
    })
    void numbersAreRoundedForPeople(double value, String text) {
        assertThat(Figures.of(value, 4)).isEqualTo(text);
    }
}
