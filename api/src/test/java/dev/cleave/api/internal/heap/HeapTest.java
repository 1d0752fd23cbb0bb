package dev.cleave.api.internal.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleave.api.InvalidDataException;
import org.junit.jupiter.api.Test;

class HeapTest {

    @Test
    void refusesWithTheSizeAndBothRemedies() {
        assertThatThrownBy(() -> Heap.require(0x1p44, "the table", "lower k"))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContainingAll("the table needs 16384.0 GiB", "lower k", "JAVA_OPTS=-Xmx");
    }

    @Test
    void theNeedAlwaysReadsAsMoreThanTheRoom() {
        assertThat(Heap.refusal("it", 800, 0x1p26, 0, "lower k")).contains("needs 1 KiB", "heap of 64 MiB is full");
        assertThat(Heap.refusal("it", 300_100, 0x1p26, 300_090, "lower k")).contains("needs 294 KiB", "only 293 KiB");
        assertThat(Heap.refusal("it", 0x1p23 + 2, 0x1p26, 0x1p23 + 1, "lower k"))
                .contains("needs 9 MiB", "only 8 MiB");
        assertThat(Heap.refusal("it", 0x1p31 + 2, 0x1p32, 0x1p31 + 1, "lower k"))
                .contains("needs 2.1 GiB", "only 2.0 GiB");
    }

    @Test
    void acceptsWhatFits() {
        assertThatCode(() -> Heap.require(1 << 20, "the table", "lower k")).doesNotThrowAnyException();
    }
}
