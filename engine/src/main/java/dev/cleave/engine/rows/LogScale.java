package dev.cleave.engine.rows;

/**
 * The logarithm of a value's distance from an origin, with the sign that keeps the values in their order.
 *
 * @param side 1 if the values lie above the origin, and -1 if below
 */
public record LogScale(double origin, int side) {

    /** The natural logarithm. */
    public static final LogScale NATURAL = new LogScale(0, 1);

    /** Returns a value's distance from the origin, which is not positive on the wrong side of it. */
    public double distance(double value) {
        return side * (value - origin);
    }

    public double apply(double value) {
        return side * Math.log(distance(value));
    }

    public double invert(double logarithm) {
        return origin + side * Math.exp(side * logarithm);
    }
}
