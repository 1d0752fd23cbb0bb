package dev.cleave.engine.select.season;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Series;
import dev.cleave.engine.rows.Clock;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SideLobeTest {

    /** Two cycles are too few for a season. Trying one of their side lobes as a period takes most of a long run. */
    @Test
    void aSlowWaveInLightNoiseSuggestsNoPeriod() {
        Random random = new Random(1);
        double[] values = new double[1_000_000];
        Arrays.setAll(values, row -> 1e-5 * row + Math.sin(1.2e-5 * row) + 0.05 * random.nextGaussian());
        Series series = Series.of(values);

        assertThat(PeriodSearch.periods(series, Clock.of(series))).isEmpty();
    }
}
