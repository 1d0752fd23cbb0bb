package dev.cleave.penalties.shape;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * What the best single cut gains once blocks of the names are shuffled. The shuffle destroys every change, but a
 * block spans the widest window, so it keeps most of the dependence between neighbouring names.
 */
final class ShuffledGain {

    /**
     * The price stands this far above the mean gain. That gain varies by a few percent, and real series drift a little
     * within a segment. On labelled recordings, anything from 1.15 to 1.35 does about as well.
     */
    private static final double MARGIN = 1.3;

    /** And at least this many standard deviations above it, which is more where a few rare names decide the gain. */
    private static final double DEVIATIONS = 2;

    private static final int FEWEST_BLOCKS = 8;
    private static final int SHUFFLES = 32;

    /** The gain hardly grows beyond so many rows and blocks, so a longer series gives a sample of its blocks. */
    private static final int ENOUGH_ROWS = 1 << 16;

    private static final int ENOUGH_BLOCKS = 128;

    private final Names names;
    private final double[] timesLog;
    private final int block;
    private final Random random = new Random(1);

    private ShuffledGain(Names names, double[] timesLog) {
        this.names = names;
        this.timesLog = timesLog;
        this.block = Math.max(1, Math.min(names.window(), names.rows() / FEWEST_BLOCKS));
    }

    /** A gain that the shuffles seldom reach, given {@code c ln c} for every count c. */
    static double price(Names names, double[] timesLog) {
        ShuffledGain shuffles = new ShuffledGain(names, timesLog);
        double[] gains = new double[SHUFFLES];
        Arrays.setAll(gains, shuffle -> shuffles.ofBestCut(shuffles.shuffledRows()));
        double mean = Arrays.stream(gains).sum() / SHUFFLES;
        double variance =
                Arrays.stream(gains).map(gain -> (gain - mean) * (gain - mean)).sum() / SHUFFLES;
        // No change is worth less than saying where it is, at each width.
        double least = names.widths() * StrictMath.log(names.rows() + 1.0);
        return Math.max(least, Math.max(MARGIN * mean, mean + DEVIATIONS * Math.sqrt(variance)));
    }

    /** The blocks start at a random row, and wrap around. */
    private int[] shuffledRows() {
        int[] order = IntStream.range(0, names.rows() / block).toArray();
        int taken = Math.min(order.length, Math.max(ENOUGH_BLOCKS, ENOUGH_ROWS / block));
        long offset = random.nextInt(names.rows());
        int[] rows = new int[taken * block];
        for (int at = 0; at < taken; at++) {
            int drawn = at + random.nextInt(order.length - at);
            int row = (int) ((offset + (long) order[drawn] * block) % names.rows());
            order[drawn] = order[at];
            for (int i = 0; i < block; i++) {
                rows[at * block + i] = row;
                row = row + 1 == names.rows() ? 0 : row + 1;
            }
        }
        return rows;
    }

    private double ofBestCut(int[] rows) {
        double[] before = growingCosts(rows, 0, 1);
        double[] after = growingCosts(rows, rows.length - 1, -1);
        double least = before[rows.length];
        for (int cut = 1; cut < rows.length; cut++) {
            least = Math.min(least, before[cut] + after[rows.length - cut]);
        }
        return before[rows.length] - least;
    }

    /** The cost of the first so many rows from one end. */
    private double[] growingCosts(int[] rows, int start, int step) {
        int[] counts = new int[names.symbols()];
        double[] costs = new double[rows.length + 1];
        double parts = 0;
        for (int taken = 0; taken < rows.length; taken++) {
            for (int width = 0; width < names.widths(); width++) {
                int count = counts[names.symbol(width, rows[start + step * taken])]++;
                parts += timesLog[count + 1] - timesLog[count];
            }
            costs[taken + 1] = names.widths() * timesLog[taken + 1] - parts;
        }
        return costs;
    }
}
