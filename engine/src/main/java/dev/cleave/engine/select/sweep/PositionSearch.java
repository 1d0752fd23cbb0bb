package dev.cleave.engine.select.sweep;

import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.measure.Model;
import java.util.Arrays;
import java.util.Optional;

/**
 * Chooses among some positions at a price. Where nearly all choices tie, as in a strict cycle, the exact search is
 * quadratic, so it has an allowance of calls, and past that segments are merged greedily.
 */
final class PositionSearch {

    /** Several times the usual. */
    private static final int CALLS_PER_POSITION = 100;

    /** Even a quadratic search may take this much work, some tens of milliseconds. */
    private static final double LEAST_WORK = 1e7;

    /** The searches of a sweep count as this many of its steps. */
    private static final int STEPS = 2;

    /** Breaks off a search. */
    private static final class OutOfCalls extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutOfCalls() {
            super(null, null, false, false);
        }
    }

    private final Model model;
    private final Segmenter priced;

    /** A search among this many positions has run out of calls, as those among more would. */
    private int tooMany = Integer.MAX_VALUE;

    /** What the searches of one sweep may still take, all together. */
    private double workLeft;

    PositionSearch(Model model, Segmenter priced) {
        this.workLeft = STEPS * Allowance.work(model);
        this.model = model;
        this.priced = priced;
    }

    /** Returns boundaries among the positions, of which the first is 0 and the last the number of rows. */
    int[] among(int[] positions, double price, Progress progress) {
        if (positions.length < tooMany) {
            double weight = model.cost().callWeight(model.rows() / (positions.length - 1));
            double usual = Math.max(LEAST_WORK / weight, (double) CALLS_PER_POSITION * positions.length);
            long calls = (long) Math.min(usual, workLeft / weight);
            CostAmong cost = new CostAmong(model.cost(), positions, calls);
            try {
                return solve(cost, price, 1, progress);
            } catch (OutOfCalls ties) {
                tooMany = positions.length;
            } finally {
                workLeft -= (calls - Math.max(0, cost.callsLeft)) * weight;
            }
        }
        return merged(positions, price);
    }

    /** Whether only greedy merging is left, for which the fewest positions are the quickest. */
    boolean isSpent() {
        return workLeft < model.cost().callWeight(model.rows());
    }

    /** Returns boundaries among all the rows of a short series. */
    int[] everywhere(double price, Progress progress) {
        Problem problem = Problem.ofChangeCost(model.cost(), model.rows(), price);
        if (problem.obeys(Law.SUPERADDITIVE)) {
            return priced.solve(problem.withMinLength(model.minLength()), Options.none(), progress)
                    .boundaries();
        }
        int[] everyRow = new int[model.rows() + 1];
        Arrays.setAll(everyRow, row -> row);
        return solve(new CostAmong(model.cost(), everyRow, Long.MAX_VALUE), price, model.minLength(), progress);
    }

    private int[] solve(CostAmong cost, double price, int minLength, Progress progress) {
        Problem problem = Problem.ofChangeCost(cost, cost.positions.length - 1, price);
        int[] boundaries = priced.solve(problem.withMinLength(minLength), Options.none(), progress)
                .boundaries();
        Arrays.setAll(boundaries, i -> cost.positions[boundaries[i]]);
        return boundaries;
    }

    /** Drops boundaries that gain less than the price, each time looking again at the one before. */
    private int[] merged(int[] positions, double price) {
        int[] kept = new int[positions.length];
        int count = 0;
        for (int position : positions) {
            while (count > 1 && model.gain(kept[count - 2], kept[count - 1], position) < price) {
                count--;
            }
            kept[count++] = position;
        }
        return Arrays.copyOf(kept, count);
    }

    /**
     * A cost on some positions only, for one thread. It claims to be superadditive even if it is not: the search is
     * then merely a heuristic, which is all that a trial needs, and not quadratic.
     */
    private static final class CostAmong implements SegmentCost {

        private final SegmentCost cost;
        private final int[] positions;
        private int[] rows = {};
        private long callsLeft;

        CostAmong(SegmentCost cost, int[] positions, long calls) {
            this.cost = cost;
            this.positions = positions;
            this.callsLeft = calls;
        }

        @Override
        public double cost(int from, int to) {
            spend(1);
            return cost.cost(positions[from], positions[to]);
        }

        @Override
        public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
            cost.costsEndingAt(rowsOf(starts, first, limit), first, limit, positions[to], costs);
        }

        @Override
        public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
            cost.costsStartingAt(rowsOf(ends, first, limit), first, limit, positions[from], costs);
        }

        private int[] rowsOf(int[] indices, int first, int limit) {
            spend(limit - first);
            if (rows.length < limit) {
                rows = new int[indices.length];
            }
            for (int i = first; i < limit; i++) {
                rows[i] = positions[indices[i]];
            }
            return rows;
        }

        private void spend(int calls) {
            callsLeft -= calls;
            if (callsLeft < 0) {
                throw new OutOfCalls();
            }
        }

        @Override
        public double callWeight(int length) {
            return cost.callWeight((int) Math.min(
                    Integer.MAX_VALUE, (long) length * positions[positions.length - 1] / (positions.length - 1)));
        }

        @Override
        public Optional<Law> law() {
            return Optional.of(Law.SUPERADDITIVE);
        }
    }
}
