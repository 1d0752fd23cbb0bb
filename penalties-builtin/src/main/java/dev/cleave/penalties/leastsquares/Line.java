package dev.cleave.penalties.leastsquares;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.sums.PrefixSums;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The tuned kernel for one regressor, time. It tries the high parts of the sums, then both, then the general way. */
public final class Line extends LeastSquares {

    // The channels of the moments of two variables.
    private static final int T = 0;
    private static final int Y = 1;
    private static final int TT = 2;
    private static final int TY = 3;
    private static final int YY = 4;

    /** The roundings of three centred products and of their elimination, relative to the squares of the values. */
    private static final double ROUNDINGS = 20 * Rounding.UNIT;

    private final Column times;
    private final StraightRuns straight;
    private final PrefixSums sums;

    // The scales of the two variables, whatever the range.
    private final double timeScale;
    private final double valueScale;

    public Line(Column times, Column values) {
        super(List.of(times, values));
        this.times = times;
        this.straight = new StraightRuns(times, values);
        this.sums = moments.sums();
        this.timeScale = moments.scale(T, times.reach());
        this.valueScale = moments.scale(Y, values.reach());
    }

    @Override
    public double cost(int from, int to) {
        double weight = moments.highWeight(from, to);
        double inverse = 1 / weight;
        double t = sums.high(from, to, T);
        double y = sums.high(from, to, Y);
        double meanTime = t * inverse;
        double tt = sums.high(from, to, TT) - meanTime * t;
        double ty = sums.high(from, to, TY) - meanTime * y;
        double slope = ty / tt;
        double cost = (sums.high(from, to, YY) - y * inverse * y) - slope * ty;
        return isTrusted(cost, weight, tt, slope, PrefixSums.PRODUCT_ERROR) ? cost : refined(from, to);
    }

    private double refined(int from, int to) {
        if (to - from < 2 || (to - from == 2 && times.value(from) != times.value(from + 1))) {
            return 0;
        }
        double highWeight = moments.highWeight(from, to);
        double lowWeight = moments.lowWeight(from, to);
        double inverse = 1 / (highWeight + lowWeight);
        double t = sums.high(from, to, T);
        double tLow = sums.low(from, to, T);
        double y = sums.high(from, to, Y);
        double yLow = sums.low(from, to, Y);
        double meanTime = (t + tLow) * inverse;
        double mean = (y + yLow) * inverse;
        // The sums about the rounded means, which are nearly 0.
        double tRest = Rounding.minusProduct(t, meanTime, highWeight) + (tLow - meanTime * lowWeight);
        double yRest = Rounding.minusProduct(y, mean, highWeight) + (yLow - mean * lowWeight);
        double tt = Rounding.minusProduct(sums.high(from, to, TT), meanTime, t)
                + (sums.low(from, to, TT) - meanTime * (tLow + tRest));
        double ty = Rounding.minusProduct(sums.high(from, to, TY), meanTime, y)
                + (sums.low(from, to, TY) - (meanTime * yLow + mean * tRest));
        double yy = Rounding.minusProduct(sums.high(from, to, YY), mean, y)
                + (sums.low(from, to, YY) - mean * (yLow + yRest));
        double slope = ty / tt;
        double cost = yy - slope * ty;
        double spare = cost - Rounding.TRUST * ROUNDINGS * yy;
        return isTrusted(spare, highWeight + lowWeight, tt, slope, PrefixSums.productError(to - from))
                ? cost
                : accurateCost(from, to);
    }

    private boolean isTrusted(double cost, double weight, double tt, double slope, double share) {
        double scale = valueScale + Math.abs(slope) * timeScale;
        return cost >= Rounding.TRUST * share * scale * scale
                && tt > Rounding.CLEAR * share * timeScale * timeScale
                && moments.isWeightClear(weight, share);
    }

    @Override
    public double accurateCost(int from, int to) {
        // The quicker ways never trust a result as small as the residuals of such a run.
        return straight.cover(from, to) ? 0 : residuals(from, to);
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        Model line = model(from, to);
        Map<String, Object> description = Descriptions.of("slope", line.slopes()[0], "first", line.at(from));
        description.put("last", line.at(to - 1));
        description.put("mean", line.mean());
        return description;
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return Optional.of(model(from, to)::at);
    }
}
