package dev.cleave.penalties.leastsquares;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.scatter.Centring;
import dev.cleave.penalties.scatter.Moments;
import dev.cleave.penalties.sums.PrefixSums;

/** The residuals of y on two regressors, a and b: the elimination of a scatter in doubles, written out. */
final class TwoRegressors implements Kernel {

    // The channels of the moments of three variables.
    private static final int A = 0;
    private static final int B = 1;
    private static final int Y = 2;
    private static final int AA = 3;
    private static final int AB = 4;
    private static final int BB = 5;
    private static final int AY = 6;
    private static final int BY = 7;
    private static final int YY = 8;

    private static final double ROUNDINGS = Centring.roundings(3);

    private final Moments moments;
    private final PrefixSums sums;

    TwoRegressors(Moments moments) {
        this.moments = moments;
        this.sums = moments.sums();
    }

    @Override
    public double quick(int from, int to) {
        double highWeight = moments.highWeight(from, to);
        double lowWeight = moments.lowWeight(from, to);
        double inverse = 1 / (highWeight + lowWeight);
        double a = sums.high(from, to, A);
        double aLow = sums.low(from, to, A);
        double b = sums.high(from, to, B);
        double bLow = sums.low(from, to, B);
        double y = sums.high(from, to, Y);
        double yLow = sums.low(from, to, Y);
        double aOffset = (a + aLow) * inverse;
        double bOffset = (b + bLow) * inverse;
        double yOffset = (y + yLow) * inverse;
        double aRest = Centring.rest(a, aLow, aOffset, highWeight, lowWeight);
        double bRest = Centring.rest(b, bLow, bOffset, highWeight, lowWeight);
        double yRest = Centring.rest(y, yLow, yOffset, highWeight, lowWeight);
        double aa = Centring.high(sums.high(from, to, AA), aOffset, a)
                + Centring.low(sums.low(from, to, AA), aOffset, aRest, a, aLow, aOffset);
        double ab = Centring.high(sums.high(from, to, AB), aOffset, b)
                + Centring.low(sums.low(from, to, AB), aOffset, aRest, b, bLow, bOffset);
        double bb = Centring.high(sums.high(from, to, BB), bOffset, b)
                + Centring.low(sums.low(from, to, BB), bOffset, bRest, b, bLow, bOffset);
        double ay = Centring.high(sums.high(from, to, AY), aOffset, y)
                + Centring.low(sums.low(from, to, AY), aOffset, aRest, y, yLow, yOffset);
        double by = Centring.high(sums.high(from, to, BY), bOffset, y)
                + Centring.low(sums.low(from, to, BY), bOffset, bRest, y, yLow, yOffset);
        double yy = Centring.high(sums.high(from, to, YY), yOffset, y)
                + Centring.low(sums.low(from, to, YY), yOffset, yRest, y, yLow, yOffset);

        double perA = 1 / aa;
        double bOnA = ab * perA;
        double yOnA = ay * perA;
        double pivot = bb - bOnA * ab;
        double left = by - yOnA * ab;
        double bSlope = left / pivot;
        double aSlope = yOnA - bSlope * bOnA;
        double cost = (yy - yOnA * ay) - bSlope * left;

        // The square of a sum of n error roots is at most n times the sum of their squares, which needs no roots.
        double share = PrefixSums.productError(to - from, 3);
        double aError = error(aa, share, moments.scale(A, aOffset));
        double bError = error(bb, share, moments.scale(B, bOffset));
        double yError = error(yy, share, moments.scale(Y, yOffset));
        boolean trusted = aa > Rounding.CLEAR * aError
                && pivot > 2 * Rounding.CLEAR * (bError + bOnA * (bOnA * aError))
                && pivot > InputRounding.SUSPECT * bb
                && cost >= 3 * Rounding.TRUST * (yError + aSlope * (aSlope * aError) + bSlope * (bSlope * bError))
                && moments.isWeightClear(highWeight + lowWeight, share);
        return trusted ? cost : DOUBTFUL;
    }

    private static double error(double spread, double share, double scale) {
        return ROUNDINGS * Math.abs(spread) + share * scale * scale;
    }
}
