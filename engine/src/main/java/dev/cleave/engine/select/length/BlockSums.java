package dev.cleave.engine.select.length;

/** Quick looks at sums over blocks of every length, which tell whether a dearer model of the noise is worth fitting. */
final class BlockSums {

    private static final int SHORTEST = 4;

    private BlockSums() {}

    /** Whether the sums at some length vary more than white noise's do, by two standard errors. */
    static boolean wander(float[] residuals, int size, double variance, float[] sums) {
        int blocks = size / SHORTEST;
        for (int block = 0, row = 0; block < blocks; block++, row += SHORTEST) {
            sums[block] = residuals[row] + residuals[row + 1] + residuals[row + 2] + residuals[row + 3];
        }
        for (double length = SHORTEST; blocks >= 2; length *= 2, blocks = merge(sums, blocks)) {
            double squares = 0;
            for (int block = 0; block < blocks; block++) {
                squares += (double) sums[block] * sums[block];
            }
            // The price of the filter grows with the rows, so a long series must show more.
            if (squares / (length * variance) - blocks
                    > Math.sqrt(2.0 * blocks) * Math.max(2, Math.sqrt(Math.log(size)))) {
                return true;
            }
        }
        return false;
    }

    /** Whether some block is louder or quieter than chance allows. Roots of sizes are used, as they are nearly normal. */
    static boolean uneven(float[] innovations, int size, float[] sums) {
        int blocks = size / SHORTEST;
        double total = 0;
        double squares = 0;
        for (int block = 0; block < blocks; block++) {
            double sum = 0;
            for (int row = block * SHORTEST; row < (block + 1) * SHORTEST; row++) {
                double magnitude = Math.abs(innovations[row]);
                sum += Math.sqrt(magnitude);
                squares += magnitude;
            }
            sums[block] = (float) sum;
            total += sum;
        }
        double rows = (double) blocks * SHORTEST;
        double mean = total / rows;
        double variance = squares / rows - mean * mean;
        double limit = 2.5 * Math.log(size) - 6;
        for (double length = SHORTEST; blocks >= 2 && variance > 0; length *= 2, blocks = merge(sums, blocks)) {
            for (int block = 0; length > SHORTEST && block < blocks; block++) {
                double excess = sums[block] - length * mean;
                if (excess * excess > limit * variance * length * (1 - length / rows)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int merge(float[] sums, int blocks) {
        for (int block = 0; block < blocks / 2; block++) {
            sums[block] = sums[2 * block] + sums[2 * block + 1];
        }
        return blocks / 2;
    }
}
