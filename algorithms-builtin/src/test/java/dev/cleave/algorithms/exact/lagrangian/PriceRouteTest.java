package dev.cleave.algorithms.exact.lagrangian;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.testing.Guarantees;
import dev.cleave.algorithms.testing.Sample;
import dev.cleave.algorithms.testing.Samples;
import dev.cleave.api.Law;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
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
        Certificate certificate = Certificate.start(context, 0, 0);

        new GapSearch(
                        context,
                        certificate,
                        new LagrangianBound(context, Cells.everywhere(context).positions(), sample.amount()))
                .run();

        Guarantees.assertKept(problem, certificate.segmentation(), 0);
    }

    @Property(seed = "24", tries = 400)
    void thePriceRouteIsExactByItself(@ForAll("superadditive") Sample sample) {
        Problem problem = sample.sum().withMinLength(sample.minLength());
        SearchContext context = new SearchContext(problem, Progress.NONE);
        Certificate certificate = Certificate.start(context, 0, 0);

        new PriceRoute(context, certificate, Cells.everywhere(context)).run();

        Guarantees.assertKept(problem, certificate.segmentation(), 0);
    }
}
