package dev.cleave.algorithms.joined;

import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.exact.tree.CandidateTree;
import dev.cleave.api.internal.heap.Heap;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The lattice for k segments: a layer of positions for each boundary. */
final class LayeredLattice implements Lattice {

    /** A bound from each side, and what is kept of the position and of one bound. */
    private static final int BYTES_PER_STATE = 28;

    private final SearchContext context;
    private final double cutoff;
    private final double bound;
    private final int[][] layers;

    /** For each position of each layer, the least that unjoined lines cost from there on. */
    private final double[][] rest;

    LayeredLattice(SearchContext context, int[][] positions, double cutoff) {
        long states = Arrays.stream(positions).mapToLong(layer -> layer.length).sum();
        Heap.require((double) BYTES_PER_STATE * states, "the table of joined lines", "lower k or raise epsilon");
        this.context = context;
        this.cutoff = cutoff;
        this.layers = new int[positions.length][];
        this.rest = new double[positions.length][];
        SearchContext.Both<double[][]> unjoined = context.bothWays(states, way -> walk(context, positions, way));
        this.bound = unjoined.backward()[0][0];
        for (int layer = 0; layer < layers.length; layer++) {
            int[] kept = new int[positions[layer].length];
            double[] after = unjoined.backward()[layer];
            int count = 0;
            for (int i = 0; i < kept.length; i++) {
                if (unjoined.forward()[layer][i] + after[i] < cutoff) {
                    kept[count] = positions[layer][i];
                    after[count++] = after[i];
                }
            }
            layers[layer] = Arrays.copyOf(kept, count);
            rest[layer] = after;
        }
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public double pairs(int[] likely) {
        return pairs(layers);
    }

    /** The number of segments from a position of one layer to a later one of the next. */
    static double pairs(int[][] layers) {
        double pairs = 0;
        for (int layer = 1; layer < layers.length; layer++) {
            for (int target : layers[layer]) {
                pairs += countBefore(layers[layer - 1], target);
            }
        }
        return pairs;
    }

    @Override
    public @Nullable Knot solve(Frontier frontier, DoubleConsumer shareDone) {
        double pairs = Math.max(1, pairs(layers));
        double done = 0;
        Sources sources = new Sources(context, frontier);
        sources.add(frontier.start(), 0);
        Knot last = null;
        for (int layer = 1; layer < layers.length; layer++) {
            Sources next = new Sources(context, frontier);
            last = null;
            for (int i = 0; i < layers[layer].length; i++) {
                last = sources.reach(layers[layer][i], cutoff - rest[layer][i]);
                if (last != null) {
                    next.add(last, 0);
                }
                done += countBefore(layers[layer - 1], layers[layer][i]);
                shareDone.accept(done / pairs);
            }
            sources = next;
        }
        return last;
    }

    private static int countBefore(int[] positions, int target) {
        int found = Arrays.binarySearch(positions, target);
        return found < 0 ? -found - 1 : found;
    }

    /** The least cost of unjoined lines over all that a walk has passed, for each position of each layer. */
    private static double[][] walk(SearchContext context, int[][] positions, Direction direction) {
        double[][] least = new double[positions.length][];
        least[direction.index(0, positions.length)] = new double[] {0};
        for (int step = 1; step < positions.length; step++) {
            int from = direction.index(step - 1, positions.length);
            int to = direction.index(step, positions.length);
            int[] sources = positions[from];
            least[to] = new double[positions[to].length];
            CandidateTree tree = new CandidateTree(context, direction, sources.length);
            for (int i = 0; i < least[to].length; i++) {
                int target = direction.index(i, least[to].length);
                while (tree.size() < sources.length) {
                    int source = direction.index(tree.size(), sources.length);
                    if (direction.distance(sources[source], positions[to][target]) < context.minLength()) {
                        break;
                    }
                    tree.add(sources[source], least[from][source]);
                }
                least[to][target] = tree.minimum(positions[to][target]);
            }
        }
        return least;
    }
}
