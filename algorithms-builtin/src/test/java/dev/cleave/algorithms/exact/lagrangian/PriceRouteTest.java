package dev.cleave.algorithms.exact.lagrangian;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.priced.HalfWalks;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.testing.BruteForce;
import dev.cleave.algorithms.testing.Guarantees;
import dev.cleave.algorithms.testing.LongSeries;
import dev.cleave.algorithms.testing.Sample;
import dev.cleave.algorithms.testing.Samples;
import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PriceRouteTest {

    @Provide
    Arbitrary<Sample> superadditive() {
        return Samples.obeying(Law.SUPERADDITIVE, 90);
    }

    @Property(seed = "22", tries = 300)
    void theGapSearchIsExactAtAnyPrice(@ForAll("superadditive") Sample sample) {
        Problem problem = sample.sum().withMinLength(sample.minLength());
        SearchContext context = new SearchContext(problem, Progress.NONE);
        Certificate certificate = Certificate.start(context);

        HalfWalks walks = new HalfWalks(context, Cells.everywhere(context).positions(), sample.amount());

        new GapSearch(context, certificate, new LagrangianBound(walks, sample.k(), certificate.upper())).run();

        Guarantees.assertKept(problem, certificate.segmentation(), 0);
    }

    @Property(seed = "24", tries = 400)
    void thePriceRouteIsExactByItself(@ForAll("superadditive") Sample sample) {
        Problem problem = sample.sum().withMinLength(sample.minLength());
        SearchContext context = new SearchContext(problem, Progress.NONE);
        Certificate certificate = Certificate.start(context);

        new PriceRoute(context, certificate, Cells.everywhere(context)).run();

        Guarantees.assertKept(problem, certificate.segmentation(), 0);
    }

    @Property(seed = "25", tries = 500)
    void everyGridGivesATrueBound(@ForAll("superadditive") Sample sample) {
        assertGridsAreTrue(sample.sum().withMinLength(sample.minLength()), 0.3);
    }

    @Property(seed = "26", tries = 60)
    void everyGridGivesATrueBoundOnLongSeries(@ForAll LongSeries series, @ForAll long seed) {
        Random random = new Random(seed);
        int n = 300 + random.nextInt(700);
        int k = 2 + random.nextInt(12);
        Problem problem = Problem.ofSegments(series.l2(n, seed), n, k, Objective.SUM);

        assertGridsAreTrue(problem.withMinLength(random.nextBoolean() ? 1 : 1 + random.nextInt(n / k)), 0.01);
    }

    private static void assertGridsAreTrue(Problem problem, double tolerance) {
        double optimum = BruteForce.optimum(problem);
        SearchContext context = new SearchContext(problem, Progress.NONE);
        Certificate certificate = Certificate.start(context);
        certificate.aimAt(tolerance);
        CoarsePriceRoute route = new CoarsePriceRoute(context, certificate);

        while (!certificate.isSettled() && route.nextWork() < Double.POSITIVE_INFINITY) {
            route.step();
            Guarantees.assertKept(problem, certificate.segmentation(), Double.POSITIVE_INFINITY, optimum);
        }
    }
}
