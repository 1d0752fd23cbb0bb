package dev.cleave.algorithms.exact.search;

import dev.cleave.algorithms.support.Positions;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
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
    private final Progress listener;
    private double epsilon;
    private int[] boundaries;
    private double upper;
    private double lower;
    private double leastDropped = Double.POSITIVE_INFINITY;

    private Certificate(SearchContext context, int[] start, double upper, Progress listener) {
        this.context = context;
        this.listener = listener;
        this.boundaries = start;
        this.upper = upper;
    }

    /** Starts from k equal segments, or under a price from one, and aims at the optimum. */
    public static Certificate start(SearchContext context) {
        Problem problem = context.problem();
        boolean priced = problem.changeCost().isPresent();
        int k = priced ? 1 : problem.segmentCount();
        int[] start = Positions.evenlySpaced(context.length(), k);
        Certificate certificate = new Certificate(
                context, start, problem.valueOf(start), context.budget().progress());
        if (priced) {
            certificate.liveAtLeast(
                    Math.min(certificate.upper, problem.changeCost().getAsDouble()));
        } else if (k == 1 || k * context.minLength() == context.length()) {
            certificate.liveAtLeast(certificate.upper);
        }
        return certificate;
    }

    /** A certificate with the same aim and answer, for a side search whose bounds do not hold for this one. */
    public Certificate trial() {
        Certificate trial = new Certificate(context, boundaries, upper, Progress.NONE);
        trial.epsilon = epsilon;
        return trial;
    }

    /** Settles for a tolerance from now on. */
    public void aimAt(double tolerance) {
        epsilon = tolerance;
    }

    public double tolerance() {
        return epsilon;
    }

    /** Keeps a valid segmentation if it is the best so far. It is not charged, so that no answer is lost. */
    public void offer(int[] candidate) {
        double value = context.problem().valueOf(candidate);
        if (value < upper) {
            upper = value;
            boundaries = candidate;
            listener.bounds(upper, Math.min(upper, lower));
        }
    }

    /** Records a lower bound on every live segmentation. */
    public void liveAtLeast(double bound) {
        double proven = Math.min(bound, leastDropped);
        if (proven > lower) {
            lower = proven;
            listener.bounds(upper, Math.min(upper, lower));
        }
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
    public double goal() {
        return upper / Math.max(1, (1 + epsilon) * (1 - MARGIN));
    }
}
