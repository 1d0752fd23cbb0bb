package dev.cleave.penalties.arithmetic;

/**
 * Natural logarithms from one table: a quick one that the compiler can inline, and one with more digits. Unlike {@link
 * Math#log}, they give the same bits on every processor.
 */
public final class Logarithm {

    private static final int INDEX_BITS = 7;
    private static final int CELLS = 1 << INDEX_BITS;
    private static final long FRACTION = (1L << 52) - 1;
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final DoubleDouble LOG_2 = bySeries(2);
    private static final double LOG_2_HIGH = LOG_2.value();

    // For the middle of each cell of [1, 2): its inverse, and the two parts of its logarithm.
    private static final double[] INVERSE = new double[CELLS];
    private static final double[] HIGH = new double[CELLS];
    private static final double[] LOW = new double[CELLS];

    static {
        for (int cell = 0; cell < CELLS; cell++) {
            INVERSE[cell] = 1 / middle(cell);
            bySeries(middle(cell)).store(HIGH, LOW, cell);
        }
    }

    private Logarithm() {}

    /** The logarithm of a positive normal number, within {@code 3 + 3 |result|} units of {@code 2^-53}. */
    public static double quick(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int cell = (int) (bits >>> (52 - INDEX_BITS)) & (CELLS - 1);
        double r = Double.longBitsToDouble((bits & FRACTION) | ONE) * INVERSE[cell] - 1;
        double square = r * r;
        double series = (r * (1.0 / 3) - 0.5) + square * ((r * 0.2 - 0.25) - square * (1.0 / 6));
        return (((int) (bits >>> 52) - 1023) * LOG_2_HIGH + HIGH[cell]) + (r + square * series);
    }

    /** Replaces a positive normal number by its logarithm, within {@code 2^-76}. */
    public static DoubleDouble precise(DoubleDouble x) {
        long bits = Double.doubleToRawLongBits(x.value());
        int cell = (int) (bits >>> (52 - INDEX_BITS)) & (CELLS - 1);
        double exponent = Math.getExponent(x.value());
        double fraction = Double.longBitsToDouble((bits & FRACTION) | ONE);
        double relativeRest = x.rest() / x.value();
        // The logarithm of fraction / middle is 2 atanh(z), and only its first term needs more than a double.
        double middle = middle(cell);
        double sum = fraction + middle;
        double z = (fraction - middle) / sum;
        double zRest =
                (Rounding.minusProduct(fraction - middle, z, sum) - z * Rounding.ofSum(fraction, middle, sum)) / sum;
        double square = z * z;
        double tail = z * square * (1.0 / 3 + square * (0.2 + square * (1.0 / 7)));
        return x.set(LOG_2).multiply(exponent).add(HIGH[cell], LOW[cell]).add(2 * z, 2 * (zRest + tail) + relativeRest);
    }

    private static double middle(int cell) {
        return 1 + (cell + 0.5) / CELLS;
    }

    private static DoubleDouble bySeries(double x) {
        DoubleDouble z = new DoubleDouble().set(x - 1).divide(new DoubleDouble().set(x + 1));
        DoubleDouble square = new DoubleDouble().set(z).multiply(z);
        DoubleDouble sum = new DoubleDouble();
        DoubleDouble term = new DoubleDouble();
        DoubleDouble divisor = new DoubleDouble();
        for (int odd = 1; z.value() > 0x1p-92; odd += 2) {
            sum.add(term.set(z).divide(divisor.set(odd)));
            z.multiply(square);
        }
        return sum.multiply(2);
    }
}
