package dev.cleave.penalties.leastsquares;

import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.scatter.Scatter;
import dev.cleave.penalties.threads.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells residuals that are only the rounding of the input from those that are data. They must be as small as rounding,
 * beside the size of the values. They must also be negligible beside the column's steps; otherwise noise on a large
 * offset, or every row near a fill value, would pass.
 */
final class InputRounding {

    /** As a share of a value's size: enough for 15 significant digits, which is what spreadsheets and R write. */
    static final double SHARE = 0x1p-47;

    /** As a share of a step. It is small enough that no quick kernel vouches for a fit so close. */
    static final double NEGLIGIBLE = 0x1p-10;

    /** A regressor that keeps more of its squares than this is data; {@code mahalanobis} draws about the same line. */
    static final double SUSPECT = 0x1p-34;

    /** A step this small beside the values, which is 2 to 4 units in their last place, is itself rounding. */
    private static final double LAST_PLACES = 0x1p-51;

    private final List<Column> columns;
    private final List<Lazy<Double>> finestSteps = new ArrayList<>();
    private final Lazy<Double> lightest;

    InputRounding(List<Column> columns) {
        this.columns = columns;
        this.lightest = new Lazy<>(() -> lightestWeight(columns.get(0)));
        for (Column column : columns) {
            finestSteps.add(new Lazy<>(() -> finestStep(column)));
        }
    }

    static boolean isConstantButForRounding(Column column) {
        return column.reach() <= LAST_PLACES * Math.abs(column.centre());
    }

    /** The most squares that rounding can leave a variable, given those that were eliminated from it. */
    static double bySize(Scatter scatter, int variable) {
        double size = size(scatter, variable);
        for (int j = 0; j < variable; j++) {
            if (scatter.isEliminated(j)) {
                size += Math.abs(scatter.multiplier(j, variable)) * size(scatter, j);
            }
        }
        return square(SHARE * size);
    }

    /** A regressor with at most these squares left only repeats the earlier ones. */
    double ofRegressor(Scatter scatter, int variable, int rows) {
        // What a light row shows is data too, however little it adds to the squares.
        double light = rows * lightest.get();
        double bySteps = light * square(NEGLIGIBLE * finestSteps.get(variable).get());
        double bySize = bySize(scatter, variable) * Math.min(1, light / scatter.weight() / square(NEGLIGIBLE));
        return Math.min(Math.min(bySize, bySteps), SUSPECT * scatter.spread(variable));
    }

    /**
     * A range whose residuals are at most this fits perfectly. It reads the rows. It never rises as a range grows, so
     * every range inside such a one fits perfectly too.
     */
    double ofTarget(int from, int to) {
        Column target = columns.get(columns.size() - 1);
        double root = NEGLIGIBLE * finestSteps.get(columns.size() - 1).get();
        double weight = Double.POSITIVE_INFINITY;
        for (int row = from; row < to; row++) {
            weight = Math.min(weight, target.weight(row));
            if (target.value(row) != 0) {
                root = Math.min(root, SHARE * Math.abs(target.value(row)));
            }
        }
        return weight * square(root);
    }

    /** The larger of a row's steps to its neighbours; the smaller may be nothing but rounding, as at a peak. */
    static double stepAt(Column column, int row) {
        double before = column.value(Math.max(0, row - 1));
        double after = column.value(Math.min(column.size() - 1, row + 1));
        return Math.max(Math.abs(column.value(row) - before), Math.abs(column.value(row) - after));
    }

    private static double finestStep(Column column) {
        double finest = column.reach();
        for (int row = 0; row < column.size(); row++) {
            double step = stepAt(column, row);
            if (step < finest && step > LAST_PLACES * Math.abs(column.value(row))) {
                finest = step;
            }
        }
        return finest;
    }

    private static double lightestWeight(Column column) {
        return IntStream.range(0, column.isWeighted() ? column.size() : 1)
                .mapToDouble(column::weight)
                .min()
                .orElseThrow();
    }

    private static double size(Scatter scatter, int variable) {
        return Math.sqrt(Math.abs(scatter.spread(variable)))
                + Math.sqrt(scatter.weight()) * Math.abs(scatter.mean(variable));
    }

    private static double square(double x) {
        return x * x;
    }
}
