package dev.cleave.algorithms.testing;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Costs made from other costs or from a formula. */
public final class Costs {

    private Costs() {}

    /** The same values under another declared law, or none. It rejects a backward range, as a real cost might. */
    public static SegmentCost declaring(Optional<Law> law, SegmentCost cost) {
        return new SegmentCost() {
            @Override
            public double cost(int from, int to) {
                requireForward(from, to);
                return cost.cost(from, to);
            }

            @Override
            public Optional<Law> law() {
                return law;
            }
        };
    }

    /** The same values and law, with a declared weight for each length, and perhaps with runs that stay whole. */
    public static SegmentCost hinting(IntToDoubleFunction weight, boolean wholeRuns, SegmentCost cost) {
        return new SegmentCost() {
            @Override
            public double cost(int from, int to) {
                return cost.cost(from, to);
            }

            @Override
            public Optional<Law> law() {
                return cost.law();
            }

            @Override
            public double callWeight(int rows) {
                return weight.applyAsDouble(rows);
            }

            @Override
            public boolean keepsRunsWhole() {
                return wholeRuns;
            }
        };
    }

    /** Half the range of some values, from a table of extremes: monotone, and level over long stretches. */
    public static SegmentCost halfRange(int[] values) {
        int levels = Integer.SIZE - Integer.numberOfLeadingZeros(values.length);
        int[][] lows = new int[levels][];
        int[][] highs = new int[levels][];
        lows[0] = values;
        highs[0] = values;
        for (int level = 1; level < levels; level++) {
            int[] low = lows[level - 1];
            int[] high = highs[level - 1];
            int half = 1 << (level - 1);
            lows[level] = IntStream.range(0, low.length - half)
                    .map(i -> Math.min(low[i], low[i + half]))
                    .toArray();
            highs[level] = IntStream.range(0, low.length - half)
                    .map(i -> Math.max(high[i], high[i + half]))
                    .toArray();
        }
        return (from, to) -> {
            requireForward(from, to);
            int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(to - from);
            int late = to - (1 << level);
            return from == to
                    ? 0
                    : 0.5
                            * (Math.max(highs[level][from], highs[level][late])
                                    - Math.min(lows[level][from], lows[level][late]));
        };
    }

    public static SegmentCost scaled(SegmentCost cost, double factor) {
        return declaring(cost.law(), (from, to) -> factor * cost.cost(from, to));
    }

    /** Off by a repeatable relative error of up to the given size, which breaks ties and, slightly, every law. */
    public static SegmentCost jittered(SegmentCost cost, double error) {
        return declaring(cost.law(), (from, to) -> {
            double wobble = new SplittableRandom(((long) from << 32) + to).nextDouble(-1, 1);
            return cost.cost(from, to) * (1 + error * wobble);
        });
    }

    /** The l2 cost from plain running sums, for long series of small whole numbers, where those are exact. */
    public static SegmentCost l2(int[] values) {
        long[] sums = new long[values.length + 1];
        long[] squares = new long[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
            squares[i + 1] = squares[i] + (long) values[i] * values[i];
        }
        if (squares[values.length] > Long.MAX_VALUE / values.length) {
            throw new ArithmeticException("the sums of these " + values.length + " values overflow");
        }
        return new WholeSquares(sums, squares);
    }

    /** Brute force spends most of its time here, so it has no wrapper. */
    private record WholeSquares(long[] sums, long[] squares) implements SegmentCost {

        @Override
        public double cost(int from, int to) {
            requireForward(from, to);
            long sum = sums[to] - sums[from];
            return from == to ? 0 : ((squares[to] - squares[from]) * (to - from) - sum * sum) / (double) (to - from);
        }

        @Override
        public Optional<Law> law() {
            return Optional.of(Law.SUPERADDITIVE);
        }
    }

    private static void requireForward(int from, int to) {
        if (from < 0 || from > to) {
            throw new AssertionError("asked for the cost of rows " + from + " to " + to);
        }
    }

    /** The l2 cost of a seeded random walk of up to 100,000 steps. */
    public static SegmentCost walk(int n, long seed) {
        int[] values = new SplittableRandom(seed).ints(n, -3, 4).toArray();
        Arrays.parallelPrefix(values, Integer::sum);
        return l2(values);
    }

    /** A concave cost for any length, with no data behind it: the squared range of the curve (row / n)^2. */
    public static SegmentCost formula(int n) {
        return declaring(Optional.of(Law.CONCAVE), (from, to) -> {
            double range = from == to ? 0 : (to - 1.0 - from) / n * ((to - 1.0 + from) / n);
            return range * range;
        });
    }
}
