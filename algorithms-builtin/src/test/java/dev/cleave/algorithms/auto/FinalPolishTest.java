package dev.cleave.algorithms.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.testing.Costs;
import dev.cleave.api.Objective;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

class FinalPolishTest {

    @Example
    void aMissedChangeIsFoundEvenUnderACostTooDearToScan() {
        int n = 30_000;
        Random random = new Random(1);
        int[] values = IntStream.range(0, n)
                .map(row -> (row < 3_000 ? 60 : row < 20_000 ? 0 : 90) + random.nextInt(20))
                .toArray();
        SegmentCost dear = Costs.hinting(rows -> 1_000, false, Costs.l2(values));
        Problem problem = Problem.ofSegments(dear, n, 3, Objective.SUM);
        int[] missing = {0, 20_000, 25_000, n};

        Segmentation polished = FinalPolish.of(
                problem, Segmentation.of(missing, problem.valueOf(missing), 0), Budget.of(0, 0, 5e6, Progress.NONE));

        assertThat(polished.boundaries()).containsExactly(0, 3_000, 20_000, n);
    }
}
