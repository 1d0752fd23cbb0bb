package dev.cleave.engine.verify;

import dev.cleave.api.Objective;
import dev.cleave.api.Segmentation;
import java.util.List;

/**
 * A segmenter's answer once it has been verified.
 *
 * @param segmentation with the recomputed cost, and a lower bound that equals it if the answer is exact
 * @param segmentCosts the accurate cost of each segment
 */
public record Answer(Segmentation segmentation, Objective objective, List<Double> segmentCosts) {

    /** Prices of more than this many times the cost leave too few of its digits in the sum to call it exact. */
    private static final double DOMINANT_PRICES = 100;

    /** What is best at a price is also best among the segmentations with its k, and its bound carries over. */
    public Answer withoutPrice(double price) {
        double cost = segmentCosts.stream().mapToDouble(Double::doubleValue).sum();
        double prices = price * (segmentation.segmentCount() - 1);
        boolean exact = segmentation.isExact() && prices <= DOMINANT_PRICES * cost;
        double bound =
                exact ? cost : segmentation.lowerBound() * (prices > 0 ? 1 - Segmentation.TOLERANCE : 1) - prices;
        Segmentation plain = restate(segmentation, segmentation.boundaries(), cost, Math.max(0, Math.min(cost, bound)));
        return new Answer(plain, objective, segmentCosts);
    }

    /** Makes a segmentation that keeps the notes of the one that it corrects. */
    public static Segmentation restate(Segmentation original, int[] boundaries, double cost, double lowerBound) {
        Segmentation restated = Segmentation.of(boundaries, cost, lowerBound);
        for (String note : original.notes()) {
            restated = restated.withNote(note);
        }
        return restated;
    }
}
