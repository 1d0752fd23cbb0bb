package dev.cleave.algorithms.exact.search;

import dev.cleave.api.Problem;
import dev.cleave.api.Segmentation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Tells the user when a budget or a time limit kept an answer from the guarantee that was asked for. */
public final class Shortfall {

    /** What a search settles for when the optimum is out of reach. */
    public static final double TOLERANCE = 0.01;

    private Shortfall() {}

    /** The answer, with a note if it needs one. */
    public static Segmentation noted(Problem problem, Segmentation answer, Budget budget) {
        double allowed = 1 + problem.epsilon().orElse(0);
        if (answer.isExact() || answer.cost() <= allowed * answer.lowerBound()) {
            return answer;
        }
        String proven = proven(answer);
        if (budget.ranOutOfTime()) {
            return answer.withNote(
                    "The time limit stopped the search, and " + proven + ". Another run may give another answer.");
        }
        return answer.withNote(
                "The search reached its work budget, and " + proven
                        + ". Raise the algorithm's parameter 'budget', or set epsilon to 0 to get the optimum however long that takes.");
    }

    private static String proven(Segmentation answer) {
        if (answer.cost() <= 2 * answer.lowerBound()) {
            return "this answer is proven within " + percent(answer.cost() / answer.lowerBound() - 1)
                    + " of the optimum";
        }
        return "this answer may be far from the optimum";
    }

    /** Rounded up, so that it stays true. */
    private static String percent(double share) {
        BigDecimal rounded = new BigDecimal(100 * share, new MathContext(2, RoundingMode.UP));
        return rounded.stripTrailingZeros().toPlainString() + "%";
    }
}
