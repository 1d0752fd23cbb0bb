package dev.cleave.algorithms.exact.refine;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.exact.tree.CandidateTree;
import java.util.Arrays;

/**
 * One walk of the k-segment dynamic program over cells. For each boundary and each of its live cells it gives a lower
 * bound on the cost of all the rows that the walk has passed before that cell.
 */
final class LayeredSweep {

    /** The first layers fill the memory of a dear cost, so their work counts as at least this share of the walk's. */
    private static final double LEAST_SHARE = 0.25;

    private final SearchContext context;
    private final Cells cells;
    private final int[][] live;
    private final Direction direction;
    /** The bound when the previous boundary of the walk is in another cell. */
    private final double[][] first;
    /** The bound when it is in the same cell, which then cannot be charged. */
    private final double[][] again;

    private final int[][] source;

    /**
     * {@code live[b]} lists, rising, the cells where boundary b may lie; boundaries 0 and k have one each. The walk
     * gives up if a number of its like would not fit the allowance.
     */
    LayeredSweep(SearchContext context, Cells cells, int[][] live, Direction direction, int walks) {
        this.context = context;
        this.cells = cells;
        this.live = live;
        this.direction = direction;
        this.first = new double[live.length][];
        this.again = new double[live.length][];
        this.source = new int[live.length][];
        int start = direction.index(0, live.length);
        first[start] = new double[] {0};
        again[start] = new double[] {Double.POSITIVE_INFINITY};
        double workBefore = context.work(direction);
        double states = Arrays.stream(live).mapToLong(layer -> layer.length).sum();
        double done = 1;
        for (int step = 1; step < live.length; step++) {
            int from = direction.index(step - 1, live.length);
            int to = direction.index(step, live.length);
            enterFromOtherCells(from, to);
            stayInCells(from, to);
            done += live[to].length;
            context.forecast(context.work(direction) - workBefore, Math.max(LEAST_SHARE, done / states), walks);
        }
    }

    /** A lower bound on every live segmentation. */
    double total() {
        return first[direction.index(live.length - 1, live.length)][0];
    }

    /** A lower bound on every live segmentation with this boundary in its i-th live cell. */
    double through(LayeredSweep opposite, int boundary, int i) {
        double before = first[boundary][i];
        double after = opposite.first[boundary][i];
        double alone = before + cells.charge(live[boundary][i]) + after;
        double afterShared = opposite.again[boundary][i];
        double shared = Math.min(again[boundary][i] + Math.min(after, afterShared), before + afterShared);
        return Math.min(alone, shared);
    }

    /** The cell of each boundary on the path that gives a forward walk's finite {@link #total()}. */
    int[] path() {
        int[] path = new int[live.length];
        int i = 0;
        boolean shared = false;
        for (int boundary = live.length - 1; boundary > 0; boundary--) {
            path[boundary] = live[boundary][i];
            i = shared ? Arrays.binarySearch(live[boundary - 1], path[boundary]) : source[boundary][i];
            double charge = shared ? 0 : cells.charge(live[boundary - 1][i]);
            shared = again[boundary - 1][i] < first[boundary - 1][i] + charge;
        }
        return path;
    }

    private void enterFromOtherCells(int from, int to) {
        int[] sources = live[from];
        int[] targets = live[to];
        first[to] = new double[targets.length];
        source[to] = new int[targets.length];
        CandidateTree tree = new CandidateTree(context, direction, sources.length);
        int minLength = context.minLength();
        for (int step = 0; step < targets.length; step++) {
            int t = direction.index(step, targets.length);
            while (tree.size() < sources.length) {
                int s = direction.index(tree.size(), sources.length);
                if (!cells.joins(sources[s], targets[t], direction, minLength)) {
                    break;
                }
                double leaving = Math.min(first[from][s] + cells.charge(sources[s]), again[from][s]);
                tree.add(cells.exit(sources[s], direction), leaving);
            }
            first[to][t] = tree.minimum(cells.entry(targets[t], direction));
            source[to][t] = direction.index(tree.winner(), sources.length);
        }
    }

    private void stayInCells(int from, int to) {
        int[] sources = live[from];
        int[] targets = live[to];
        again[to] = new double[targets.length];
        int s = 0;
        for (int t = 0; t < targets.length; t++) {
            while (s < sources.length && sources[s] < targets[t]) {
                s++;
            }
            boolean fits =
                    s < sources.length && sources[s] == targets[t] && cells.width(targets[t]) > context.minLength();
            again[to][t] = fits ? Math.min(first[from][s], again[from][s]) : Double.POSITIVE_INFINITY;
        }
    }
}
