package dev.cleave.engine.measure;

/**
 * A segmentation under consideration.
 *
 * @param cost the total, without any price
 * @param weakest the least gain of any change; infinite if there is none
 * @param faintest the same, once each gain is divided by how much noisier its two segments are than the unevenness says
 * @param unevenness how much noisier the data are at the changes than overall, at least 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a list would box millions of positions.
public record Trial(int[] boundaries, double cost, double weakest, double faintest, double unevenness) {

    public static Trial of(Model model, int[] boundaries) {
        int k = boundaries.length - 1;
        double fitted = model.parameters(1);
        double total = 0;
        double weakest = Double.POSITIVE_INFINITY;
        double againstOwnNoise = Double.POSITIVE_INFINITY;
        double atChanges = 0;
        double before = 0;
        for (int i = 0; i < k; i++) {
            int from = boundaries[i];
            int to = boundaries[i + 1];
            double after = model.cost().cost(from, to);
            total += after;
            if (i > 0) {
                int start = boundaries[i - 1];
                double gain = model.cost().cost(start, to) - before - after;
                weakest = Math.min(weakest, gain > model.roundingGain(start, to) ? gain : 0);
                if (before + after > 0) {
                    againstOwnNoise =
                            Math.min(againstOwnNoise, gain / (before + after) * Math.max(1, to - start - 2 * fitted));
                }
                // As in Welch's test, the noise of the shorter side decides how far the two sides can differ by chance.
                double share = (double) (from - start) / (to - start);
                atChanges += (1 - share) * (before / Math.max(1, from - start - fitted))
                        + share * (after / Math.max(1, to - from - fitted));
            }
            before = after;
        }
        double unevenness = k > 1 && total > 0 ? atChanges / total / (k - 1) * model.spareRows(k) : 1;
        unevenness = Math.max(1, unevenness);
        double faintest =
                total > 0 ? Math.min(weakest, againstOwnNoise * (total / model.spareRows(k)) * unevenness) : weakest;
        return new Trial(boundaries, total, weakest, faintest, unevenness);
    }

    public int k() {
        return boundaries.length - 1;
    }

    public int length(int segment) {
        return boundaries[segment + 1] - boundaries[segment];
    }
}
