package dev.cleave.penalties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Logarithm;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The guards of the costs rest on these bounds. */
class LogarithmTest {

    @Test
    void bothKeepTheirErrorBounds() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1500; trial++) {
            double x =
                    Math.scalb(1 + random.nextDouble(), trial % 3 == 0 ? random.nextInt(2000) - 1000 : trial % 2 - 1);
            BigDecimal exact = Definitions.log(new BigDecimal(x));
            assertThat(error(exact, Logarithm.quick(x), 0)).isLessThan(0x3p-53 * (1 + Math.abs(exact.doubleValue())));
            DoubleDouble wide = Logarithm.precise(new DoubleDouble().set(x));
            assertThat(error(exact, wide.value(), wide.rest())).isLessThan(0x1p-76);
        }
    }

    private static double error(BigDecimal exact, double high, double low) {
        return Math.abs(exact.subtract(new BigDecimal(high))
                .subtract(new BigDecimal(low))
                .doubleValue());
    }
}
