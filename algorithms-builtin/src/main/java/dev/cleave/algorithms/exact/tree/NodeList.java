package dev.cleave.algorithms.exact.tree;

import java.util.Arrays;

/**
 * A list of nodes of a {@link CandidateTree}, laid out for the bulk cost methods. Node i promises at least {@code
 * values[i] + costs[i]}, where the cost is that of the segment from its anchor to the current target.
 */
final class NodeList {

    int[] nodes = new int[64];
    int[] anchors = new int[64];
    double[] values = new double[64];
    double[] costs = new double[64];
    int size;

    void add(int node, int anchor, double value) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            anchors = Arrays.copyOf(anchors, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            costs = Arrays.copyOf(costs, 2 * size);
        }
        nodes[size] = node;
        anchors[size] = anchor;
        values[size++] = value;
    }

    /** Removes a node; the last one takes its place. */
    void remove(int index) {
        size--;
        nodes[index] = nodes[size];
        anchors[index] = anchors[size];
        values[index] = values[size];
        costs[index] = costs[size];
    }

    /** Removes the nodes whose bound is above a limit, and returns the least such bound. */
    double removeAbove(double limit) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = size - 1; i >= 0; i--) {
            double bound = bound(i);
            if (bound > limit) {
                least = bound < least ? bound : least;
                remove(i);
            }
        }
        return least;
    }

    double bound(int index) {
        return values[index] + costs[index];
    }
}
