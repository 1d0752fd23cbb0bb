package dev.cleave.engine.measure;

/**
 * A segmentation under consideration.
 *
 * @param cost the total, without any price
 * @param weakest the least gain of any change; infinite if there is none
 * @param price one per change at which it is the best among the positions that were tried; NaN if none is known
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a list would box millions of positions.
public record Trial(int[] boundaries, double cost, double weakest, double price) {
    public static Trial of(Model free, int[] boundaries) {
        Model model = free.at(boundaries);
        double total = 0;
        double weakest = Double.POSITIVE_INFINITY;
        double before = 0;
        for (int i = 1; i < boundaries.length; i++) {
            double after = model.cost().cost(boundaries[i - 1], boundaries[i]);
            total += after;
            if (i > 1) {
                double gain = model.cost().cost(boundaries[i - 2], boundaries[i]) - before - after;
                weakest = Math.min(weakest, gain > model.roundingGain(boundaries[i - 2], boundaries[i]) ? gain : 0);
            }
            before = after;
        }
        return new Trial(boundaries, total, weakest, Double.NaN);
    }

    public Trial at(double other) {
        return new Trial(boundaries, cost, weakest, other);
    }

    public int k() {
        return boundaries.length - 1;
    }

    public int length(int segment) {
        return boundaries[segment + 1] - boundaries[segment];
    }
}
