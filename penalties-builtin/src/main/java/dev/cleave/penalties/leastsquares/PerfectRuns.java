package dev.cleave.penalties.leastsquares;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.scatter.Moments;
import dev.cleave.penalties.scatter.Precision;
import dev.cleave.penalties.scatter.Scatter;
import dev.cleave.penalties.threads.Lazy;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The runs of rows that one fit explains but for the rounding of their values, such as 0.1, 0.2, 0.3 and so on. Their
 * residuals are no part of the data, yet a search would spend its time on cutting them up. Every range inside a run
 * counts as perfect, so giving those the cost 0 keeps a cost superadditive. Runs may overlap.
 */
final class PerfectRuns {

    /** The fewest rows between the windows that are tried as the seed of a run. */
    private static final int STRIDE = 4;

    /** Rows of a window beyond the fit's parameters. With fewer, coarse data would often fit by chance. */
    private static final int SPARE_ROWS = 3;

    /** A scatter whose error is this share of the rounding gives slopes that are good to a sixteenth of it. */
    private static final double SHARP = 0x1p-8;

    private final List<Column> columns;
    private final int target;
    private final int firstRow;
    private final Moments moments;
    private final Kernel kernel;
    private final Elimination elimination;

    /** For each row, the first row of the earliest run that holds it, or itself. Empty if there is no run. */
    private final Lazy<int[]> starts = new Lazy<>(this::find);

    PerfectRuns(List<Column> columns, int firstRow, Moments moments, Kernel kernel, Elimination elimination) {
        this.columns = columns;
        this.target = columns.size() - 1;
        this.firstRow = firstRow;
        this.moments = moments;
        this.kernel = kernel;
        this.elimination = elimination;
    }

    /** A run of at least so many rows holds a whole window, and so is found. */
    int shortestFound() {
        return window() + stride() - 1;
    }

    /** Whether a non-empty range lies in a run. The first call finds the runs. */
    boolean cover(int from, int to) {
        int[] found = starts.get();
        return found.length > 0 && found[to - 1] <= from;
    }

    /** Trying a window is cubic in the columns and their sums are quadratic, so this keeps the two in proportion. */
    private int stride() {
        return Math.max(STRIDE, columns.size() / 4);
    }

    private int window() {
        return columns.size() + SPARE_ROWS;
    }

    private int[] find() {
        int rows = columns.get(target).size();
        int[] found = {};
        int covered = firstRow;
        for (int seed = firstRow; seed <= rows - window(); seed += stride()) {
            int seedEnd = seed + window();
            if (seedEnd > covered && isSeed(seed, seedEnd)) {
                int start = seed;
                int to = seedEnd + furthest(rows - seedEnd, more -> fits(start, seedEnd + more));
                // Going back over earlier runs is limited by the rows gained, which keeps the time in all near linear.
                int earliest = Math.max(firstRow, Math.min(seed, covered) - (to - covered));
                int from = seed - furthest(seed - earliest, more -> fits(start - more, to));
                found = found.length > 0 ? found : IntStream.range(0, rows).toArray();
                for (int row = from; row < to; row++) {
                    found[row] = Math.min(found[row], from);
                }
                covered = to;
            }
        }
        return found;
    }

    private boolean isSeed(int from, int to) {
        return !columns.get(target).isConstant(from, to) && kernel.quick(from, to) < 0 && fits(from, to);
    }

    /** The largest count up to a limit that passes, by galloping and then bisecting; 0 is known to pass. */
    private static int furthest(int limit, IntPredicate passes) {
        long good = 0;
        long bad = limit + 1L;
        while (bad - good > 1) {
            int next = (int) Math.min(4 * good + 1, bad > limit ? limit : (good + bad) / 2);
            if (passes.test(next)) {
                good = next;
            } else {
                bad = next;
            }
        }
        return (int) good;
    }

    private boolean fits(int from, int to) {
        for (Precision precision : Precision.RISING) {
            Scatter scatter = moments.scatter(from, to, precision);
            if (elimination.run(scatter, from, to, Rounding.CLEAR) != Elimination.UNCLEAR) {
                double limit = InputRounding.bySize(scatter, target);
                if (scatter.squares(target) - 2 * scatter.error(target) > limit) {
                    return false;
                }
                if (scatter.error(target) <= SHARP * limit) {
                    return eachRowFits(from, to, elimination.slopes(scatter));
                }
            }
        }
        return false;
    }

    /** Measures from the first row, so that each residual holds the rounding of two rows. */
    private boolean eachRowFits(int from, int to, double[] slopes) {
        Column values = columns.get(target);
        double worst = 0;
        double largest = 0;
        for (int row = from; row < to; row++) {
            double residual = values.value(row) - values.value(from);
            double size = Math.abs(values.value(row));
            for (int j = 0; j < target; j++) {
                Column regressor = columns.get(j);
                residual -= slopes[j] * (regressor.value(row) - regressor.value(from));
                size += Math.abs(slopes[j] * regressor.value(row));
            }
            double step = InputRounding.stepAt(values, row);
            double lost = Rounding.UNIT * Math.abs(values.value(row) - values.value(from));
            if (step > 0 && !(Math.abs(residual) + lost <= InputRounding.NEGLIGIBLE * step)) {
                return false;
            }
            worst = Math.max(worst, Math.abs(residual));
            largest = Math.max(largest, size);
        }
        return worst <= 2 * InputRounding.SHARE * largest;
    }
}
