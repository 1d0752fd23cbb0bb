package dev.cleave.engine.verify;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import dev.cleave.engine.guard.GuardedCost;
import java.util.Locale;
import java.util.Optional;

/**
 * A counterexample to something that a proof relies on.
 *
 * @param excess by how much it fails, beyond what the accuracy of the costs explains
 * @param wording the claim, the ranges and their costs, to follow the penalty's name
 */
public record Breach(double excess, String wording) {

    /** Tests a law at positions {@code a <= b <= c <= d}. Superadditivity is tested on {@code a}, {@code b}, {@code d}. */
    public static Optional<Breach> find(GuardedCost cost, Law law, int a, int b, int c, int d) {
        return switch (law) {
            case MONOTONE -> compare(cost, law, new int[] {b, c}, new int[] {a, d});
            case SUPERADDITIVE -> compare(cost, law, new int[] {a, b, b, d}, new int[] {a, d});
            case CONCAVE -> compare(cost, law, new int[] {a, c, b, d}, new int[] {a, d, b, c});
        };
    }

    /** Tests that the bulk methods, and a second call, give a range the same cost as the first call. */
    static Optional<Breach> findDisagreement(GuardedCost cost, int from, int to) {
        // Slot 0 is left out, so that a method which ignores "first" shows.
        double[] ending = new double[2];
        double[] starting = new double[2];
        double first = cost.cost(from, to);
        cost.costsEndingAt(new int[] {to, from}, 1, 2, to, ending);
        cost.costsStartingAt(new int[] {from, to}, 1, 2, from, starting);
        return differ(cost, from, to, first, cost.cost(from, to), "when asked again")
                .or(() -> differ(cost, from, to, first, ending[1], "in costsEndingAt"))
                .or(() -> differ(cost, from, to, first, starting[1], "in costsStartingAt"));
    }

    /** Tests that a non-empty range costs the squared deviations of the numbers that the cost offers, if it does. */
    public static Optional<Breach> findOtherSquares(GuardedCost cost, int from, int to) {
        return cost.squaresOf().flatMap(values -> {
            double first = values.applyAsDouble(from);
            double mean = 0;
            double squares = 0;
            for (int row = from + 1; row < to; row++) {
                double distance = (values.applyAsDouble(row) - first) - mean;
                double move = distance / (row + 1 - from);
                mean += move;
                squares += distance * (distance - move);
            }
            double stated = cost.cost(from, to);
            return differ(cost, from, to, stated, Math.min(squares, Double.MAX_VALUE), "follows from its squaresOf()");
        });
    }

    private static Optional<Breach> differ(GuardedCost cost, int from, int to, double one, double other, String when) {
        double excess = excess(Math.max(one, other), Math.min(one, other));
        return excess > 0
                ? Optional.of(new Breach(
                        excess, "returned " + one + " for " + cost.rows(from, to) + ", but " + other + " " + when))
                : Optional.empty();
    }

    private static Optional<Breach> compare(GuardedCost cost, Law law, int[] lesser, int[] greater) {
        double left = total(cost, lesser);
        double right = total(cost, greater);
        double excess = excess(left, right);
        return excess > 0
                ? Optional.of(new Breach(
                        excess,
                        "is not " + law.name().toLowerCase(Locale.ROOT) + ", though its law() says so: "
                                + words(cost, lesser, left) + ", but " + words(cost, greater, right)))
                : Optional.empty();
    }

    private static double excess(double left, double right) {
        return left - right - 2 * SegmentCost.ACCURACY * (left + right);
    }

    private static double total(GuardedCost cost, int[] ranges) {
        return cost.cost(ranges[0], ranges[1]) + (ranges.length > 2 ? cost.cost(ranges[2], ranges[3]) : 0);
    }

    private static String words(GuardedCost cost, int[] ranges, double total) {
        return cost.rows(ranges[0], ranges[1]) + (ranges.length > 2 ? " and " + cost.rows(ranges[2], ranges[3]) : "")
                + " cost " + total;
    }
}
