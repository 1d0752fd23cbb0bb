package dev.cleave.algorithms.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.algorithms.testing.Costs;
import dev.cleave.algorithms.testing.CountingCost;
import dev.cleave.algorithms.testing.Guarantees;
import dev.cleave.algorithms.testing.Sample;
import dev.cleave.algorithms.testing.Samples;
import dev.cleave.algorithms.testing.TestCost;
import dev.cleave.api.Objective;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PolishTest {

    @Provide
    Arbitrary<Sample> samples() {
        return Arbitraries.oneOf(Samples.any(30), Samples.of(330, TestCost.L2, TestCost.VARIANCE));
    }

    @Property(seed = "1", tries = 150)
    void leavesNoMoveThatHelps(@ForAll("samples") Sample sample) {
        int m = sample.minLength();
        Problem problem = sample.sum().withMinLength(m);
        int[] start = IntStream.rangeClosed(0, sample.k()).map(i -> i * m).toArray();
        start[sample.k()] = sample.length();

        int[] b = start.clone();
        Polish.inPlace(problem, b, Long.MAX_VALUE, Progress.NONE);

        Guarantees.assertValid(problem, Segmentation.of(b, problem.valueOf(b), 0));
        assertThat(problem.valueOf(b)).isLessThanOrEqualTo(problem.valueOf(start) * (1 + 1e-12));
        SegmentCost p = sample.cost();
        for (int i = 1; i < sample.k(); i++) {
            int from = b[i - 1];
            int to = b[i + 1];
            double best = IntStream.rangeClosed(from + m, to - m)
                    .mapToDouble(cut -> p.cost(from, cut) + p.cost(cut, to))
                    .min()
                    .orElseThrow();
            assertThat(p.cost(from, b[i]) + p.cost(b[i], to)).isLessThanOrEqualTo(best * (1 + 1e-9));
        }
    }

    @Example
    void skipsMostCutsOfTheLongestSeriesAndKeepsToItsBudget() {
        int n = Integer.MAX_VALUE;
        CountingCost cost = new CountingCost(Costs.formula(n));
        int[] b = {0, 1, 2, n};
        Polish.inPlace(Problem.ofSegments(cost, n, 3, Objective.SUM), b, 1000, Progress.NONE);

        assertThat(b[1]).isEqualTo(1);
        assertThat((double) b[2] / n).isBetween(0.707, 0.708);
        assertThat(cost.calls()).isLessThan(n / 100);
    }
}
