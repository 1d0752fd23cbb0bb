package dev.cleave.algorithms.exact.priced;

import static dev.cleave.algorithms.exact.search.Direction.BACKWARD;
import static dev.cleave.algorithms.exact.search.Direction.FORWARD;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.exact.tree.CandidateTree;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The priced optimum among some positions, by a walk from each end to the middle one, for a superadditive cost.
 *
 * <p>The two walks run at the same time. Each knows the best way between its own end and every position of its half, so
 * the other can go on into that half and pass over the positions that no good segmentation uses.
 */
public final class HalfWalks {

    private final SearchContext context;
    private final int[] positions;
    private final double price;
    private final int middle;
    private final SearchContext.Both<PricedSweep> sweeps;

    // The best segmentation, as the indices of its segment that holds the middle.
    private double total = Double.POSITIVE_INFINITY;
    private int bridgeStart;
    private int bridgeEnd;

    public HalfWalks(SearchContext context, int[] positions, double price) {
        this.context = context;
        this.positions = positions;
        this.price = price;
        this.middle = positions.length / 2;
        this.sweeps = context.bothWays(positions.length, way -> {
            int[] half = way == FORWARD
                    ? Arrays.copyOf(positions, middle + 1)
                    : Arrays.copyOfRange(positions, middle, positions.length);
            return new PricedSweep(context, Cells.points(half), price, way);
        });
        join();
    }

    public int[] positions() {
        return positions;
    }

    public double price() {
        return price;
    }

    /** The least cost plus prices. */
    public double total() {
        return total;
    }

    public int[] boundaries() {
        IntStream before = IntStream.iterate(bridgeStart, i -> i > 0, i -> source(FORWARD, i));
        IntStream after = IntStream.iterate(bridgeEnd, i -> i < end(FORWARD), i -> source(BACKWARD, i));
        return IntStream.concat(IntStream.of(0, end(FORWARD)), IntStream.concat(before, after))
                .sorted()
                .map(i -> positions[i])
                .toArray();
    }

    /** Takes both walks on to the far ends, for the segmentations whose priced value is at most a limit. */
    public Crossing crossUnder(double limit) {
        double[] far = new double[positions.length];
        Arrays.fill(far, Double.POSITIVE_INFINITY);
        far[middle] = reaching(FORWARD, middle);
        context.bothWays(positions.length, way -> cross(way, limit, far));
        return new Crossing(far);
    }

    /** Values at each index: exact if a segmentation under the limit has a boundary there, and else too high. */
    public final class Crossing {
        private final double[] far;

        private Crossing(double[] far) {
            this.far = far;
        }

        /** The least priced value with a boundary at an index. */
        public double through(int index) {
            return far[index] + paid(index < middle ? FORWARD : BACKWARD, index);
        }

        /** The least priced value of the rows after an index, that boundary's price left out. */
        public double rest(int index) {
            return index < middle ? far[index] : reaching(BACKWARD, index);
        }
    }

    private void join() {
        // One of these is nearly always close to the best, which leaves few others to try.
        tryBridge(0, end(FORWARD));
        if (reaching(FORWARD, middle) + reaching(BACKWARD, middle) < Double.POSITIVE_INFINITY) {
            tryBridge(source(FORWARD, middle), middle);
            tryBridge(source(FORWARD, middle), middle == end(FORWARD) ? middle : source(BACKWARD, middle));
        }
        SearchContext.Both<int[]> near = context.bothWays(positions.length, way -> near(way, total));
        int[] starts = near.forward();
        CandidateTree tree = new CandidateTree(context, FORWARD, starts.length);
        int[] ends = near.backward();
        double workBefore = context.work(FORWARD);
        for (int step = 1; step <= ends.length; step++) {
            int end = ends[ends.length - step];
            context.forecast(context.work(FORWARD) - workBefore, (double) step / ends.length, 1);
            while (tree.size() < starts.length && joins(FORWARD, starts[tree.size()], end)) {
                tree.add(positions[starts[tree.size()]], paid(FORWARD, starts[tree.size()]));
            }
            if (tree.minimum(positions[end]) + paid(BACKWARD, end) < total) {
                tryBridge(starts[tree.winner()], end);
            }
        }
    }

    private void tryBridge(int start, int end) {
        double value = paid(FORWARD, start) + cost(FORWARD, start, end) + paid(BACKWARD, end);
        if (value < total) {
            total = value;
            bridgeStart = start;
            bridgeEnd = end;
        }
    }

    /** The indices in a walk's own half, in its order, from which a segment may pass the middle under a limit. */
    private int[] near(Direction way, double limit) {
        double room = limit - atMiddle(way.opposite());
        IntStream.Builder found = IntStream.builder();
        // A shorter segment's cost is a bound, and mostly spares the call.
        double shorter = 0;
        for (int i = middle; i >= 0 && i < positions.length; i -= way.step()) {
            if (paid(way, i) + shorter <= room) {
                shorter = cost(way, i, middle);
                if (paid(way, i) + shorter <= room) {
                    found.add(i);
                }
            }
        }
        int[] outwards = found.build().toArray();
        int[] inwards = new int[outwards.length];
        Arrays.setAll(inwards, i -> outwards[outwards.length - 1 - i]);
        return inwards;
    }

    /** Fills in what a walk pays up to each position past the middle that stays under the limit. */
    private double[] cross(Direction way, double limit, double[] far) {
        int[] near = near(way, limit);
        int[] starts = Arrays.copyOf(near, near.length + way.distance(middle, end(way)));
        int count = near.length;
        CandidateTree tree = new CandidateTree(context, way, starts.length);
        double workBefore = context.work(way);
        // The walk pays at least this much up to the anchor, and the cost from there on top.
        int anchor = middle;
        double atAnchor = atMiddle(way);
        double shorter = 0;
        for (int i = middle + way.step(); i >= 0 && i < positions.length; i += way.step()) {
            double room = limit - paid(way.opposite(), i);
            shorter = atAnchor + shorter > room ? shorter : cost(way, anchor, i);
            if (atAnchor + shorter > room) {
                continue;
            }
            while (tree.size() < count && joins(way, starts[tree.size()], i)) {
                int start = starts[tree.size()];
                tree.add(positions[start], tree.size() < near.length ? paid(way, start) : far[start] + price);
            }
            context.forecast(context.work(way) - workBefore, (double) Math.abs(i - middle) / positions.length, 1);
            double least = tree.minimum(positions[i]);
            anchor = i;
            atAnchor = tree.size() == count ? least : 0;
            shorter = 0;
            if (least <= room) {
                far[i] = least;
                starts[count++] = i;
            }
        }
        return far;
    }

    /** The least that a walk pays up to the middle, where its last segment may still be too short. */
    private double atMiddle(Direction way) {
        double least = reaching(way, middle);
        for (int i = middle; i >= 0 && i < positions.length && !joins(way, i, middle); i -= way.step()) {
            least = Math.min(least, paid(way, i));
        }
        return least;
    }

    /** What a walk has paid once it leaves an index of its own half. */
    private double paid(Direction way, int index) {
        return index == end(way.opposite()) ? 0 : reaching(way, index) + price;
    }

    private double reaching(Direction way, int index) {
        return way == FORWARD
                ? sweeps.forward().reaching(index)
                : sweeps.backward().reaching(index - middle);
    }

    private int source(Direction way, int index) {
        return way == FORWARD
                ? sweeps.forward().source(index)
                : sweeps.backward().source(index - middle) + middle;
    }

    /** The index at which a whole walk would end. */
    private int end(Direction way) {
        return way == FORWARD ? positions.length - 1 : 0;
    }

    private boolean joins(Direction way, int earlier, int later) {
        return way.distance(positions[earlier], positions[later]) >= context.minLength();
    }

    private double cost(Direction way, int one, int other) {
        return context.cost(way, positions.length)
                .cost(positions[Math.min(one, other)], positions[Math.max(one, other)]);
    }
}
