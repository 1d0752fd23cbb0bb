package dev.cleave.engine.select.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChangeCodeTest {
    @Test
    void thePlacesOfSharpChangesAreNoMoreThanCertain() {
        int rows = 40;
        double probability = 0;
        for (int first = 1; first < rows; first++) {
            probability += Math.exp(-ChangeCode.places(new int[] {0, first, rows}, new double[] {1e9}) / 2);
            for (int second = first + 1; second < rows; second++) {
                probability +=
                        Math.exp(-ChangeCode.places(new int[] {0, first, second, rows}, new double[] {1e9, 1e9}) / 2);
            }
        }

        assertThat(probability).isBetween(0.05, 1.0);
    }
}
