package dev.cleave.algorithms.exact.priced;

/** A segmentation and its total cost without the price. */
public record PricedPath(int[] boundaries, double cost) {

    public int segments() {
        return boundaries.length - 1;
    }

    double value(double price) {
        return cost + price * (segments() - 1);
    }
}
