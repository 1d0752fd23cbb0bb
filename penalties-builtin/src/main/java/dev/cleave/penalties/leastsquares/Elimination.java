package dev.cleave.penalties.leastsquares;

import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.scatter.Scatter;
import java.util.List;

/** Takes the regressors out of a range's scatter, in order, and passes over those that add nothing. */
final class Elimination {

    /** In place of a count of parameters, when the scatter's own rounding hides whether a regressor adds anything. */
    static final int UNCLEAR = -1;

    private final List<Column> columns;
    private final int target;
    private final InputRounding rounding;

    Elimination(List<Column> columns, InputRounding rounding) {
        this.columns = columns;
        this.target = columns.size() - 1;
        this.rounding = rounding;
    }

    /**
     * Eliminates the regressors whose squares are at least {@code clear} times their error.
     *
     * @return how many parameters are fitted, with the constant; or unclear
     */
    int run(Scatter scatter, int from, int to, double clear) {
        int fitted = 1;
        for (int j = 0; j < target && fitted < to - from; j++) {
            double squares = scatter.squares(j);
            double error = scatter.error(j);
            boolean isClear = squares > clear * error;
            if (!isClear || squares <= InputRounding.SUSPECT * scatter.spread(j)) {
                if (columns.get(j).isConstant(from, to)) {
                    continue;
                }
                double limit = rounding.ofRegressor(scatter, j, to - from);
                if (squares + error <= limit) {
                    continue;
                }
                if (!isClear || squares - error <= limit) {
                    return UNCLEAR;
                }
            }
            scatter.eliminate(j);
            fitted++;
        }
        return fitted;
    }

    /** The target's slopes, once {@link #run} has succeeded. A regressor that was passed over gets 0. */
    double[] slopes(Scatter scatter) {
        double[] slopes = new double[target];
        for (int j = target - 1; j >= 0; j--) {
            if (scatter.isEliminated(j)) {
                slopes[j] = scatter.multiplier(j, target);
                for (int k = j + 1; k < target; k++) {
                    slopes[j] -= scatter.multiplier(j, k) * slopes[k];
                }
            }
        }
        return slopes;
    }
}
