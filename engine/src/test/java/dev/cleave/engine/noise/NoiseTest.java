package dev.cleave.engine.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseTest {
    private static final int ROWS = 20_000;
    private static final int[] WHOLE = {0, ROWS};

    private final Random random = new Random(1);

    /** In units of the floor, which is far below the noise. */
    private double[] autoregression(double phi) {
        double[] values = new double[ROWS];
        for (int row = 1; row < ROWS; row++) {
            values[row] = phi * values[row - 1] + 100 * random.nextGaussian();
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.8})
    void findsTheMemoryAndTheLongRunVarianceOfAnAutoregression(double phi) {
        Noise noise = Noise.describing(autoregression(phi), WHOLE);

        assertThat(noise.memory().pull()).isCloseTo(1 - phi, within(0.02));
        assertThat(noise.tails().isHeavy()).isFalse();
        assertThat(Math.sqrt(noise.longRun(ROWS)) * (1 - phi)).isCloseTo(100, within(10.0));
        // The entropy of a normal innovation, less the constant that lengths leave out.
        assertThat(noise.length() / ROWS).isCloseTo(Math.log(1e4) + 1, within(0.03));
    }

    @Test
    void findsTheDegreesOfHeavyTails() {
        double[] values = new double[ROWS];
        Arrays.setAll(values, row -> 100 * random.nextGaussian() / Math.sqrt(random.nextExponential()));

        Tails tails = Tails.fit(values, ROWS);

        assertThat(tails.degrees()).isEqualTo(2);
        assertThat(tails.scale()).isCloseTo(100, within(10.0));
    }

    @Test
    void skewedNoiseAboutItsMedianHasNoMemory() {
        double[] values = new double[ROWS];
        Arrays.setAll(values, row -> 100 * (random.nextExponential() - Math.log(2)));

        assertThat(Noise.testing(values, WHOLE, true).memory().isWhite()).isTrue();
    }

    @Test
    void aStretchIsAsRareAsTheBurstsMakeIt() {
        double[] residuals = new double[1_000];
        for (int start = 0; start < residuals.length; start += 50) {
            Arrays.fill(residuals, start, start + 4, 30);
        }
        Bursts bursts = new Bursts(residuals, residuals.length, 1);
        double[] high = DoubleStream.generate(() -> 30).limit(60).toArray();
        double[] low = DoubleStream.generate(() -> -30).limit(4).toArray();

        assertThat(bursts.logExpected(high, 4, false).orElseThrow()).isPositive();
        assertThat(bursts.logExpected(high, 60, false).orElseThrow()).isLessThan(Math.log(1e-4));
        assertThat(bursts.logExpected(low, 4, false)).hasValue(Double.NEGATIVE_INFINITY);
        assertThat(bursts.logExpected(new double[] {1, 1, 1}, 3, false)).isEmpty();
    }

    @Test
    void logGammaGivesFactorials() {
        assertThat(Gamma.log(1)).isCloseTo(0, within(1e-6));
        assertThat(Gamma.log(0.5)).isCloseTo(Math.log(Math.PI) / 2, within(1e-6));
        assertThat(Gamma.log(11)).isCloseTo(Math.log(3_628_800), within(1e-6));
    }
}
