package dev.cleave.algorithms.approximate;

import dev.cleave.algorithms.max.MsFast;
import dev.cleave.algorithms.support.BuiltIn;
import dev.cleave.algorithms.support.Completion;
import dev.cleave.api.Feature;
import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import dev.cleave.api.internal.heap.Heap;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds k segments whose total cost is within 1 + ε of the optimum θ, for any monotone cost: ms-fast, then estimate,
 * then the oracle. Takes O(k² log² n + k³ log k log n + k³ ε⁻² log n) cost calls, whatever the scale of the costs, and
 * O(k²/ε) memory.
 *
 * <p>Reference: Tatti, "Strongly polynomial efficient approximation scheme for segmentation".
 */
public final class Fptas extends BuiltIn {

    /** Costs within this many binary orders of 1 leave the oracle's units clear of underflow and overflow. */
    private static final int SAFE_EXPONENT = 800;

    /** Hours, even for the quickest cost: a problem that may take more is refused. */
    private static final double MAX_CALLS = 1e12;

    public Fptas() {
        super(
                "fptas",
                "the least total cost within 1 + epsilon (default " + Tolerance.DEFAULT + "), in polylogarithmic time",
                Feature.SUM,
                Feature.PROOF);
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        return super.refusal(problem)
                .or(() -> Optional.of(Tolerance.of(problem))
                        .filter(epsilon -> epsilon < Segmentation.TOLERANCE)
                        .map(epsilon -> "only approximates, so it needs an epsilon of at least "
                                + Segmentation.TOLERANCE + ", found " + epsilon));
    }

    @Override
    public Segmentation solve(Problem problem, Options options, Progress progress) {
        int n = problem.length();
        int k = problem.segmentCount();
        double epsilon = Tolerance.of(problem);
        requireFeasible(n, k, epsilon);

        // The least largest cost α has α ≤ θ ≤ kα.
        Segmentation start = new MsFast()
                .solve(Problem.ofSegments(problem.cost(), n, k, Objective.MAX), options, progress.between(0, 0.05));
        double alpha = start.lowerBound();
        int exponent = Math.getExponent(alpha);
        double scale = Math.abs(exponent) > SAFE_EXPONENT ? Math.scalb(1.0, -exponent) : 1;
        SegmentCost cost = problem.cost();
        Problem scaled = scale == 1
                ? problem
                : Problem.ofSegments((from, to) -> scale * cost.cost(from, to), n, k, Objective.SUM);
        Bracket bracket = new Bracket(scaled, epsilon, start.boundaries(), scale * alpha);
        if (alpha > 0) {
            bracket.estimate(progress.between(0.05, 0.1));
            bracket.close(progress.between(0.1, 1));
        }
        // With an α of 0 the start is optimal, and its segments are k already.
        return Completion.of(problem, bracket.best(), k, bracket.lower() / scale);
    }

    /** Refuses an oracle's table that would take hours to fill, or more memory than there is. */
    private static void requireFeasible(int n, int k, double epsilon) {
        double steps = Math.min(n, Math.max(k / epsilon + k, 4.0 * k));
        double calls = (k - 1) * steps * steps / 2;
        String remedy = "raise epsilon, lower k, or use the algorithm auto, which can be exact";
        if (calls > MAX_CALLS) {
            throw new InvalidDataException(String.format(
                    Locale.ROOT,
                    "fptas with epsilon %s and k = %d on %d rows may take %.1e evaluations of the cost, and its limit is %.0e: %s",
                    epsilon,
                    k,
                    n,
                    calls,
                    MAX_CALLS,
                    remedy));
        }
        Heap.require(
                2 * Frontier.BYTES_PER_STEP * steps * (k - 1),
                "the table of fptas for k = " + k + " and epsilon " + epsilon,
                remedy);
    }
}
