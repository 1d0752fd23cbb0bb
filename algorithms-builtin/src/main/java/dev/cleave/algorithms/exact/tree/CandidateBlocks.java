package dev.cleave.algorithms.exact.tree;

import dev.cleave.algorithms.exact.search.SearchContext;

/**
 * The candidates of a {@link CandidateTree}, and a lower bound for each complete run of 8^level of them.
 *
 * <p>A block has an anchor {@code h}, at first its last position. Its value is the least {@code value(a) + p(a, h)} for
 * a superadditive cost and the least {@code value(a)} for a monotone one. Either way {@code value + p(h, target)} is a
 * lower bound for the whole block at every later target. A cost without a law gets no blocks.
 */
final class CandidateBlocks {

    /** Eight children fill a bulk call, while an opened block adds few nodes that cannot win. */
    private static final int FAN_BITS = 3;

    static final int FAN = 1 << FAN_BITS;

    /** A block's node number is its index followed by this many bits of its level. */
    private static final int LEVEL_BITS = 4;

    private final DirectedCost cost;
    private final boolean superadditive;
    private final int[][] anchors;
    private final double[][] values;
    private int size;

    CandidateBlocks(SearchContext context, DirectedCost cost, int capacity) {
        this.cost = cost;
        this.superadditive = context.isSuperadditive();
        int levels = context.isMonotone() ? (31 - Integer.numberOfLeadingZeros(capacity | 1)) / FAN_BITS + 1 : 1;
        this.anchors = new int[levels][];
        this.values = new double[levels][];
        for (int level = 0; level < levels; level++) {
            anchors[level] = new int[capacity >> (FAN_BITS * level)];
            values[level] = new double[anchors[level].length];
        }
    }

    int size() {
        return size;
    }

    void add(int position, double value) {
        anchors[0][size] = position;
        values[0][size++] = value;
        for (int level = 1, count = size; level < anchors.length && count % FAN == 0; level++) {
            count /= FAN;
            anchors[level][count - 1] = position;
            // The last child has the same anchor, so its value needs no call.
            int last = count * FAN - 1;
            values[level][count - 1] = least(level - 1, last + 1 - FAN, last, position, values[level - 1][last]);
        }
        if (superadditive && size % FAN == 0) {
            reviewBlocks();
        }
    }

    /** Looks at each block once more, when about as many candidates have followed it as it holds. */
    private void reviewBlocks() {
        for (int level = 1; level < anchors.length; level++) {
            int span = 1 << (FAN_BITS * level);
            int lag = Math.max(FAN, span / 2);
            int end = size - 2 * lag;
            if (end > 0 && (end & (span - 1)) == 0) {
                review(level, end / span - 1, anchors[0][end + lag - 1]);
            }
        }
    }

    /**
     * A block that trails the newest candidate will always do so. For another, a later anchor may be better: a bound
     * loses what a cut at its anchor gains, which is much where the last candidates fit their few rows by chance.
     */
    private void review(int level, int block, int later) {
        int now = anchors[0][size - 1];
        double bound = values[level][block] + cost.cost(anchors[level][block], now);
        if (bound > values[0][size - 1]) {
            values[level][block] = Double.POSITIVE_INFINITY;
            return;
        }
        double value = least(level - 1, block * FAN, block * FAN + FAN, later, Double.POSITIVE_INFINITY);
        if (value + cost.cost(later, now) > bound) {
            values[level][block] = value;
            anchors[level][block] = later;
        }
    }

    /** A candidate's value plus its cost to a target. */
    double total(int candidate, int target) {
        return values[0][candidate] + cost.cost(anchors[0][candidate], target);
    }

    /** Lists the fewest nodes that cover all the candidates. */
    void exposeRoots(NodeList leaves, NodeList blocks) {
        for (int level = 0, count = size; count > 0; level++, count /= FAN) {
            expose(level, count - count % FAN, count, level == 0 ? leaves : blocks);
        }
    }

    void exposeChildren(int node, NodeList leaves, NodeList blocks) {
        int level = (node & ((1 << LEVEL_BITS) - 1)) - 1;
        int first = (node >>> LEVEL_BITS) * FAN;
        expose(level, first, first + FAN, level == 0 ? leaves : blocks);
    }

    /** Lists the candidates from an index on. */
    void exposeLeaves(int first, NodeList leaves) {
        expose(0, first, size, leaves);
    }

    void exposeNewestBlock(NodeList blocks) {
        expose(1, size / FAN - 1, size / FAN, blocks);
    }

    private void expose(int level, int first, int limit, NodeList list) {
        int[] levelAnchors = anchors[level];
        double[] levelValues = values[level];
        for (int i = first; i < limit; i++) {
            if (levelValues[i] < Double.POSITIVE_INFINITY) {
                list.add(level == 0 ? i : (i << LEVEL_BITS) | level, levelAnchors[i], levelValues[i]);
            }
        }
    }

    /** The least of an incumbent and what some nodes of a level give a block with this anchor. */
    private double least(int level, int first, int limit, int anchor, double incumbent) {
        double least = incumbent;
        for (int i = first; i < limit; i++) {
            double bound = values[level][i];
            if (superadditive && bound < least) {
                bound += cost.cost(anchors[level][i], anchor);
            }
            if (bound < least) {
                least = level == 0 || !superadditive ? bound : least(level - 1, i * FAN, i * FAN + FAN, anchor, least);
            }
        }
        return least;
    }
}
