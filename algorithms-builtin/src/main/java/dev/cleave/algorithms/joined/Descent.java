package dev.cleave.algorithms.joined;

import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.support.Positions;
import java.util.function.DoubleFunction;

/**
 * Finds a good answer, and proves nothing. It runs the dynamic program on a few positions at a time: a grid, on which
 * knots can move far, and then ever narrower windows around the knots, in which all move at once.
 */
final class Descent {

    /** On the grid a knot may pass this many others. Two let the pair of knots that make a jump move elsewhere. */
    private static final int BAND = 3;

    /** A window has this many positions on each side, and the next one's are this many times closer. */
    private static final int SIDE = 3;

    /** Gains below this share of the cost are not worth another pass of the same kind. */
    private static final double WORTHWHILE = 1e-7;

    /** On a smooth series knots would creep for very long. */
    private static final int MOST_REPEATS = 8;

    private final SearchContext context;
    private final Certificate certificate;
    private final DoubleFunction<Frontier> frontiers;
    private final int[] jumps;

    /** Tries knots on both sides of each of the {@code unjoined} boundaries too, since a jump takes two. */
    Descent(SearchContext context, Certificate certificate, DoubleFunction<Frontier> frontiers, int[] unjoined) {
        this.context = context;
        this.certificate = certificate;
        this.frontiers = frontiers;
        int[] before = unjoined.clone();
        for (int i = 1; i < before.length; i++) {
            before[i] -= context.minLength();
        }
        this.jumps = Positions.union(unjoined, before);
    }

    /** Descends for as long as a grid with some parts in each segment leads anywhere. */
    void run(int parts) {
        for (int round = 0; round < MOST_REPEATS && !certificate.isSettled(); round++) {
            if (!improve(grid(parts)) && round > 0) {
                return;
            }
            narrow();
        }
    }

    private void narrow() {
        double share = 1.0 / (SIDE * SIDE);
        for (boolean finest = false; !finest; share /= SIDE) {
            int repeats = 0;
            do {
                repeats++;
            } while (improve(windows(share)) && repeats < MOST_REPEATS);
            int[] knots = certificate.boundaries();
            finest = true;
            for (int i = 1; i < knots.length - 1; i++) {
                finest &= stride(knots, i, share) == 1;
            }
        }
    }

    private int[][] grid(int parts) {
        int[] knots = certificate.boundaries();
        int last = knots.length - 1;
        int[][] cuts = new int[last][];
        for (int segment = 0; segment < last; segment++) {
            long rows = (long) knots[segment + 1] - knots[segment];
            cuts[segment] = new int[(int) Math.min(parts, rows)];
            for (int part = 0; part < cuts[segment].length; part++) {
                cuts[segment][part] = knots[segment] + (int) (rows * part / cuts[segment].length);
            }
        }
        int[] all = allowed(Positions.union(Positions.union(cuts), jumps));
        boolean priced = context.problem().changeCost().isPresent();
        int[][] layers = ends(priced ? 2 : last);
        for (int i = 1; i < layers.length - 1; i++) {
            layers[i] = priced
                    ? all
                    : Positions.between(all, knots[Math.max(0, i - BAND)], knots[Math.min(last, i + BAND)]);
        }
        return layers;
    }

    private int[][] windows(double share) {
        int[] knots = certificate.boundaries();
        int[][] layers = ends(knots.length - 1);
        for (int i = 1; i < knots.length - 1; i++) {
            int[] window = new int[2 * SIDE + 1];
            for (int step = -SIDE; step <= SIDE; step++) {
                window[SIDE + step] = knots[i] + step * stride(knots, i, share);
            }
            layers[i] = allowed(window);
        }
        return layers;
    }

    private static int stride(int[] knots, int i, double share) {
        return (int) Math.max(1, share * (knots[i + 1] - knots[i - 1]) / 2);
    }

    private int[][] ends(int segments) {
        int[][] layers = new int[segments + 1][];
        layers[0] = new int[] {0};
        layers[segments] = new int[] {context.length()};
        return layers;
    }

    private int[] allowed(int[] positions) {
        return Positions.between(positions, context.minLength(), context.length() - context.minLength());
    }

    private boolean improve(int[][] positions) {
        double before = certificate.upper();
        Knot end = Lattice.of(context, positions, before).solve(frontiers.apply(before), share -> {});
        if (end != null) {
            certificate.offer(end.best.boundaries());
        }
        return certificate.upper() < before * (1 - WORTHWHILE);
    }
}
