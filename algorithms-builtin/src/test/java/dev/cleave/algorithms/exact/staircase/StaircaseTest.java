package dev.cleave.algorithms.exact.staircase;

import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.testing.BruteForce;
import dev.cleave.algorithms.testing.Costs;
import dev.cleave.algorithms.testing.Guarantees;
import dev.cleave.algorithms.testing.LongSeries;
import dev.cleave.algorithms.testing.Sample;
import dev.cleave.algorithms.testing.Samples;
import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class StaircaseTest {

    @Provide
    Arbitrary<Sample> monotone() {
        return Samples.obeying(Law.MONOTONE, 70);
    }

    @Property(seed = "41", tries = 1200)
    void everyPassIsTrueAndTheLastExactWhereSingleRowsAreFree(
            @ForAll("monotone") Sample sample, @ForAll boolean loose) {
        boolean free = IntStream.range(0, sample.length())
                .allMatch(row -> sample.cost().cost(row, row + 1) == 0);

        assertPassesAreTrue(sample.sum(), loose ? 0.1 : 0, free);
    }

    @Property(seed = "42", tries = 60)
    void isExactForRangesOnLongSeries(@ForAll LongSeries series, @ForAll long seed) {
        Random random = new Random(seed);
        int n = 200 + random.nextInt(400);
        SegmentCost cost = Costs.halfRange(series.values(n, seed));

        assertPassesAreTrue(Problem.ofSegments(cost, n, 2 + random.nextInt(30), Objective.SUM), 0, true);
    }

    private static void assertPassesAreTrue(Problem problem, double tolerance, boolean settles) {
        double optimum = BruteForce.optimum(problem);
        SearchContext context = new SearchContext(problem, Progress.NONE);
        Certificate certificate = Certificate.start(context);
        certificate.aimAt(tolerance);
        StaircaseSearch search = new StaircaseSearch(context, certificate);

        while (!certificate.isSettled() && search.hasNext()) {
            search.pass();
            Guarantees.assertKept(problem, certificate.segmentation(), Double.POSITIVE_INFINITY, optimum);
        }
        Guarantees.assertKept(
                problem, certificate.segmentation(), settles ? tolerance : Double.POSITIVE_INFINITY, optimum);
    }
}
