package dev.cleave.algorithms.exact.search;

import dev.cleave.algorithms.support.EqualSegments;
import dev.cleave.api.Segmentation;

/**
 * The best segmentation found so far and what is proven about the optimum. A search narrows a set of live
 * segmentations: the optimum is either among those, or no lower than the least bound that was dropped.
 */
public final class Certificate {

    /** A bound this close to the cutoff is a tie. Keeping ties alive would make runs of equal values quadratic. */
    private static final double TIE = 1e-12;

    /** A gap this small is rounding. */
    private static final double CLOSED = 1e-10;

    /** Proves a little more than was asked, so that the guarantee survives the recomputing of the cost. */
    private static final double MARGIN = 1e-8;

    private final SearchContext context;
    private final long budget;
    private final double epsilonPastBudget;
    private double epsilon;
    private int[] boundaries;
    private double upper;
    private double lower;
    private double leastDropped = Double.POSITIVE_INFINITY;

    private Certificate(SearchContext context, int[] start, long budget, double epsilonPastBudget) {
        this.context = context;
        this.budget = budget;
        this.epsilonPastBudget = epsilonPastBudget;
        this.epsilon = budget > 0 ? 0 : epsilonPastBudget;
        this.boundaries = start;
        this.upper = context.problem().valueOf(start);
    }

    /** Starts from equal segments. Aims at the optimum for a number of cost calls, and then at a tolerance. */
    public static Certificate start(SearchContext context, long budget, double epsilon) {
        int k = context.problem().segmentCount();
        Certificate certificate = new Certificate(context, EqualSegments.of(context.length(), k), budget, epsilon);
        if (k == 1 || k * context.minLength() == context.length()) {
            certificate.liveAtLeast(certificate.upper());
        }
        return certificate;
    }

    /** A certificate with the same aim and answer, for a side search whose bounds do not hold for this one. */
    public Certificate trial() {
        Certificate trial = new Certificate(context, boundaries, budget, epsilonPastBudget);
        trial.epsilon = epsilon;
        return trial;
    }

    /** Keeps a valid segmentation if it is the best so far. */
    public void offer(int[] candidate) {
        double value = context.problem().valueOf(candidate);
        context.spend(candidate.length);
        if (value < upper) {
            upper = value;
            boundaries = candidate;
        }
    }

    /** Records a lower bound on every live segmentation. */
    public void liveAtLeast(double bound) {
        lower = Math.max(lower, Math.min(bound, leastDropped));
    }

    /** Whether segmentations with this lower bound stay live. If not, the caller drops them. */
    public boolean keeps(double bound) {
        if (bound < goal() * (1 - TIE)) {
            return true;
        }
        leastDropped = Math.min(leastDropped, bound);
        return false;
    }

    /** Whether the search may stop. */
    public boolean isSettled() {
        return isSettledBefore(0);
    }

    /** Whether the search may stop rather than take a step that makes about this many calls. */
    public boolean isSettledBefore(long calls) {
        if (context.calls() + calls > budget) {
            epsilon = epsilonPastBudget;
        }
        return lower >= goal() * (1 - CLOSED);
    }

    /** How many times the gap still exceeds what the tolerance allows; infinite when the aim is the optimum. */
    public double gapOverTolerance() {
        return (upper - lower) / (upper - goal());
    }

    public int[] boundaries() {
        return boundaries;
    }

    public double upper() {
        return upper;
    }

    public double lower() {
        return lower;
    }

    public Segmentation segmentation() {
        return Segmentation.of(boundaries, upper, lower >= upper * (1 - CLOSED) ? upper : lower);
    }

    /** The lower bound that would settle the search. */
    private double goal() {
        return upper / Math.max(1, (1 + epsilon) * (1 - MARGIN));
    }
}
