package dev.cleave.library.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorseTest {

    @ParameterizedTest
    @ValueSource(strings = {"s", "day/op", "ns/iter", "B/op", "allocs/op", "parse_ms", "heap (MB)", "ms_per_request"})
    void aCostIsWorseWhenItRises(String unit) {
        assertThat(Worse.ofUnit(unit)).contains(Worse.RISE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ops/us", "ops/day", "iter/sec", "MB/s", "bytes_per_second", "load [req/s]", "peak_qps"})
    void aRateOfWorkIsWorseWhenItFalls(String unit) {
        assertThat(Worse.ofUnit(unit)).contains(Worse.FALL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "items", "Percent", "errors/s", "errors_per_second", "score", "temp_min", "m/s"})
    void otherNamesDoNotTell(String unit) {
        assertThat(Worse.ofUnit(unit)).isEmpty();
    }
}
