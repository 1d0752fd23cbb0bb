package dev.cleave.algorithms.exact.priced;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.exact.tree.CandidateTree;
import dev.cleave.api.internal.heap.Heap;

/**
 * One walk of the dynamic program for cost plus a price per change. For each cell it gives a lower bound on all that
 * the walk has passed before a boundary there. Over single positions the bounds are the optima.
 */
public final class PricedSweep {

    /** 12 for a bound and its source, 14 in the tree, and 4 for the position. */
    private static final int BYTES_PER_CELL = 30;

    /** Often enough to catch a quadratic walk early, and too seldom to cost anything. */
    private static final int STEPS_PER_FORECAST = 1 << 10;

    /** A walk that is not the whole search is one of several. */
    private static final int WALKS = 2;

    /** The envelope reads every row, which takes about this many times less than the tree spends on a position. */
    private static final int ROWS_PER_POINT = 4;

    private final Cells cells;
    private final double price;
    private final int minLength;
    private final double[] reaching;
    private final int[] source;

    public PricedSweep(SearchContext context, Cells cells, double price, Direction direction) {
        this(context, cells, price, direction, 0);
    }

    /** A walk that is quick even among near-ties. Its values may be too high; see {@link #withoutSlack}. */
    public PricedSweep(SearchContext context, Cells cells, double price, Direction direction, double slack) {
        int size = cells.size();
        Heap.require((double) BYTES_PER_CELL * size, "the table of the priced search", "use fewer rows");
        this.cells = cells;
        this.price = price;
        this.minLength = context.minLength();
        this.reaching = new double[size];
        this.source = new int[size];
        boolean dense = cells.arePoints() && (long) size * ROWS_PER_POINT > rows();
        if (!(dense && walksByLevel(context, direction))) {
            walkByTree(context, direction, slack);
        }
    }

    private boolean walksByLevel(SearchContext context, Direction direction) {
        LevelEnvelope envelope = LevelEnvelope.of(context, direction, price).orElse(null);
        if (envelope == null) {
            return false;
        }
        int size = cells.size();
        for (int step = 1, from = direction.index(0, size); step < size; step++) {
            int target = direction.index(step, size);
            reaching[target] = envelope.advance(from, step == 1 ? 0 : reaching[from] + price, cells.low(target));
            source[target] = envelope.winner();
            if (Double.isNaN(reaching[target])) {
                return false;
            }
            from = target;
        }
        return true;
    }

    private void walkByTree(SearchContext context, Direction direction, double slack) {
        int size = cells.size();
        CandidateTree tree = new CandidateTree(context, direction, size, slack, slack * price);
        double workBefore = context.work(direction);
        boolean alone = context.problem().changeCost().isPresent() && cells.arePoints();
        for (int step = 1; step < size; step++) {
            int target = direction.index(step, size);
            for (int from = direction.index(tree.size(), size);
                    cells.joins(from, target, direction, minLength);
                    from = direction.index(tree.size(), size)) {
                tree.add(cells.exit(from, direction), tree.size() == 0 ? 0 : reaching[from] + leastPayment(from));
            }
            reaching[target] = tree.minimum(cells.entry(target, direction));
            source[target] = direction.index(tree.winner(), size);
            if (step % STEPS_PER_FORECAST == 0) {
                double done = (double) step / size;
                if (alone && direction == Direction.FORWARD) {
                    context.reach(done);
                }
                context.forecast(
                        context.work(direction) - workBefore, done * rows() / context.length(), alone ? 1 : WALKS);
            }
        }
    }

    /** The least that the true value can be, if a walk with a slack found this one. The first segment pays no price. */
    public static double withoutSlack(double total, double price, double slack) {
        return (total - slack * price) / (1 + slack);
    }

    private int rows() {
        return cells.high(cells.size() - 1) - cells.low(0);
    }

    /** The cell before another on the walk's best way there. */
    int source(int cell) {
        return source[cell];
    }

    /** A lower bound on what the walk pays before a boundary in this cell, that boundary's price left out. */
    public double reaching(int cell) {
        return reaching[cell];
    }

    /** A forward walk's lower bound on every segmentation. */
    public double total() {
        return reaching[reaching.length - 1];
    }

    /** A lower bound on every segmentation with a boundary in this inner cell. */
    public double through(PricedSweep opposite, int cell) {
        return reaching[cell] + leastPayment(cell) + opposite.reaching[cell];
    }

    /** The cuts of the cells on the path that gives a forward walk's {@link #total()}. */
    public int[] boundaries() {
        int count = 0;
        for (int cell = source.length - 1; cell > 0; cell = source[cell]) {
            count++;
        }
        int[] boundaries = new int[count + 1];
        for (int cell = source.length - 1; cell > 0; cell = source[cell]) {
            boundaries[count--] = cells.cut(cell);
        }
        return boundaries;
    }

    /** How many prices the path that gives a forward walk's {@link #total()} pays. */
    public int changes() {
        int count = 0;
        for (int cell = source[source.length - 1]; cell > 0; cell = source[cell]) {
            count += cells.width(cell) > minLength && cells.charge(cell) > price ? 2 : 1;
        }
        return count;
    }

    /** The least that stopping in a cell costs: one boundary and the charge, or two boundaries. */
    private double leastPayment(int cell) {
        return price + (cells.width(cell) > minLength ? Math.min(price, cells.charge(cell)) : cells.charge(cell));
    }
}
