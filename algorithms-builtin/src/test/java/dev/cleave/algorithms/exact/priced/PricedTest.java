package dev.cleave.algorithms.exact.priced;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.testing.Costs;
import dev.cleave.algorithms.testing.CountingCost;
import dev.cleave.algorithms.testing.Guarantees;
import dev.cleave.algorithms.testing.LongSeries;
import dev.cleave.algorithms.testing.Sample;
import dev.cleave.algorithms.testing.Samples;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PricedTest {

    @Provide
    Arbitrary<Sample> samples() {
        return Samples.any(70);
    }

    @Property(seed = "31", tries = 600)
    void isOptimalForAnyCost(@ForAll("samples") Sample sample) {
        Problem problem = sample.changeCost().withMinLength(sample.minLength());

        Guarantees.assertKept(problem, solve(problem), 0);
    }

    @Property(seed = "32", tries = 200)
    void isOptimalOnSeriesLongEnoughForCells(@ForAll LongSeries shape, @ForAll long seed) {
        Random random = new Random(seed);
        int n = 200 + random.nextInt(2000);
        var cost = shape.l2(n, seed);
        double price = cost.cost(0, n) * Math.pow(n, -random.nextDouble());
        int minLength = random.nextBoolean() ? 1 : (int) Math.pow(n, random.nextDouble());
        Problem problem = Problem.ofChangeCost(cost, n, price).withMinLength(minLength);

        Guarantees.assertKept(problem, solve(problem), 0);
    }

    @Property(seed = "33", tries = 150)
    void gridsProveATolerance(@ForAll LongSeries series, @ForAll long seed, @ForAll boolean range) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(2500);
        SegmentCost cost = range ? Costs.halfRange(series.values(n, seed)) : series.l2(n, seed);
        double price = cost.cost(0, n) * Math.pow(n, -random.nextDouble());
        int minLength = random.nextBoolean() ? 1 : (int) Math.pow(n, random.nextDouble());
        Problem problem = Problem.ofChangeCost(cost, n, price).withMinLength(minLength);
        SearchContext context = new SearchContext(problem, Progress.NONE);
        Certificate certificate = Certificate.start(context);
        double tolerance = random.nextBoolean() ? 0.01 : 0.5;
        certificate.aimAt(tolerance);

        PricedGrids.run(context, certificate);

        Guarantees.assertKept(problem, certificate.segmentation(), tolerance);
    }

    @Example
    void byNameItIsExactEvenWhenTheTimeIsUp() {
        Problem problem = Problem.ofChangeCost(LongSeries.STEPS.l2(2000, 1), 2000, 1500);
        Progress late = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public double secondsLeft() {
                return 0;
            }
        };

        Guarantees.assertKept(problem, new PricedSegmenter().solve(problem, Options.none(), late), 0);
    }

    @Example
    void isNearLinearWithFewChangesOrMany() {
        int n = 100_000;
        for (LongSeries shape : LongSeries.withoutNearTies()) {
            for (double share : new double[] {1e-5, 1e-3, 1e-1}) {
                CountingCost cost = new CountingCost(shape.l2(n, 2));

                solve(Problem.ofChangeCost(cost, n, share * cost.cost(0, n)));

                assertThat(cost.calls()).as("%s at %s", shape, share).isLessThan(250L * n);
            }
        }
    }

    private static Segmentation solve(Problem problem) {
        return new PricedSegmenter().solve(problem, Options.none(), Progress.NONE);
    }
}
