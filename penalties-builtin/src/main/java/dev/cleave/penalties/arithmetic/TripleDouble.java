package dev.cleave.penalties.arithmetic;

import java.util.Arrays;

/**
 * A mutable number of about 155 bits, held as the sum of three doubles. Operations change it and return it. The error
 * of each is below 2^-151 of its operands, so long as no part underflows.
 */
public final class TripleDouble {

    private double high;
    private double middle;
    private double low;

    public static TripleDouble[] array(int length) {
        TripleDouble[] numbers = new TripleDouble[length];
        Arrays.setAll(numbers, i -> new TripleDouble());
        return numbers;
    }

    /** The nearest double, or its neighbour. */
    public double value() {
        return high;
    }

    public TripleDouble set(double value) {
        return setParts(value, 0, 0);
    }

    /** Becomes exactly {@code a + b}. */
    public TripleDouble setSum(double a, double b) {
        return setParts(a + b, Rounding.ofSum(a, b, a + b), 0);
    }

    /** Becomes exactly {@code a + b + c}. A second pass puts the parts in order after the first two have cancelled. */
    public TripleDouble setSum(double a, double b, double c) {
        double tail = b + c;
        double tailRest = Rounding.ofSum(b, c, tail);
        double head = a + tail;
        double headRest = Rounding.ofSum(a, tail, head);
        double second = headRest + tailRest;
        double third = Rounding.ofSum(headRest, tailRest, second);
        double first = head + second;
        double left = Rounding.ofSum(head, second, first);
        return setParts(first, left + third, Rounding.ofSum(left, third, left + third));
    }

    /** What is left of this number without two doubles that make up nearly all of it. */
    public double less(double large, double small) {
        double first = high - large;
        double second = first - small;
        return (second + middle) + (Rounding.ofSum(high, -large, first) + Rounding.ofSum(first, -small, second) + low);
    }

    public TripleDouble setProduct(TripleDouble a, TripleDouble b) {
        return setSumWithProduct(0, 0, 0, 1, a, b);
    }

    public TripleDouble subtractProduct(TripleDouble a, TripleDouble b) {
        return setSumWithProduct(high, middle, low, -1, a, b);
    }

    /** Becomes {@code 1 / x}, as {@code q (1 + r + r^2)} with {@code r = 1 - q x}. The spare is overwritten. */
    public TripleDouble setInverse(TripleDouble x, TripleDouble spare) {
        double quotient = 1 / x.high;
        set(quotient);
        spare.set(1).subtractProduct(this, x);
        spare.setParts(spare.high, spare.middle + spare.high * spare.high, 0);
        return setSumWithProduct(quotient, 0, 0, 1, this, spare);
    }

    private TripleDouble setSumWithProduct(
            double first, double second, double third, double sign, TripleDouble a, TripleDouble b) {
        double aHigh = sign * a.high;
        double aMiddle = sign * a.middle;
        double product = aHigh * b.high;
        double productRest = Rounding.ofProduct(aHigh, b.high, product);
        double left = aHigh * b.middle;
        double right = aMiddle * b.high;
        double head = first + product;
        double headRest = Rounding.ofSum(first, product, head);
        // Five terms of the second order are added exactly; those of the third need no care.
        double cross = left + right;
        double rests = second + productRest;
        double both = cross + rests;
        double tail = both + headRest;
        double small = (aHigh * b.low + aMiddle * b.middle + sign * a.low * b.high + third)
                + (Rounding.ofProduct(aHigh, b.middle, left) + Rounding.ofProduct(aMiddle, b.high, right))
                + (Rounding.ofSum(left, right, cross) + Rounding.ofSum(second, productRest, rests))
                + (Rounding.ofSum(cross, rests, both) + Rounding.ofSum(both, headRest, tail));
        return setSum(head, tail, small);
    }

    private TripleDouble setParts(double first, double second, double third) {
        high = first;
        middle = second;
        low = third;
        return this;
    }
}
