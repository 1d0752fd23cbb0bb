package dev.cleave.engine.measure;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.request.BuiltIns;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * What a cost lets differ between segments, as far as its behaviour tells. So a plugin is treated as a built-in is.
 *
 * @param straight whether it fits a level or a straight line to each column
 * @param sloped whether that has a slope
 * @param spreads whether each segment has a spread of its own
 * @param leastSquares whether it is the sum of the squared residuals of its fit
 * @param opaque whether it may see more than its fit and spread show, so that only its own gains can judge a change
 */
public record Form(boolean straight, boolean sloped, boolean spreads, boolean leastSquares, boolean opaque) {
    /** That of a cost with no series behind it. */
    public static final Form OPAQUE = new Form(false, false, false, false, true);

    /** Examines a bound penalty, which may be known to see no more than it shows. */
    public static Form of(String penalty, SegmentCost cost, Series series, boolean shows) {
        Map<String, Object> described = cost.describe(0, series.size(), 0);
        boolean squares = penalty.equals(BuiltIns.LEVELS) || penalty.equals(BuiltIns.LINES);
        boolean plain = BuiltIns.STRAIGHT.contains(penalty)
                && described.keySet().stream().noneMatch(name -> name.startsWith("correlation"));
        boolean leastSquares = squares || (!plain && isLeastSquares(series, cost));
        return new Form(
                plain || fitsStraight(series, cost),
                described.containsKey("slope"),
                described.containsKey("sd"),
                leastSquares,
                !plain && !leastSquares && !shows);
    }

    /** Whether it fits a level to each column. */
    public boolean isFlat() {
        return straight && !sloped;
    }

    private static boolean isLeastSquares(Series series, SegmentCost cost) {
        int rows = series.size();
        double squares = 0;
        double rounding = 0;
        boolean fits = false;
        for (int column = 0; column < series.columnCount(); column++) {
            Optional<IntToDoubleFunction> fit = cost.fit(0, rows, column);
            fits |= fit.isPresent();
            for (int row = 0; fit.isPresent() && row < rows; row++) {
                double value = series.value(row, column);
                double residual = value - fit.get().applyAsDouble(row);
                squares += Double.isNaN(residual) ? 0 : series.weight(row) * residual * residual;
                rounding += series.weight(row) * Model.squaredRounding(value);
            }
        }
        return fits && Math.abs(squares - cost.cost(0, rows)) <= 1e-4 * squares + rounding;
    }

    private static boolean fitsStraight(Series series, SegmentCost cost) {
        int last = series.size() - 1;
        for (int column = 0; column < series.columnCount(); column++) {
            IntToDoubleFunction fit = cost.fit(0, series.size(), column).orElse(row -> Double.NaN);
            double start = fit.applyAsDouble(0);
            double rise = fit.applyAsDouble(last) - start;
            for (int row : new int[] {last / 3, last / 2, last - last / 5}) {
                double share =
                        rise == 0 ? 0 : (series.time(row) - series.time(0)) / (series.time(last) - series.time(0));
                if (!(Math.abs(fit.applyAsDouble(row) - start - share * rise)
                        <= 1e-6 * Math.abs(rise) + 8 * Math.ulp(start))) {
                    return false;
                }
            }
        }
        return true;
    }
}
