package dev.cleave.algorithms.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.testing.Costs;
import dev.cleave.algorithms.testing.Guarantees;
import dev.cleave.algorithms.testing.LongSeries;
import dev.cleave.algorithms.testing.Sample;
import dev.cleave.algorithms.testing.Samples;
import dev.cleave.algorithms.testing.TestCost;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RunRouteTest {

    @Provide
    Arbitrary<Sample> samples() {
        return Samples.of(40, TestCost.L2, TestCost.L1, TestCost.LINF, TestCost.ROOT_L2, TestCost.PEAK);
    }

    @Property(seed = "51", tries = 1000)
    void mergingRunsLosesNoOptimum(@ForAll("samples") Sample sample) {
        for (Problem problem : List.of(sample.sum(), sample.changeCost())) {
            Segmentation answer = RunRoute.solve(
                    problem,
                    Budget.none(Progress.NONE),
                    runs -> new AutoSegmenter().solve(runs, Options.none(), Progress.NONE));

            assertThat(answer.notes()).isEmpty();
            Guarantees.assertKept(problem, answer, 0);
        }
    }

    @Example
    void isTakenOnlyWhereTheCostAllowsItAndRunsAreCommon() {
        int n = 5000;
        SegmentCost runs = LongSeries.RUNS.l2(n, 1);
        Problem declared = Problem.ofChangeCost(Costs.hinting(rows -> 1, true, runs), n, 1);

        assertThat(RunRoute.pays(declared)).isTrue();
        assertThat(RunRoute.pays(declared.withMinLength(2))).isFalse();
        assertThat(RunRoute.pays(Problem.ofChangeCost(runs, n, 1))).isFalse();
        assertThat(RunRoute.pays(Problem.ofChangeCost(Costs.hinting(rows -> 1, true, LongSeries.NOISE.l2(n, 1)), n, 1)))
                .isFalse();
    }
}
