package dev.cleave.algorithms.exact.refine;

import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.exact.search.Shortfall;
import dev.cleave.algorithms.support.BuiltIn;
import dev.cleave.api.Feature;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;

/**
 * Minimises the total cost of k segments by narrowing, from coarse to fine, where each boundary can lie.
 *
 * <p>Exact, or proven within 1 + epsilon if one is given, for any monotone cost and minimum length. Where the data
 * pins the boundaries down, the number of calls barely depends on n. Where k cuts up noise, few cells drop, and an
 * exact answer takes as long as {@code BellmanSegmenter}'s.
 */
public final class RefineSegmenter extends BuiltIn {

    public RefineSegmenter() {
        super(
                "refine",
                "exact, or within 1 + epsilon: narrows each boundary's place from coarse to fine",
                Feature.SUM,
                Feature.MIN_LENGTH,
                Feature.PROOF);
    }

    @Override
    public Segmentation solve(Problem problem, Options options, Progress progress) {
        SearchContext context = new SearchContext(problem, Budget.timeOnly(progress));
        Certificate certificate = Certificate.start(context);
        certificate.aimAt(problem.epsilon().orElse(0));
        Refinement refinement = new Refinement(context, certificate);
        context.attempt(Budget.Phase.TOLERANCE, () -> {
            while (!certificate.isSettled()) {
                refinement.round();
            }
        });
        return Shortfall.noted(problem, certificate.segmentation(), context.budget());
    }
}
