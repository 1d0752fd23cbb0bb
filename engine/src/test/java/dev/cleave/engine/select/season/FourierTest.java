package dev.cleave.engine.select.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FourierTest {

    @Test
    void agreesWithTheDefinition() {
        double[] values = new SplittableRandom(1).doubles(45).toArray();

        double[] power = Fourier.power(values, 128);

        for (int frequency = 0; frequency <= 64; frequency++) {
            double cos = 0;
            double sin = 0;
            for (int i = 0; i < values.length; i++) {
                cos += values[i] * Math.cos(2 * Math.PI * frequency * i / 128);
                sin += values[i] * Math.sin(2 * Math.PI * frequency * i / 128);
            }
            assertThat(power[frequency]).isCloseTo(cos * cos + sin * sin, within(1e-9));
        }
    }
}
