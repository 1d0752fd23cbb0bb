package dev.cleave.algorithms.exact.bellman;

import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.exact.tree.CandidateTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Bellman's dynamic program for the least total cost, with boundaries confined to a list of positions. */
public final class PositionDp {

    /** Tells which partial segmentations are worth extending. */
    public interface StateFilter {
        /** Whether a boundary at this index, after this many segments of this total cost, can be in an answer. */
        boolean admits(int index, int segments, double total);

        /** Whether the segment that reaches this index may be better ended later. */
        boolean allowsLonger(int index, int segments, double total);
    }

    /** The best ways to end some segments: at which indices, at what cost, after which entry of the last layer. */
    private record Layer(int[] indices, double[] totals, int[] previous) {}

    /** An entry in each array of a {@link Layer}. */
    public static final int BYTES_PER_STATE = 2 * Integer.BYTES + Double.BYTES;

    private static final StateFilter ANYWHERE = new StateFilter() {
        @Override
        public boolean admits(int index, int segments, double total) {
            return total < Double.POSITIVE_INFINITY;
        }

        @Override
        public boolean allowsLonger(int index, int segments, double total) {
            return true;
        }
    };

    private final SearchContext context;
    private final int[] positions;
    private final StateFilter filter;
    private final List<Layer> layers = new ArrayList<>();
    private final Layer scratch;

    /** A program that keeps every state. The positions rise strictly. */
    public PositionDp(SearchContext context, int[] positions) {
        this(context, positions, ANYWHERE);
    }

    public PositionDp(SearchContext context, int[] positions, StateFilter filter) {
        this.context = context;
        this.positions = positions;
        this.filter = filter;
        this.scratch = new Layer(new int[positions.length], new double[positions.length], new int[positions.length]);
        layers.add(new Layer(new int[] {0}, new double[] {0}, new int[] {-1}));
    }

    /** The memory of so many layers that keep every state. */
    public static double bytes(double positions, int layers) {
        return (layers + 2.0) * positions * BYTES_PER_STATE;
    }

    /** Adds a segment, leaving room for a number of later ones, and returns how many places it may end at. */
    public int addLayer(int segmentsAfter) {
        int last = positions[positions.length - 1] - segmentsAfter * context.minLength();
        Layer layer = extend(0, last);
        layers.add(layer);
        return layer.indices.length;
    }

    /** Adds the last segment, and returns the best boundaries if the positions allow any. */
    public Optional<int[]> finish() {
        Layer layer = extend(positions.length - 1, Integer.MAX_VALUE);
        layers.add(layer);
        return layer.indices.length == 0 ? Optional.empty() : Optional.of(trace(layers.size() - 1, 0));
    }

    /** The cost of one entry of a layer. */
    double total(int segments, int entry) {
        return layers.get(segments).totals[entry];
    }

    /** The boundaries behind one entry of a layer. */
    int[] trace(int segments, int entry) {
        int[] boundaries = new int[segments + 1];
        int at = entry;
        for (int l = segments; l >= 0; l--) {
            boundaries[l] = positions[layers.get(l).indices[at]];
            at = layers.get(l).previous[at];
        }
        return boundaries;
    }

    private Layer extend(int firstIndex, int lastPosition) {
        int segments = layers.size();
        Layer sources = layers.get(segments - 1);
        int sourceCount = sources.indices.length;
        CandidateTree tree = new CandidateTree(context, Direction.FORWARD, sourceCount);
        int minLength = context.minLength();
        long last = lastPosition;
        int count = 0;
        int index = sourceCount == 0 ? positions.length : Math.max(firstIndex, sources.indices[0] + 1);
        for (; index < positions.length && positions[index] <= last; index++) {
            int target = positions[index];
            while (tree.size() < sourceCount && target - positions[sources.indices[tree.size()]] >= minLength) {
                tree.add(positions[sources.indices[tree.size()]], sources.totals[tree.size()]);
            }
            double total = tree.minimum(target);
            if (filter.admits(index, segments, total)) {
                scratch.indices[count] = index;
                scratch.totals[count] = total;
                scratch.previous[count++] = tree.winner();
            } else if (tree.size() == sourceCount && !filter.allowsLonger(index, segments, total)) {
                // The filter knows only continuations of at least the minimum length.
                last = Math.min(last, (long) target + minLength - 1);
            }
        }
        return new Layer(
                Arrays.copyOf(scratch.indices, count),
                Arrays.copyOf(scratch.totals, count),
                Arrays.copyOf(scratch.previous, count));
    }
}
