package dev.cleave.algorithms.exact.lagrangian;

/** A segmentation and its total cost without the price. */
record PricedPath(int[] boundaries, double cost) {

    int segments() {
        return boundaries.length - 1;
    }
}
