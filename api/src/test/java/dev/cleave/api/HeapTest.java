package dev.cleave.api;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class HeapTest {

    @Test
    void refusesWithTheSizeAndBothRemedies() {
        assertThatThrownBy(() -> Heap.require(0x1p44, "the table", "lower k"))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContainingAll("the table needs 16384.0 GiB", "lower k", "JAVA_OPTS=-Xmx");
    }

    @Test
    void acceptsWhatFits() {
        assertThatCode(() -> Heap.require(1 << 20, "the table", "lower k")).doesNotThrowAnyException();
    }
}
