package dev.cleave.engine.select.length;

/** The length of innovations under each law that is tried. All leave out the normal law's constant, log 2π a row. */
final class InnovationLaws {

    /** Student's t with 5 degrees of freedom: -2 log of its density at 0, less log 2π. */
    private static final double T_CONSTANT = 0.09936;

    /** The mean size of such a variable. */
    private static final double T_MEAN_SIZE = 0.9490;

    /** The mean size of a normal variable is 0.798 of its deviation. Above this share, heavy tails cannot pay. */
    private static final double LIGHT_TAILS = 0.78;

    /** A drifting scale follows the last 12 or 40 rows. */
    private static final double QUICK = 1.0 / 12;

    private static final double SLOW = 1.0 / 40;

    /** The price of saying that the tails are heavy, and that the scale drifts. */
    private static final double HEAVY_PRICE = 2;

    private static final double DRIFT_PRICE = 6;

    /** Terms are multiplied in groups of this many, to spare logarithms. */
    private static final int GROUP = 8;

    /** Keeps such a product finite. */
    private static final double LARGEST_TERM = 1e36;

    private InnovationLaws() {}

    static double normal(double variance, int size, double floor) {
        double used = Math.max(variance, floor);
        return size * (Math.log(used) + variance / used);
    }

    /** The least length under any law. */
    static double best(float[] innovations, int size, double variance, double floor, boolean uneven) {
        double best = normal(variance, size, floor);
        double meanSize = 0;
        for (int row = 0; row < size; row++) {
            meanSize += Math.abs(innovations[row]);
        }
        meanSize /= size;
        if (meanSize < LIGHT_TAILS * Math.sqrt(variance)) {
            best = Math.min(best, HEAVY_PRICE + student(innovations, size, meanSize, 0, floor));
        }
        if (uneven) {
            best = Math.min(best, DRIFT_PRICE + student(innovations, size, meanSize, QUICK, floor));
            best = Math.min(best, DRIFT_PRICE + student(innovations, size, meanSize, SLOW, floor));
        }
        return best;
    }

    /** Student's t, with a scale that moves toward each innovation's size at a given rate. */
    private static double student(float[] innovations, int size, double meanSize, double rate, double floor) {
        double least = Math.sqrt(floor);
        double recent = meanSize;
        double length = size * T_CONSTANT;
        for (int first = 0; first < size; first += GROUP) {
            double scales = 1;
            double tails = 1;
            for (int row = first; row < Math.min(size, first + GROUP); row++) {
                double magnitude = Math.abs(innovations[row]);
                double scale = recent > least * T_MEAN_SIZE ? recent * (1 / T_MEAN_SIZE) : least;
                double standard = magnitude / scale;
                double term = 1 + standard * standard * (1.0 / 5);
                scales *= scale;
                tails *= term < LARGEST_TERM ? term : LARGEST_TERM;
                recent += rate * (magnitude - recent);
            }
            length += 2 * Math.log(scales) + 6 * Math.log(tails);
        }
        return length;
    }
}
