package dev.cleave.penalties.scatter;

import dev.cleave.penalties.arithmetic.Rounding;

/**
 * Turns sums about a column's centre into sums about a range's mean, with exact products. The sums come as a high and a
 * low part. An <i>offset</i> is a double next to the mean, and a <i>rest</i> is the sum about that, which is nearly 0.
 */
public final class Centring {

    private Centring() {}

    public static double rest(double high, double low, double offset, double highWeight, double lowWeight) {
        return Rounding.minusProduct(high, offset, highWeight) + (low - offset * lowWeight);
    }

    /** The high part of the centred product of x and y. */
    public static double high(double productHigh, double xOffset, double yHigh) {
        return productHigh - xOffset * yHigh;
    }

    /** What the sums' low parts and the product's rounding add to {@link #high}, which is enough for a double. */
    public static double low(
            double productLow, double xOffset, double xRest, double yHigh, double yLow, double yOffset) {
        return (productLow - Rounding.ofProduct(xOffset, yHigh, xOffset * yHigh)) - (xOffset * yLow + yOffset * xRest);
    }

    /** What rounding took from {@link #high} itself. */
    public static double roundingOfHigh(double productHigh, double xOffset, double yHigh) {
        return Rounding.ofSum(productHigh, -(xOffset * yHigh), high(productHigh, xOffset, yHigh));
    }

    /**
     * The error that doubles add to a cell, as a share of the roots of its variables' spreads: 3 roundings in the
     * centring, 3 in the first step of an elimination, and 1 in each further step.
     */
    public static double roundings(int variables) {
        return (variables + 6) * Rounding.UNIT;
    }
}
