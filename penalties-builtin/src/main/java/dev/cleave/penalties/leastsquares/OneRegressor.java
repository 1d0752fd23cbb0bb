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

    /** Up to this many rows, reading them is quicker than the next tier, and spares building its table. */
    private static final int SHORT = 64;

    private final Column xs;
    private final Column ys;
    private final Moments moments;
    private final PrefixSums sums;

    // The scales of the two variables, whatever the range.
    private final double widestX;
    private final double widestY;

    OneRegressor(Moments moments, List<Column> columns) {
        this.xs = columns.get(X);
        this.ys = columns.get(Y);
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
        double share = PrefixSums.productError(to - from, 2);
        if (isTrusted(spare, highWeight + lowWeight, xx, slope, xScale, yScale, share)) {
            return cost;
        }
        return precise && to - from <= SHORT && isClear(highWeight + lowWeight, xx, xScale, share)
                ? (to - from == 3 ? fromTriangle(from) : fromRows(from, to))
                : DOUBTFUL;
    }

    /**
     * Three rows cost the square of their triangle's area, scaled. In a long series some lie almost on a line by
     * chance, so the area takes exact products.
     */
    private double fromTriangle(int first) {
        double x1 = xs.value(first + 1) - xs.value(first);
        double x2 = xs.value(first + 2) - xs.value(first);
        double y1 = ys.value(first + 1) - ys.value(first);
        double y2 = ys.value(first + 2) - ys.value(first);
        double one = x1 * y2;
        double other = x2 * y1;
        double oneRest = Rounding.ofProduct(x1, y2, one) + x1 * lost(ys, first, 2) + lost(xs, first, 1) * y2;
        double otherRest = Rounding.ofProduct(x2, y1, other) + x2 * lost(ys, first, 1) + lost(xs, first, 2) * y1;
        double area = (one - other) + (oneRest - otherRest);
        double last = xs.value(first + 2) - xs.value(first + 1);
        double spread =
                last * last / xs.weight(first) + x2 * x2 / xs.weight(first + 1) + x1 * x1 / xs.weight(first + 2);
        double root = area / Math.sqrt(spread);
        // Each rest is rounded some times and lacks a product of two losses; the square doubles the error.
        double error = 64 * Rounding.UNIT * Rounding.UNIT * (Math.abs(one) + Math.abs(other)) + Double.MIN_NORMAL;
        boolean inRange = spread > Rounding.TRUST * Double.MIN_NORMAL && root != 0;
        return inRange && Math.abs(area) > Rounding.TRUST * error ? root * root : DOUBTFUL;
    }

    /** What rounding takes from a later row's distance to the first. */
    private static double lost(Column column, int first, int later) {
        double value = column.value(first + later);
        return Rounding.ofSum(value, -column.value(first), value - column.value(first));
    }

    /** Fits the distances from the first row, whose rounding goes by the range's own reach and not by the series'. */
    private double fromRows(int from, int to) {
        double weight = 0;
        double meanX = 0;
        double meanY = 0;
        for (int row = from; row < to; row++) {
            weight += xs.weight(row);
            meanX += xs.weight(row) * (xs.value(row) - xs.value(from));
            meanY += xs.weight(row) * (ys.value(row) - ys.value(from));
        }
        meanX /= weight;
        meanY /= weight;
        double xx = 0;
        double xy = 0;
        for (int row = from; row < to; row++) {
            double x = (xs.value(row) - xs.value(from)) - meanX;
            xx += xs.weight(row) * x * x;
            xy += xs.weight(row) * x * ((ys.value(row) - ys.value(from)) - meanY);
        }
        double slope = xy / xx;
        double cost = 0;
        double reaches = 0;
        for (int row = from; row < to; row++) {
            double x = (xs.value(row) - xs.value(from)) - meanX;
            double y = (ys.value(row) - ys.value(from)) - meanY;
            double reach = Math.abs(y) + Math.abs(meanY) + Math.abs(slope) * (Math.abs(x) + Math.abs(meanX));
            cost += xs.weight(row) * (y - slope * x) * (y - slope * x);
            reaches += xs.weight(row) * reach * reach;
        }
        // A residual is rounded four times. Errors in the means and the slope are of the second order while x varies.
        double root = 2.1 * 4 * Rounding.TRUST * Rounding.UNIT;
        return cost > root * root * reaches && xx > root * weight * meanX * meanX ? cost : DOUBTFUL;
    }

    private boolean isTrusted(
            double cost, double weight, double xx, double slope, double xScale, double yScale, double share) {
        double scale = yScale + Math.abs(slope) * xScale;
        return cost >= Rounding.TRUST * share * scale * scale && isClear(weight, xx, xScale, share);
    }

    private boolean isClear(double weight, double xx, double xScale, double share) {
        return xx > Rounding.CLEAR * share * xScale * xScale && moments.isWeightClear(weight, share);
    }
}
