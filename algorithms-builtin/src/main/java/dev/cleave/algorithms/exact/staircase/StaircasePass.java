package dev.cleave.algorithms.exact.staircase;

import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.exact.tree.CandidateTree;
import dev.cleave.algorithms.support.Reach;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.internal.heap.Heap;
import java.util.Arrays;

/** One walk over all k layers, which builds each boundary's steps inside its windows. */
final class StaircasePass {

    private final SearchContext context;
    private final Certificate certificate;
    private final Direction direction;
    private final double rise;
    private final int n;
    private final Steps[] layers;

    /** {@code windows[l]} holds where the l-th boundary of this walk may lie, and the least cost of the rest. */
    StaircasePass(SearchContext context, Certificate certificate, Direction direction, double rise, Steps[] windows) {
        this.context = context;
        this.certificate = certificate;
        this.direction = direction;
        this.rise = rise;
        this.n = context.length();
        this.layers = new Steps[windows.length];
        layers[0] = Steps.free(0, 0);
        double steps = 0;
        for (int l = 1; l < layers.length; l++) {
            layers[l] = extend(layers[l - 1], windows[l]);
            steps += layers[l].size();
            Heap.require(steps * Steps.BYTES_PER_STEP / 2, "the table of the search", "allow a larger epsilon");
        }
    }

    /** A lower bound on every live segmentation; infinite if none is left. */
    double total() {
        Steps last = layers[layers.length - 1];
        return last.size() == 0 ? Double.POSITIVE_INFINITY : last.value(0);
    }

    /** The boundaries behind a finite {@link #total()}, rising, with repeats for empty segments. */
    int[] boundaries() {
        int[] boundaries = new int[layers.length];
        for (int l = layers.length - 1, step = 0; l >= 0; step = layers[l--].source(step)) {
            boundaries[direction.index(l, layers.length)] = position(layers[l].last(step));
        }
        return boundaries;
    }

    /** The windows of the opposite walk. */
    Steps[] windows() {
        Steps[] windows = new Steps[layers.length];
        Arrays.setAll(windows, l -> layers[layers.length - 1 - l].mirrored(n));
        return windows;
    }

    private Steps extend(Steps sources, Steps windows) {
        Steps steps = new Steps();
        CandidateTree tree = new CandidateTree(context, direction, sources.size());
        SegmentCost cost = context.cost(direction);
        SegmentCost byPlace = direction == Direction.FORWARD ? cost : (from, to) -> cost.cost(n - to, n - from);
        int place = sources.size() == 0 ? 0 : sources.first(0);
        int stride = 1;
        for (int window = 0; window < windows.size() && sources.size() > 0; ) {
            if (place > windows.last(window)) {
                window++;
                continue;
            }
            place = Math.max(place, windows.first(window));
            while (tree.size() < sources.size() && sources.last(tree.size()) < place) {
                tree.add(position(sources.last(tree.size())), sources.value(tree.size()));
            }
            double value = tree.minimum(position(place));
            int source = tree.winner();
            // A step that reaches this far needs only an empty segment. Later ones cost no less.
            if (tree.size() < sources.size() && sources.value(tree.size()) <= value) {
                source = tree.size();
                value = sources.value(source);
            }
            while (window < windows.size() && !certificate.keeps(value + windows.value(window))) {
                window++;
            }
            if (window == windows.size() || windows.first(window) > place) {
                continue;
            }
            int from = sources.last(source);
            double limit = (from < place ? byPlace.cost(from, place) : 0) + rise;
            int known = Math.max(from, place);
            int last = Reach.furthest(byPlace, from, known, windows.last(windows.size() - 1), limit, stride);
            steps.add(place, last, value, source);
            if (last == n) {
                break;
            }
            stride = (last - known) / 2;
            place = last + 1;
        }
        return steps;
    }

    private int position(int place) {
        return direction == Direction.FORWARD ? place : n - place;
    }
}
