package dev.cleave.algorithms.approximate;

import dev.cleave.algorithms.support.Reach;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import java.util.Optional;

/**
 * The paper's oracle(δ, u): finds k segments that cost at most θ + δ whenever θ + δ ≤ u, where θ is the optimum.
 *
 * <p>It rounds each segment's cost up to whole units of δ/k, which adds less than δ in all, and solves that problem
 * exactly: for each number of segments and each budget it finds the furthest position reached. For a monotone cost,
 * further is never worse. Takes O(k³ (u/δ)² log n) cost calls.
 */
final class Oracle {

    /**
     * What a run has found.
     *
     * @param boundaries with repeats for empty segments; absent if the budget was too small
     * @param lowerBound a value that θ is not below: at least the cost less δ, or else u less δ
     */
    record Verdict(Optional<int[]> boundaries, double lowerBound) {}

    /** A round makes up to thousands of calls, so 64 of them take about a millisecond. */
    private static final int REPORT_MASK = (1 << 6) - 1;

    private final SegmentCost p;
    private final int n;
    private final double unit;
    private final double maxBudget;

    private Oracle(SegmentCost p, int n, double unit, double maxBudget) {
        this.p = p;
        this.n = n;
        this.unit = unit;
        this.maxBudget = maxBudget;
    }

    static Verdict ask(SegmentCost p, int n, int k, double delta, double u, Progress progress) {
        double unit = delta / k;
        Oracle oracle = new Oracle(p, n, unit, Math.ceil(u / unit));
        Frontier[] rows = new Frontier[k + 1];
        rows[0] = new Frontier();
        for (int l = 1; l <= k; l++) {
            // The last segment matters only if it reaches the end.
            rows[l] = oracle.extend(rows[l - 1], l == k ? n : 1, progress.between((l - 1.0) / k, (double) l / k));
        }
        if (rows[k].reach() < n) {
            return new Verdict(Optional.empty(), (oracle.maxBudget + 1 - k) * unit);
        }
        int[] boundaries = new int[k + 1];
        for (int l = k, step = rows[k].size() - 1; l > 0; l--) {
            boundaries[l] = rows[l].position(step);
            step = rows[l].parent(step);
        }
        return new Verdict(Optional.of(boundaries), (rows[k].spent() - k) * unit);
    }

    /** Adds one segment: again and again, finds the least budget that gets one row further, and spends all of it. */
    private Frontier extend(Frontier before, int firstTarget, Progress progress) {
        Frontier row = new Frontier();
        Candidates starts = new Candidates(p, 8 / maxBudget);
        int stride = 1;
        for (int round = 0; row.reach() < n; round++) {
            if ((round & REPORT_MASK) == 0) {
                progress.report(row.spent() / maxBudget);
            }
            int target = Math.max(firstTarget, row.reach() + 1);
            for (int q = starts.size(); q < before.size() && before.position(q) < target; q++) {
                starts.add(before.position(q), before.budget(q) * unit, before.budget(q) * unit);
            }
            double budget = leastBudget(before, starts, target);
            int unused = starts.size();
            if (unused < before.size() && before.budget(unused) <= budget) {
                // Fewer segments get as far for no more, so this one stays empty.
                row.advance(before.position(unused), before.budget(unused), unused);
            } else if (budget > maxBudget) {
                break;
            } else if (budget > row.spent()) {
                int end = furthest(before, starts.winner(), target, budget, stride);
                stride = end - row.reach();
                row.advance(end, budget, starts.winner());
            } else {
                row.advance(target, budget, starts.winner());
                exhaust(before, starts, row);
            }
        }
        return row;
    }

    private double leastBudget(Frontier before, Candidates starts, int target) {
        if (starts.size() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        starts.minimum(target);
        int q = starts.winner();
        return before.budget(q) + Math.ceil(p.cost(before.position(q), target) / unit);
    }

    /** The cheapest start was not the one that gets furthest on this budget, so gives each of them its turn. */
    private void exhaust(Frontier before, Candidates starts, Frontier row) {
        double budget = row.spent();
        for (int q = starts.size() - 1; q >= 0; q--) {
            if (starts.floor(q) <= budget * unit) {
                int end = furthest(before, q, row.reach(), budget, 1);
                if (end > row.reach()) {
                    row.advance(end, budget, q);
                }
            }
        }
    }

    private int furthest(Frontier before, int q, int known, double budget, int stride) {
        return Reach.furthest(p, before.position(q), known, n, (budget - before.budget(q)) * unit, stride);
    }
}
