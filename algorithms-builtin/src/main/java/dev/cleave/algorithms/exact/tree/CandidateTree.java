package dev.cleave.algorithms.exact.tree;

import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;

/**
 * Answers the question at the heart of every exact dynamic program: over the candidates {@code a} added so far, what
 * is the least {@code value(a) + p(a, target)}?
 *
 * <p>Invariants:
 *
 * <ul>
 *   <li>Candidates are added in the order of the walk, and no target lies before a candidate or an earlier target.
 *   <li>Each candidate is an open leaf, in a closed {@link CandidateBlocks block}, waiting or asleep. A query opens the
 *       blocks whose bound beats the best leaf. They stay open until the next restart from the roots, since
 *       neighbouring targets need much the same ones, and two long bulk calls are far quicker than a descent.
 *   <li>New candidates wait, at no call, until the best total passes their value alone.
 *   <li>For a superadditive cost, whatever trails the winner by more than a margin at a restart goes to sleep under
 *       one bound, anchored at that target. If that bound ever beats the best leaf, the query restarts. The margin
 *       adapts so that restarts and the nodes awake cost about the same.
 * </ul>
 */
public final class CandidateTree {

    /** A block that only rounding sets apart from the best leaf is a tie. Opening ties would be quadratic. */
    private static final double TIE = 1 - 0x1p-51;

    /** The node number of the one bound that stands for all that is asleep. */
    private static final int SLEEPERS = -1;

    /** A restart comes at the latest when queries have made this many times its calls. */
    private static final int LONGEST_RUN = 4;

    /** A wake-up before queries have made this many times a restart's calls is too early. */
    private static final int SHORTEST_RUN = 1;

    /** A look at a waiting block is a load and a comparison, about half of a quick cost call. */
    private static final int LOOKS_PER_CALL = 2;

    /** Small, so that the margin hovers near its best value; four steps double it. */
    private static final double MARGIN_STEP = 1.2;

    private final DirectedCost cost;
    private final CandidateBlocks tree;
    private final double stretch;
    private final double allowance;
    private final boolean prunes;
    private final boolean sleeps;
    private final NodeList leaves = new NodeList();
    private final NodeList closed = new NodeList();
    private final NodeList opening = new NodeList();
    private final NodeList waiting = new NodeList();
    private int firstWaitingLeaf;
    private double leastWaitingLeaf = Double.POSITIVE_INFINITY;
    private int winner = -1;
    private double margin;
    private double firstMargin;
    private long looks;
    private long restartEnd;
    private long restartCalls;

    public CandidateTree(SearchContext context, Direction direction, int capacity) {
        this(context, direction, capacity, 0, 0);
    }

    /**
     * A tree that may miss near-ties, which would make it quadratic. A minimum is still some candidate's total, and is
     * at most {@code value(a) + (1 + slack) p(a, target) + allowance} for every candidate a.
     */
    public CandidateTree(SearchContext context, Direction direction, int capacity, double slack, double allowance) {
        this.stretch = 1 + slack;
        this.allowance = allowance;
        this.cost = new DirectedCost(context, direction, capacity);
        this.tree = new CandidateBlocks(context, cost, capacity);
        this.prunes = context.isMonotone();
        this.sleeps = context.isSuperadditive();
    }

    /** The number of candidates added. */
    public int size() {
        return tree.size();
    }

    public void add(int position, double value) {
        tree.add(position, value);
        leastWaitingLeaf = value < leastWaitingLeaf ? value : leastWaitingLeaf;
        if (prunes && tree.size() % CandidateBlocks.FAN == 0) {
            // The completed block stands in for its leaves.
            while (leaves.size > 0 && leaves.nodes[leaves.size - 1] >= tree.size() - CandidateBlocks.FAN) {
                leaves.size--;
            }
            forgetWaitingLeaves();
            tree.exposeNewestBlock(waiting);
        }
    }

    /** The least value plus cost, or infinity if there is no candidate with a finite value. */
    public double minimum(int target) {
        // A waiting block takes no call, but it is looked at.
        looks += waiting.size;
        long run = cost.calls() - restartEnd + looks / LOOKS_PER_CALL;
        if (prunes && run > LONGEST_RUN * restartCalls) {
            margin /= MARGIN_STEP;
            return restart(target);
        }
        double best = search(target, Double.POSITIVE_INFINITY);
        if (!Double.isNaN(best)) {
            return best;
        }
        margin = run < SHORTEST_RUN * restartCalls ? Math.max(margin * MARGIN_STEP, firstMargin) : margin;
        return restart(target);
    }

    /** Which candidate gave the last finite minimum, counting from 0 in the order of adding. */
    public int winner() {
        return winner;
    }

    private double restart(int target) {
        long start = cost.calls();
        leaves.size = 0;
        closed.size = 0;
        waiting.size = 0;
        forgetWaitingLeaves();
        tree.exposeRoots(leaves, closed);
        double best = search(target, winner < 0 ? Double.POSITIVE_INFINITY : tree.total(winner, target));
        if (sleeps && best < Double.POSITIVE_INFINITY) {
            double asleep = Math.min(leaves.removeAbove(best + margin), closed.removeAbove(best + margin));
            firstMargin = margin > 0 || asleep == Double.POSITIVE_INFINITY ? 0 : asleep - best;
            closed.add(SLEEPERS, target, asleep);
        }
        looks = 0;
        restartEnd = cost.calls();
        restartCalls = restartEnd - start;
        return best;
    }

    /** The best of the nodes awake and an incumbent, or NaN if a sleeper may be better. */
    private double search(int target, double incumbent) {
        double best = bestLeaf(0, target, incumbent);
        if (leastWaitingLeaf < best) {
            int firstLeaf = leaves.size;
            tree.exposeLeaves(firstWaitingLeaf, leaves);
            forgetWaitingLeaves();
            best = bestLeaf(firstLeaf, target, best);
        }
        for (int i = waiting.size - 1; i >= 0; i--) {
            if (waiting.values[i] < best) {
                closed.add(waiting.nodes[i], waiting.anchors[i], waiting.values[i]);
                waiting.remove(i);
            }
        }
        int scored = 0;
        while (scored < closed.size) {
            cost.score(closed, scored, target);
            opening.size = 0;
            double threshold = best * TIE - allowance;
            for (int i = closed.size - 1; i >= scored; i--) {
                if (closed.values[i] + stretch * closed.costs[i] < threshold) {
                    if (closed.nodes[i] == SLEEPERS) {
                        return Double.NaN;
                    }
                    opening.add(closed.nodes[i], 0, 0);
                    closed.remove(i);
                }
            }
            scored = closed.size;
            int firstLeaf = leaves.size;
            for (int i = 0; i < opening.size; i++) {
                tree.exposeChildren(opening.nodes[i], leaves, closed);
            }
            best = bestLeaf(firstLeaf, target, best);
        }
        return best;
    }

    private double bestLeaf(int first, int target, double incumbent) {
        cost.score(leaves, first, target);
        double[] values = leaves.values;
        double[] costs = leaves.costs;
        double best = incumbent;
        int bestIndex = -1;
        for (int i = first, size = leaves.size; i < size; i++) {
            double total = values[i] + costs[i];
            if (total < best) {
                best = total;
                bestIndex = i;
            }
        }
        if (bestIndex >= 0) {
            winner = leaves.nodes[bestIndex];
        }
        return best;
    }

    private void forgetWaitingLeaves() {
        firstWaitingLeaf = tree.size();
        leastWaitingLeaf = Double.POSITIVE_INFINITY;
    }
}
