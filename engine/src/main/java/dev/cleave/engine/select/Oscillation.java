package dev.cleave.engine.select;

import dev.cleave.api.Series;
import java.util.stream.IntStream;

/**
 * Tells quickly whether a series oscillates: whether rows some way apart are clearly more alike than nearer ones are.
 * Under noise, drift, steps or a trend, rows only grow less alike with distance. The cycles need not be regular.
 */
final class Oscillation {

    /** Rows a cycle apart must differ by less than this share of what nearer ones do. */
    private static final double ALIKE = 0.8;

    /** And by this many standard errors less: the two are the extremes of hundreds of lags, each with an error. */
    private static final double ERRORS = 8;

    private static final int FEWEST_CYCLES = 10;
    private static final int PAIRS = 2048;

    /** Every lag up to this is tried, and from there steps of that share. */
    private static final int RESOLUTION = 64;

    private static final double GOLDEN = 0.6180339887498949;

    private Oscillation() {}

    /** Whether at least half of the columns oscillate. */
    static boolean isIn(Series series) {
        long found = IntStream.range(0, series.columnCount())
                .filter(column -> isIn(series, column))
                .count();
        return 2 * found >= series.columnCount();
    }

    private static boolean isIn(Series series, int column) {
        int longest = series.size() / FEWEST_CYCLES;
        int places = series.size() - longest;
        int[] rows = new int[Math.min(places, PAIRS)];
        for (int i = 0; i < rows.length; i++) {
            // Evenly spaced rows could all fall on one phase.
            rows[i] = (int) ((i + i * GOLDEN % 1) * places / rows.length);
        }
        double most = 0;
        double error = 0;
        for (int lag = 1; lag <= longest; lag += 1 + lag / RESOLUTION) {
            double sum = 0;
            double squares = 0;
            for (int row : rows) {
                double difference = Math.abs(series.value(row + lag, column) - series.value(row, column));
                sum += difference;
                squares += difference * difference;
            }
            if (sum < ALIKE * most && sum < most - ERRORS * error) {
                return true;
            }
            if (sum > most) {
                most = sum;
                error = Math.sqrt(Math.max(0, squares - sum / rows.length * sum));
            }
        }
        return false;
    }
}
