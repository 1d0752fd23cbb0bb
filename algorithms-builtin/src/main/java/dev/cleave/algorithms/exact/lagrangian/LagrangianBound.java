package dev.cleave.algorithms.exact.lagrangian;

import dev.cleave.algorithms.exact.priced.HalfWalks;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What one price proves about k segments with boundaries among given positions. The best priced value through a
 * position, less the price of k - 1 changes, is a lower bound on every k-segmentation with a boundary there.
 */
final class LagrangianBound {

    /** The share of a priced value that rounding and dropped ties may have added to it. */
    static final double ROUNDING = 4e-12;

    /** Enough to find the lowest 1/128 of the bounds to within about a fifth: 32 samples lie below it. */
    private static final int SAMPLES = 4096;

    private final int[] positions;
    private final double price;
    private final double priceOfK;
    private final double floor;
    private final HalfWalks.Crossing crossing;

    /** Only for k segments that cost no more than a ceiling. The lower that is, the less work it takes. */
    LagrangianBound(HalfWalks walks, int k, double ceiling) {
        this.positions = walks.positions();
        this.price = walks.price();
        this.priceOfK = price * (k - 1);
        this.floor = floor(walks, k);
        this.crossing = walks.crossUnder(pricedLimit(ceiling));
    }

    /** A lower bound on all k-segmentations. */
    static double floor(HalfWalks walks, int k) {
        return walks.total() * (1 - ROUNDING) - walks.price() * (k - 1);
    }

    double floor() {
        return floor;
    }

    double price() {
        return price;
    }

    /** The least priced value of the rows after a position, that boundary's price left out. */
    double rest(int index) {
        return crossing.rest(index);
    }

    /** The highest priced value of k segments that cost no more than a ceiling. */
    double pricedLimit(double ceiling) {
        return (ceiling + priceOfK) * (1 + ROUNDING);
    }

    /** The indices of the positions that k segments may use without costing more than a ceiling. */
    int[] indicesUnder(double ceiling) {
        double limit = pricedLimit(ceiling);
        int last = positions.length - 1;
        return IntStream.rangeClosed(0, last)
                .filter(i -> i == 0 || i == last || crossing.through(i) <= limit)
                .toArray();
    }

    /** Those of some positions that k segments may use without costing more than a ceiling. */
    int[] under(double ceiling, int[] some) {
        double limit = pricedLimit(ceiling);
        return IntStream.of(some)
                .map(position -> Arrays.binarySearch(positions, position))
                .filter(i -> i >= 0 && crossing.through(i) <= limit)
                .map(i -> positions[i])
                .toArray();
    }

    int[] positionsAt(int[] indices) {
        return IntStream.of(indices).map(i -> positions[i]).toArray();
    }

    /** Up to about this many positions with the lowest bounds. */
    int[] mostPromising(int count) {
        int inner = positions.length - 2;
        if (inner <= count) {
            return positions;
        }
        double[] sample = new double[Math.min(inner, SAMPLES)];
        Arrays.setAll(sample, s -> crossing.through(1 + (int) ((long) inner * s / sample.length)));
        Arrays.sort(sample);
        double limit = sample[(int) ((long) sample.length * count / inner)];
        return positionsAt(IntStream.rangeClosed(1, inner)
                .filter(i -> crossing.through(i) < limit)
                .toArray());
    }
}
