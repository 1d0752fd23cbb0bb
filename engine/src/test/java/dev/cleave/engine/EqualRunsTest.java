package dev.cleave.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cleave.api.Series;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default takes a run of equal values as one row where a penalty allows it. Bellman's program never does. */
class EqualRunsTest {

    private static final int ROWS = 1100;

    @ParameterizedTest
    @ValueSource(strings = {"l2", "l1", "linf", "linear", "gaussian", "poisson", "exponential", "categorical", "rank"})
    void theOptimumIsTheSame(String penalty) {
        SplittableRandom random = new SplittableRandom(penalty.hashCode());
        double[] values = new double[ROWS];
        for (int row = 0; row < ROWS; row++) {
            values[row] = row > 0 && random.nextInt(12) > 0 ? values[row - 1] : random.nextInt(1, 6);
        }
        Series series = Series.of(values);
        Request counted = Request.segments(9).penalty(penalty);
        Cleave cleave = Cleave.standard();
        double optimum = cleave.segment(series, counted.algorithm("bellman")).cost();
        Request priced = Request.changeCost(optimum / 50).penalty(penalty);

        assertThat(cleave.segment(series, counted).cost()).isCloseTo(optimum, withinPercentage(1e-7));
        assertThat(cleave.segment(series, priced).cost())
                .isCloseTo(cleave.segment(series, priced.algorithm("priced")).cost(), withinPercentage(1e-7));
    }
}
