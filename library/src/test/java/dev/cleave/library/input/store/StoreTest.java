package dev.cleave.library.input.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleave.library.input.cell.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StoreTest {
    @Test
    void textsComeBackAsTheyWentIn() {
        Random random = new Random(1);
        Texts texts = new Texts();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            String text = "2024-é日".repeat(random.nextInt(30)) + (i % 9 == 0 ? "" : random.nextInt(100));
            expected.add(text);
            texts.add(Cell.of(text));
        }
        Texts.Cursor cursor = texts.cursor();
        for (int i = 0; i < expected.size(); i++) {
            assertThat(texts.get(i))
                    .isEqualTo(expected.get(i))
                    .isEqualTo(cursor.next().toString());
        }
    }

    @Test
    void numbersKeepTheirOrderAcrossBlocks() {
        Doubles doubles = new Doubles();
        for (int size : new int[] {0, 1, 32_768, 32_769, 100_000}) {
            double[] expected = new Random(size).doubles(size).toArray();
            Arrays.stream(expected).forEach(doubles::add);
            assertThat(doubles.drain()).isEqualTo(expected);
        }
    }

    @Test
    void symbolsAreNumberedByFirstAppearanceUpToTheLimit() {
        Symbols symbols = new Symbols(3, "kinds");
        assertThat(Stream.of("é", "", "e\u0301", "", "b", "b", "é").map(text -> symbols.code(Cell.of(text))))
                .containsExactly(0, 1, 0, 1, 2, 2, 0);
        assertThatThrownBy(() -> symbols.code(Cell.of("c"))).hasMessageContaining("more than 3 kinds");
    }
}
