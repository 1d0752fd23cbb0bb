package dev.cleave.penalties.sums;

import dev.cleave.penalties.arithmetic.Divergence;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.threads.Lazy;

/**
 * The total divergence of a range from its mean, from nothing but its own rows: a tree of merged moments over blocks,
 * and the loose rows at both ends. It is right whatever lies outside the range, and takes O(log n). The tree is built
 * on first need, at 2 bytes a row.
 *
 * <p>Two passes find the double nearest the mean and a third sums the losses about it. No value is nearer the mean than
 * that, so the last subtraction cancels at most one bit.
 */
public final class MergedDeviance {

    /** Reading so many rows takes about as long as the walk up the tree. */
    private static final int BLOCK = 32;

    // A node: a centre near its mean, then weight, sum and loss about that centre.
    private static final int WEIGHT = 1;
    private static final int SUM = 2;
    private static final int LOSS = 3;
    private static final int NODE = 4;
    private static final double[] NO_NODES = {};

    private final Column column;
    private final Divergence divergence;
    private final int blocks;
    private final Lazy<double[]> tree = new Lazy<>(this::build);

    public MergedDeviance(Column column, Divergence divergence) {
        this.column = column;
        this.divergence = divergence;
        this.blocks = column.size() / BLOCK;
    }

    public double of(int from, int to) {
        if (column.isConstant(from, to)) {
            return 0;
        }
        double[] nodes = nodesFor(from, to);
        double weight = moment(nodes, from, to, 0, WEIGHT);
        double centre = mean(nodes, from, to, weight);
        double offset = moment(nodes, from, to, centre, SUM) / weight;
        return Math.max(0, moment(nodes, from, to, centre, LOSS) - weight * divergence.nearby(centre, offset));
    }

    public double weight(int from, int to) {
        return moment(nodesFor(from, to), from, to, 0, WEIGHT);
    }

    private double mean(double[] nodes, int from, int to, double weight) {
        double rough = moment(nodes, from, to, 0, SUM) / weight;
        return rough + moment(nodes, from, to, rough, SUM) / weight;
    }

    private double[] nodesFor(int from, int to) {
        return to - from < 2 * BLOCK ? NO_NODES : tree.get();
    }

    private double moment(double[] nodes, int from, int to, double centre, int which) {
        if (which == WEIGHT && !column.isWeighted()) {
            return to - from;
        }
        if (nodes.length == 0) {
            return ofRows(from, to, centre, which);
        }
        int left = (from + BLOCK - 1) / BLOCK;
        int right = to / BLOCK;
        double total = ofRows(from, left * BLOCK, centre, which) + ofRows(right * BLOCK, to, centre, which);
        for (left += blocks, right += blocks; left < right; left >>= 1, right >>= 1) {
            if ((left & 1) == 1) {
                total += ofNode(nodes, left++, centre, which);
            }
            if ((right & 1) == 1) {
                total += ofNode(nodes, --right, centre, which);
            }
        }
        return total;
    }

    private double ofRows(int from, int to, double centre, int which) {
        double total = 0;
        for (int row = from; row < to; row++) {
            double x = column.value(row);
            total += column.weight(row) * (which == WEIGHT ? 1 : which == SUM ? x - centre : divergence.of(x, centre));
        }
        return total;
    }

    private double ofNode(double[] nodes, int node, double centre, int which) {
        int at = node * NODE;
        return switch (which) {
            case WEIGHT -> nodes[at + WEIGHT];
            case SUM -> nodes[at + SUM] + nodes[at + WEIGHT] * (nodes[at] - centre);
            default ->
                nodes[at + LOSS]
                        + nodes[at + WEIGHT] * divergence.of(nodes[at], centre)
                        + divergence.slope(nodes[at], centre, nodes[at + SUM]);
        };
    }

    private double[] build() {
        double[] nodes = new double[2 * blocks * NODE];
        for (int block = 0; block < blocks; block++) {
            int from = block * BLOCK;
            int at = (blocks + block) * NODE;
            nodes[at + WEIGHT] = ofRows(from, from + BLOCK, 0, WEIGHT);
            nodes[at] = mean(NO_NODES, from, from + BLOCK, nodes[at + WEIGHT]);
            nodes[at + SUM] = ofRows(from, from + BLOCK, nodes[at], SUM);
            nodes[at + LOSS] = ofRows(from, from + BLOCK, nodes[at], LOSS);
        }
        for (int node = blocks - 1; node > 0; node--) {
            int at = node * NODE;
            double weight = ofChildren(nodes, node, 0, WEIGHT);
            double rough = ofChildren(nodes, node, 0, SUM) / weight;
            nodes[at] = rough + ofChildren(nodes, node, rough, SUM) / weight;
            nodes[at + WEIGHT] = weight;
            nodes[at + SUM] = ofChildren(nodes, node, nodes[at], SUM);
            nodes[at + LOSS] = ofChildren(nodes, node, nodes[at], LOSS);
        }
        return nodes;
    }

    private double ofChildren(double[] nodes, int node, double centre, int which) {
        return ofNode(nodes, 2 * node, centre, which) + ofNode(nodes, 2 * node + 1, centre, which);
    }
}
