package dev.cleave.penalties.arithmetic;

import dev.cleave.api.SegmentCost;

/** The size of rounding errors, and the exact error of one operation. */
public final class Rounding {

    /** The largest relative error of one operation on doubles. */
    public static final double UNIT = 0x1p-53;

    /** A result of at least this many times its error bound is a good enough cost, with a fifth to spare. */
    public static final double TRUST = 1.25 / SegmentCost.ACCURACY;

    /** A result of at least this many times its error bound is right to its last digit or so. */
    public static final double FULL_TRUST = 1 / UNIT;

    /**
     * A divisor must be this many times its error for bounds of the first order to hold. The terms that they leave out
     * are then a thousandth of the bound, which the spare fifth of {@link #TRUST} covers.
     */
    public static final double CLEAR = 1024;

    /** Cuts 53 bits into two halves whose products are exact (Veltkamp). */
    private static final double SPLITTER = 0x1p27 + 1;

    private static final boolean FUSED = hasFusedMultiply();

    private Rounding() {}

    /** What rounding took from {@code sum = a + b}, exactly (Knuth). */
    public static double ofSum(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    /** What rounding took from {@code product = a * b}, exactly. */
    public static double ofProduct(double a, double b, double product) {
        return FUSED ? Math.fma(a, b, -product) : ofProductBySplitting(a, b, product);
    }

    /** Gives {@code a - b * c} to two roundings, however much of it cancels. */
    public static double minusProduct(double a, double b, double c) {
        double product = b * c;
        return (a - product) - ofProduct(b, c, product);
    }

    /** The same where {@code b * c} is within a factor of 2 of {@code a}, so that one instruction gives those bits. */
    public static double minusNearProduct(double a, double b, double c) {
        return FUSED ? Math.fma(-b, c, a) : minusProduct(a, b, c);
    }

    /**
     * A power of two, at most about {@code bound / 2^50}, whose multiples up to the bound add and subtract exactly.
     * The extra thousandth covers the rounding of the bound itself, which is a sum of up to 2^31 terms.
     */
    public static double gridFor(double bound) {
        return Math.max(Double.MIN_NORMAL, Math.scalb(1.0, Math.getExponent(1.001 * bound) - 50));
    }

    /** The multiple of the grid nearest to a value within the grid's bound. The addition pushes out the other bits. */
    public static double toGrid(double value, double grid) {
        double large = 0x1.8p52 * grid;
        return (value + large) - large;
    }

    /** Dekker's product. */
    static double ofProductBySplitting(double a, double b, double product) {
        double aHigh = upperHalf(a);
        double bHigh = upperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
    }

    private static double upperHalf(double x) {
        double scaled = SPLITTER * x;
        double half = scaled - (scaled - x);
        // Scaling overflows above 1e300; there, cutting the bits off does nearly as well.
        return Double.isNaN(half) ? Double.longBitsToDouble(Double.doubleToRawLongBits(x) & (-1L << 27)) : half;
    }

    /**
     * Without the instruction, {@link Math#fma} works in BigDecimal and takes microseconds. That code answers any NaN
     * with the standard one, where the processor passes its bits on. Asking the JVM would slow every start; both
     * products give the same bits, so a wrong verdict only costs speed.
     */
    private static boolean hasFusedMultiply() {
        long marked = Double.doubleToRawLongBits(Double.NaN) + 1;
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 0)) == marked;
    }
}
