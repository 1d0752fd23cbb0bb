package dev.cleave.algorithms.exact.priced;

import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.support.BuiltIn;
import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import java.util.Optional;

/**
 * Minimises the total cost plus a price for each change.
 *
 * <p>Exact, for any cost and minimum length. With a superadditive cost it is near-linear whether the changes are few or
 * many; with another it makes n²/2 calls at worst. So it does when nearly all segmentations tie, as for 0, 1, 0, 1 at
 * the one price that a cut there gains.
 *
 * <p>Reference: Jackson et al., <i>An algorithm for optimal partitioning of data on an interval</i>.
 */
public final class PricedSegmenter extends BuiltIn {

    public PricedSegmenter() {
        super(
                "priced",
                "exact minimum of cost + change-cost x changes, near-linear for a superadditive cost",
                Feature.CHANGE_COST,
                Feature.MIN_LENGTH,
                Feature.PROOF);
    }

    @Override
    public Optional<Law> requiredLaw() {
        return Optional.empty();
    }

    @Override
    public Segmentation solve(Problem problem, Options options, Progress progress) {
        // The choice of k rests on these answers being exact, so this never settles for less, whatever the time.
        return solve(problem, Budget.none(progress), 0);
    }

    /** Aims at the optimum while the budget allows, and then at a tolerance. The cost must be monotone for that. */
    public static Segmentation solve(Problem problem, Budget budget, double tolerance) {
        SearchContext context = new SearchContext(problem, budget);
        Certificate certificate = Certificate.start(context);
        if (!context.attempt(Budget.Phase.EXACT, new PricedSearch(context, certificate)::run) && context.isMonotone()) {
            certificate.aimAt(tolerance);
            context.attempt(Budget.Phase.TOLERANCE, () -> PricedGrids.run(context, certificate));
        }
        return certificate.segmentation();
    }
}
