package dev.cleave.penalties.leastsquares;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.scatter.Centring;
import dev.cleave.penalties.scatter.Moments;
import dev.cleave.penalties.sums.PrefixSums;
import java.util.List;

/** The residuals of y from a line over x: {@code yy - xy^2 / xx}, in products about the range's means. */
final class OneRegressor implements Kernel {

    // The channels of the moments of two variables.
    private static final int X = 0;
    private static final int Y = 1;
    private static final int XX = 2;
    private static final int XY = 3;
    private static final int YY = 4;

    /** The two variables' errors add up to twice that of y, which is four times in squares. */
    private static final double ROUNDINGS = 4 * Centring.roundings(2);

    private final Moments moments;
    private final PrefixSums sums;

    // The scales of the two variables, whatever the range.
    private final double widestX;
    private final double widestY;

    OneRegressor(Moments moments, List<Column> columns) {
        this.moments = moments;
        this.sums = moments.sums();
        this.widestX = moments.scale(X, columns.get(X).reach());
        this.widestY = moments.scale(Y, columns.get(Y).reach());
    }

    /** Tries the high parts alone, and then both. */
    @Override
    public double quick(int from, int to) {
        double weight = moments.highWeight(from, to);
        double inverse = 1 / weight;
        double x = sums.high(from, to, X);
        double y = sums.high(from, to, Y);
        double xOffset = x * inverse;
        double xx = sums.high(from, to, XX) - xOffset * x;
        double xy = sums.high(from, to, XY) - xOffset * y;
        double slope = xy / xx;
        double cost = (sums.high(from, to, YY) - y * inverse * y) - slope * xy;
        return isTrusted(cost, weight, xx, slope, widestX, widestY, PrefixSums.PRODUCT_ERROR)
                ? cost
                : fromBothParts(from, to, false);
    }

    @Override
    public double precise(int from, int to) {
        return fromBothParts(from, to, true);
    }

    private double fromBothParts(int from, int to, boolean precise) {
        double highWeight = moments.highWeight(from, to);
        double lowWeight = moments.lowWeight(from, to);
        double inverse = 1 / (highWeight + lowWeight);
        double x = sums.high(from, to, X);
        double xLow = sums.low(from, to, X);
        double y = sums.high(from, to, Y);
        double yLow = sums.low(from, to, Y);
        double xOffset = (x + xLow) * inverse;
        double yOffset = (y + yLow) * inverse;
        double xRest = Centring.rest(x, xLow, xOffset, highWeight, lowWeight);
        double yRest = Centring.rest(y, yLow, yOffset, highWeight, lowWeight);
        double xxHigh = Centring.high(sums.high(from, to, XX), xOffset, x);
        double xyHigh = Centring.high(sums.high(from, to, XY), xOffset, y);
        double yyHigh = Centring.high(sums.high(from, to, YY), yOffset, y);
        double xxLow = Centring.low(sums.low(from, to, XX), xOffset, xRest, x, xLow, xOffset);
        double xyLow = Centring.low(sums.low(from, to, XY), xOffset, xRest, y, yLow, yOffset);
        double yyLow = Centring.low(sums.low(from, to, YY), yOffset, yRest, y, yLow, yOffset);
        double xx = xxHigh + xxLow;
        double slope = (xyHigh + xyLow) / xx;
        double cost = (yyHigh + yyLow) - slope * (xyHigh + xyLow);
        double spare = cost - Rounding.TRUST * ROUNDINGS * (yyHigh + yyLow);
        if (precise) {
            xxLow += Centring.roundingOfHigh(sums.high(from, to, XX), xOffset, x);
            xyLow += Centring.roundingOfHigh(sums.high(from, to, XY), xOffset, y);
            yyLow += Centring.roundingOfHigh(sums.high(from, to, YY), yOffset, y);
            // Takes the rounded line out of y with exact products. What x still explains is of the second order.
            double left = Rounding.minusProduct(xyHigh, slope, xxHigh) + (xyLow - slope * xxLow);
            cost = Rounding.minusProduct(yyHigh, slope, xyHigh) + (yyLow - slope * (xyLow + left));
            spare = cost;
        }
        double xScale = moments.scale(X, xOffset);
        double yScale = moments.scale(Y, yOffset);
        return isTrusted(
                        spare, highWeight + lowWeight, xx, slope, xScale, yScale, PrefixSums.productError(to - from, 2))
                ? cost
                : DOUBTFUL;
    }

    private boolean isTrusted(
            double cost, double weight, double xx, double slope, double xScale, double yScale, double share) {
        double scale = yScale + Math.abs(slope) * xScale;
        return cost >= Rounding.TRUST * share * scale * scale
                && xx > Rounding.CLEAR * share * xScale * xScale
                && moments.isWeightClear(weight, share);
    }
}
