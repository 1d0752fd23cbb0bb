package dev.cleave.algorithms.exact.lagrangian;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.priced.PricedSweep;
import dev.cleave.algorithms.exact.search.SearchContext;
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

    private final SearchContext context;
    private final int[] positions;
    private final double price;
    private final double priceOfK;
    private final SearchContext.Both<PricedSweep> sweeps;

    LagrangianBound(SearchContext context, int[] positions, double price) {
        this.context = context;
        this.positions = positions;
        this.price = price;
        this.priceOfK = price * (context.problem().segmentCount() - 1);
        Cells points = Cells.points(positions);
        this.sweeps = context.bothWays(positions.length, way -> new PricedSweep(context, points, price, way));
    }

    double price() {
        return price;
    }

    /** The priced optimum. */
    PricedPath path() {
        int[] boundaries = sweeps.forward().boundaries();
        return new PricedPath(boundaries, context.total(boundaries));
    }

    /** A lower bound on all k-segmentations. */
    double floor() {
        return sweeps.forward().total() * (1 - ROUNDING) - priceOfK;
    }

    /** The least priced value of the rows after a position, that boundary's price left out. */
    double rest(int index) {
        return sweeps.backward().reaching(index);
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
                .filter(i -> i == 0 || i == last || through(i) <= limit)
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
        Arrays.setAll(sample, s -> through(1 + (int) ((long) inner * s / sample.length)));
        Arrays.sort(sample);
        double limit = sample[(int) ((long) sample.length * count / inner)];
        return positionsAt(
                IntStream.rangeClosed(1, inner).filter(i -> through(i) < limit).toArray());
    }

    private double through(int index) {
        return sweeps.forward().through(sweeps.backward(), index);
    }
}
