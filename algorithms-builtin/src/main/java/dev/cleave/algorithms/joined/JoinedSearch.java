package dev.cleave.algorithms.joined;

import dev.cleave.algorithms.exact.FixedCountSearch;
import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.priced.PricedSegmenter;
import dev.cleave.algorithms.exact.refine.Refinement;
import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.exact.search.Shortfall;
import dev.cleave.algorithms.support.Problems;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import java.util.Arrays;

/**
 * The least cost of joined lines, for k segments or a price per change.
 *
 * <p>The unjoined optimum gives a first bound, and a {@link Descent} from it a good answer. Cells of positions that
 * cannot beat that answer are dropped, coarse to fine, and the dynamic program over parabolas runs on what is left. If
 * that does not fit the budget, the answer comes with the best bound that was proven on the way.
 */
public final class JoinedSearch {

    /** The share of the cost that all the ties on a path may hide together, and that rounding may add to a bound. */
    private static final double TIES = 1e-11;

    /** The unjoined problem only gives a start, so it gets a small and fixed amount of work. */
    private static final double START_WORK = 2e8;

    // The parts of a segment on the first grid, and on the last that is tried when there is no proof.
    private static final int FIRST_PARTS = 6;
    private static final int LAST_PARTS = 384;

    /** With several columns, a descent keeps so many parabolas at a position. */
    private static final int BEAM = 8;

    /** Scoring a pair of positions takes at least about this much work, on average. */
    private static final double LEAST_PAIR_WORK = 8;

    /** A forecast counts once it rests on this share of the allowance. */
    private static final double EVIDENCE = 1.0 / 8;

    private final Problem problem;
    private final SearchContext context;
    private final Certificate certificate;
    private final int columns;

    private JoinedSearch(Problem problem, Budget budget) {
        this.problem = problem;
        this.context = new SearchContext(problem, budget);
        this.certificate = Certificate.start(context);
        this.columns = problem.cost().lineError(0, 1).orElseThrow().columnCount();
    }

    /** Aims at the optimum while the budget lasts, and then at a tolerance. */
    public static Segmentation solve(Problem problem, Budget budget, double tolerance, Progress progress) {
        JoinedSearch search = new JoinedSearch(problem, budget);
        if (!search.certificate.isSettled()) {
            search.run(tolerance, progress);
        }
        return search.certificate.segmentation();
    }

    private void run(double tolerance, Progress progress) {
        Segmentation unjoined = unjoined(progress);
        certificate.offer(unjoined.boundaries());
        certificate.liveAtLeast(unjoined.lowerBound());
        Descent descent = new Descent(context, certificate, cutoff -> frontier(cutoff, BEAM), unjoined.boundaries());
        context.attempt(Budget.Phase.POLISH, () -> descent.run(FIRST_PARTS));
        boolean aimsAtOptimum = !certificate.isSettled() && problem.epsilon().orElse(0) == 0;
        if (aimsAtOptimum && !context.attempt(Budget.Phase.EXACT, this::prove)) {
            context.attempt(Budget.Phase.POLISH, () -> {
                for (int parts = 4 * FIRST_PARTS; parts <= LAST_PARTS; parts *= 4) {
                    descent.run(parts);
                }
            });
        }
        certificate.aimAt(tolerance);
        if (!certificate.isSettled()) {
            context.attempt(Budget.Phase.TOLERANCE, this::prove);
        }
    }

    private Segmentation unjoined(Progress progress) {
        Problem relaxed = Problems.like(problem, problem.cost(), problem.length(), problem.minLength());
        // Its answers are not answers to this problem, so the caller does not hear of them.
        Progress quiet = new Progress() {
            @Override
            public void report(double fraction) {
                progress.report(0);
            }

            @Override
            public double secondsLeft() {
                return progress.secondsLeft();
            }
        };
        return problem.changeCost().isPresent()
                ? PricedSegmenter.solve(relaxed, Budget.of(START_WORK, START_WORK, 0, quiet), Shortfall.TOLERANCE)
                : FixedCountSearch.solve(relaxed, Budget.of(0, START_WORK, 0, quiet), Shortfall.TOLERANCE);
    }

    private void prove() {
        int[][] positions = problem.changeCost().isPresent() ? everyPosition() : refinedPositions();
        if (certificate.isSettled()) {
            return;
        }
        double cutoff = certificate.goal() * (1 - TIES);
        Lattice lattice = Lattice.of(context, positions, cutoff);
        certificate.liveAtLeast(lattice.bound());
        if (certificate.isSettled()) {
            return;
        }
        double left = context.budget().left();
        context.giveUpIf(LEAST_PAIR_WORK * lattice.pairs(certificate.boundaries()) > left);
        double workBefore = context.work(Direction.FORWARD);
        Knot end = lattice.solve(frontier(cutoff, Integer.MAX_VALUE), share -> {
            double work = context.work(Direction.FORWARD) - workBefore;
            // The ceilings fall as the walk goes on, so it may end in less than its pace so far suggests.
            context.giveUpIf(work > EVIDENCE * left && work > 2 * share * left);
            context.reach(0.5 + share / 2);
        });
        if (end != null) {
            certificate.offer(end.best.boundaries());
        }
        certificate.liveAtLeast((end == null ? cutoff : end.least) * (1 - TIES));
    }

    private int[][] everyPosition() {
        return new int[][] {Cells.everywhere(context).positions()};
    }

    /** Stops before the round on single positions, which would take the unjoined optimum for this one's. */
    private int[][] refinedPositions() {
        Refinement refinement = new Refinement(context, certificate);
        while (!certificate.isSettled() && refinement.nextStates() < refinement.finestStates()) {
            context.giveUpIf(refinement.nextWork() > context.budget().left());
            refinement.round();
        }
        if (certificate.isSettled()) {
            return new int[0][];
        }
        context.giveUpIf(refinement.nextWork() > context.budget().left());
        int[][] positions = new int[problem.segmentCount() + 1][];
        Arrays.setAll(positions, refinement::livePositions);
        // Around a bend the unjoined costs are so alike that even their bounds may take a call for each pair.
        context.giveUpIf(context.workOf(LayeredLattice.pairs(positions))
                > context.budget().left());
        return positions;
    }

    private Frontier frontier(double cutoff, int most) {
        double price = problem.changeCost().orElse(-1);
        double segments = price < 0 ? problem.segmentCount() : problem.length();
        double tie = TIES * cutoff / (price > 0 ? Math.min(segments, cutoff / price + 1) : segments);
        return columns == 1 ? new Envelope(tie) : new Undominated(tie, columns, most);
    }
}
