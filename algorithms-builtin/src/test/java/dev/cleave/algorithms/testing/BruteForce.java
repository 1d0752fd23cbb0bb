package dev.cleave.algorithms.testing;

import dev.cleave.api.Objective;
import dev.cleave.api.Problem;
import dev.cleave.api.SegmentCost;
import java.util.Arrays;

/** True optima over non-empty segments, by a recurrence that tries every last segment and assumes no law. */
public final class BruteForce {

    private BruteForce() {}

    /** The optimum as {@code [segments][rows]} for every prefix and up to k segments; infinity where too short. */
    public static double[][] table(SegmentCost cost, int n, int k, Objective objective, int minLength) {
        double[][] best = new double[k + 1][n + 1];
        Arrays.stream(best).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        best[0][0] = 0;
        double[] last = new double[n];
        for (int end = minLength; end <= n; end++) {
            for (int start = 0; start <= end - minLength; start++) {
                last[start] = cost.cost(start, end);
            }
            for (int l = 1; l <= k; l++) {
                best[l][end] = least(best[l - 1], last, end - minLength, objective == Objective.SUM);
            }
        }
        return best;
    }

    /** Plain comparisons, since the quick compiler that tests run under makes a call of each {@code Math.min}. */
    private static double least(double[] before, double[] last, int lastStart, boolean sum) {
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start <= lastStart; start++) {
            double value =
                    sum ? before[start] + last[start] : before[start] > last[start] ? before[start] : last[start];
            least = value < least ? value : least;
        }
        return least;
    }

    /** The table of a problem, up to its k or else up to the most segments that fit. */
    public static double[][] table(Problem problem) {
        boolean free = problem.changeCost().isPresent() || problem.maxCost().isPresent();
        int k = free ? problem.length() / problem.minLength() : problem.segmentCount();
        return table(problem.cost(), problem.length(), k, problem.objective(), problem.minLength());
    }

    /** The optimal value of any problem; infinity for a max-cost that cannot be met. */
    public static double optimum(Problem problem) {
        if (problem.changeCost().isPresent()) {
            return pricedOptimum(problem, problem.changeCost().getAsDouble());
        }
        double[][] table = table(problem);
        return table[optimalSegments(problem, table)][problem.length()];
    }

    private static double pricedOptimum(Problem problem, double price) {
        double[] paid = new double[problem.length() + 1];
        double[] last = new double[problem.length()];
        double best = 0;
        for (int end = 1; end < paid.length; end++) {
            for (int start = 0; start <= end - problem.minLength(); start++) {
                last[start] = problem.cost().cost(start, end);
            }
            best = least(paid, last, end - problem.minLength(), true);
            paid[end] = best + price;
        }
        return best;
    }

    /** The given k, or the fewest segments under a max-cost; 0 for a max-cost that cannot be met. */
    public static int optimalSegments(Problem problem) {
        return optimalSegments(problem, table(problem));
    }

    private static int optimalSegments(Problem problem, double[][] table) {
        int n = problem.length();
        if (problem.maxCost().isPresent()) {
            for (int k = 1; k < table.length; k++) {
                if (table[k][n] <= problem.maxCost().getAsDouble()) {
                    return k;
                }
            }
            return 0;
        }
        return problem.segmentCount();
    }
}
