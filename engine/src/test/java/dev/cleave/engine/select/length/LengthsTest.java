package dev.cleave.engine.select.length;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of a description length against their definitions. */
class LengthsTest {

    @ParameterizedTest
    @CsvSource({"0, 0", "0.7, 0", "0.98, 5"})
    void theWhitenerRecoversTheLongRunVariance(double phi, double white) {
        SplittableRandom random = new SplittableRandom(1);
        float[] residuals = new float[100_000];
        double state = 0;
        for (int row = 0; row < residuals.length; row++) {
            state = phi * state + random.nextGaussian();
            residuals[row] = (float) (state + white * random.nextGaussian());
        }

        Whitener.Filtered filtered = new Whitener(residuals.length).whiten(residuals, residuals.length, 1e-6);

        assertThat(filtered.longRun()).isCloseTo(1 / ((1 - phi) * (1 - phi)) + white * white, withinPercentage(15));
        double products = IntStream.range(1, residuals.length)
                .mapToDouble(row -> residuals[row] * residuals[row - 1])
                .average()
                .orElseThrow();
        assertThat(products / filtered.variance()).isCloseTo(0, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 501})
    void theSlowFilterLeavesTheVarianceThatItStates(int size) {
        SplittableRandom random = new SplittableRandom(1);
        float[] residuals = new float[size];
        for (int row = 0; row < size; row++) {
            residuals[row] = (float) (3 * Math.sin(row / 40.0) + random.nextGaussian());
        }
        SlowNoiseFilter filter = SlowNoiseFilter.fit(residuals, size);
        filter.apply(residuals, size);
        double squares = IntStream.range(0, size)
                .mapToDouble(row -> residuals[row] * residuals[row])
                .sum();
        assertThat(filter.filtered().variance()).isCloseTo(squares / size, withinPercentage(1e-4));
    }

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

    @Test
    void logGammaGivesFactorials() {
        assertThat(ChangeCode.logGamma(6)).isCloseTo(Math.log(120), within(1e-6));
        assertThat(ChangeCode.logGamma(0.5)).isCloseTo(Math.log(Math.PI) / 2, within(1e-6));
    }

    @Test
    void heavyTailsPayOnlyWhereThereAreSome() {
        SplittableRandom random = new SplittableRandom(1);
        float[] normal = new float[2_000];
        float[] heavy = new float[normal.length];
        for (int row = 0; row < normal.length; row++) {
            normal[row] = (float) random.nextGaussian();
            heavy[row] = normal[row] * (row % 20 == 0 ? 8 : 1);
        }

        assertThat(saving(normal)).isZero();
        assertThat(saving(heavy)).isGreaterThan(500);
    }

    private static double saving(float[] innovations) {
        int size = innovations.length;
        double variance = IntStream.range(0, size)
                .mapToDouble(row -> innovations[row] * innovations[row])
                .average()
                .orElseThrow();
        return InnovationLaws.normal(variance, size, 1e-6)
                - InnovationLaws.best(innovations, size, variance, 1e-6, true);
    }
}
