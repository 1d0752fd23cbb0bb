package dev.cleave.algorithms.exact.bellman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleave.algorithms.testing.BruteForce;
import dev.cleave.algorithms.testing.Costs;
import dev.cleave.algorithms.testing.CountingCost;
import dev.cleave.algorithms.testing.Guarantees;
import dev.cleave.algorithms.testing.LongSeries;
import dev.cleave.algorithms.testing.Sample;
import dev.cleave.algorithms.testing.Samples;
import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.PrefixTable;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class BellmanTest {

    @Provide
    Arbitrary<Sample> samples() {
        return Samples.any(80);
    }

    @Property(seed = "11", tries = 200)
    void isOptimalOnEveryPrefixForAnyCost(@ForAll("samples") Sample sample) {
        int minLength = sample.minLength();
        Problem problem = sample.sum().withMinLength(minLength).withPrefixes();
        double[][] optimum = BruteForce.table(problem);

        PrefixTable table = solve(problem).prefixes().orElseThrow();

        for (int l = 1; l <= sample.k(); l += 1 + l / 6) {
            for (int rows = 1; rows <= sample.length(); rows++) {
                if (rows < l * minLength) {
                    assertThat(table.cost(rows, l)).isInfinite();
                    continue;
                }
                Problem prefix = Problem.ofSegments(sample.cost(), rows, l, Objective.SUM);
                Segmentation answer = table.segmentation(rows, l);
                Guarantees.assertKept(prefix.withMinLength(minLength), answer, 0, optimum[l][rows]);
                assertThat(table.cost(rows, l)).isEqualTo(answer.cost());
            }
        }
    }

    @Example
    void refusesToTraceAPrefixThatIsTooShort() {
        Problem problem = Problem.ofSegments(Costs.formula(10), 10, 3, Objective.SUM);
        PrefixTable table = solve(problem).prefixes().orElseThrow();

        assertThatIllegalArgumentException().isThrownBy(() -> table.segmentation(2, 3));
    }

    @Example
    void theTreeKeepsCallsPerRowAndLayerInTheHundreds() {
        int n = 20_000;
        for (LongSeries shape : LongSeries.withoutNearTies()) {
            CountingCost cost = new CountingCost(shape.l2(n, 1));

            solve(Problem.ofSegments(cost, n, 4, Objective.SUM));

            assertThat(cost.calls()).as("%s", shape).isLessThan(4L * n * 500);
        }
    }

    @Example
    void refusesATableLargerThanTheHeapBeforeAnyCall() {
        CountingCost cost = new CountingCost(Costs.formula(1_000_000_000));

        assertThatThrownBy(() -> solve(Problem.ofSegments(cost, 1_000_000_000, 1000, Objective.SUM)))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("GiB");
        assertThat(cost.calls()).isZero();
    }

    private static Segmentation solve(Problem problem) {
        return new BellmanSegmenter().solve(problem, Options.none(), Progress.NONE);
    }
}
