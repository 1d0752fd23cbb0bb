package dev.cleave.algorithms.exact.tree;

import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.api.SegmentCost;

/** Calls the cost for one walk, whichever way it goes, and counts the calls. For one thread. */
final class DirectedCost {

    private final SegmentCost cost;
    private final boolean forward;
    private long calls;

    DirectedCost(SearchContext context, Direction direction, int positions) {
        this.cost = context.cost(direction, positions);
        this.forward = direction == Direction.FORWARD;
    }

    /** The cost of the rows between a position and a later one of the walk. */
    double cost(int anchor, int target) {
        calls++;
        return forward ? cost.cost(anchor, target) : cost.cost(target, anchor);
    }

    /** Fills in the costs of a list's nodes from an index on. */
    void score(NodeList list, int first, int target) {
        if (first == list.size) {
            return;
        }
        calls += list.size - first;
        if (forward) {
            cost.costsEndingAt(list.anchors, first, list.size, target, list.costs);
        } else {
            cost.costsStartingAt(list.anchors, first, list.size, target, list.costs);
        }
    }

    long calls() {
        return calls;
    }
}
