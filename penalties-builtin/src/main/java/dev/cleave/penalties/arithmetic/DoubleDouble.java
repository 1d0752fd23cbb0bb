package dev.cleave.penalties.arithmetic;

/** A mutable number of about 106 bits, held as the sum of two doubles. Operations change it and return it. */
public final class DoubleDouble {

    private double high;
    private double low;

    /** The nearest double. */
    public double value() {
        return high;
    }

    /** What {@link #value} leaves out. */
    public double rest() {
        return low;
    }

    public static DoubleDouble[] array(int length) {
        DoubleDouble[] numbers = new DoubleDouble[length];
        for (int i = 0; i < length; i++) {
            numbers[i] = new DoubleDouble();
        }
        return numbers;
    }

    /** Writes the two parts at the same index of two arrays. */
    public void store(double[] highs, double[] lows, int at) {
        highs[at] = high;
        lows[at] = low;
    }

    public DoubleDouble set(double value) {
        high = value;
        low = 0;
        return this;
    }

    public DoubleDouble set(DoubleDouble other) {
        high = other.high;
        low = other.low;
        return this;
    }

    /** Becomes exactly {@code a + b}. */
    public DoubleDouble setSum(double a, double b) {
        high = a + b;
        low = Rounding.ofSum(a, b, high);
        return this;
    }

    public DoubleDouble add(double value) {
        return add(value, 0);
    }

    public DoubleDouble add(DoubleDouble other) {
        return add(other.high, other.low);
    }

    /** Adds a double and a far smaller one. The error is relative to the operands, not to the result. */
    public DoubleDouble add(double otherHigh, double otherLow) {
        double sum = high + otherHigh;
        return setSum(sum, Rounding.ofSum(high, otherHigh, sum) + (low + otherLow));
    }

    public DoubleDouble subtract(DoubleDouble other) {
        return add(-other.high, -other.low);
    }

    public DoubleDouble multiply(double factor) {
        double product = high * factor;
        return normalise(product, Rounding.ofProduct(high, factor, product) + low * factor);
    }

    public DoubleDouble multiply(DoubleDouble other) {
        double product = high * other.high;
        return normalise(
                product, Rounding.ofProduct(high, other.high, product) + (high * other.low + low * other.high));
    }

    public DoubleDouble divide(DoubleDouble other) {
        double quotient = high / other.high;
        double product = quotient * other.high;
        double remainder =
                (high - product) - Rounding.ofProduct(quotient, other.high, product) + low - quotient * other.low;
        return normalise(quotient, remainder / other.high);
    }

    /** Subtracts {@code a * b}. */
    public DoubleDouble subtractProduct(DoubleDouble a, DoubleDouble b) {
        double product = a.high * b.high;
        return add(-product, -(Rounding.ofProduct(a.high, b.high, product) + (a.high * b.low + a.low * b.high)));
    }

    private DoubleDouble normalise(double large, double small) {
        high = large + small;
        low = small - (high - large);
        return this;
    }
}
