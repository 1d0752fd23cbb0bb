package dev.cleave.api;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;

/**
 * What a {@link Segmenter} is asked to minimise. Immutable: each {@code with} method returns a copy. There are always
 * enough rows for the segments asked for.
 */
public final class Problem {

    private final SegmentCost cost;
    private final int length;
    private final Feature goal;
    private final double amount;
    // Assigned only on a fresh copy, before it is shared.
    private OptionalDouble epsilon = OptionalDouble.empty();
    private int minLength = 1;
    private boolean prefixes;
    private boolean joined;
    private int threads = 1;
    private Executor executor = ForkJoinPool.commonPool();

    private Problem(SegmentCost cost, int length, Feature goal, double amount) {
        require(length >= 1, "length must be at least 1, found " + length);
        this.cost = cost;
        this.length = length;
        this.goal = goal;
        this.amount = amount;
    }

    /**
     * Asks for the best k segments.
     *
     * @param cost the cost of a segment
     * @param length the number of rows
     * @param k the number of segments, from 1 to {@code length}
     * @param objective how their costs combine
     * @return the problem
     */
    public static Problem ofSegments(SegmentCost cost, int length, int k, Objective objective) {
        require(k >= 1 && k <= length, "k must be from 1 to the length, " + length + ", found " + k);
        return new Problem(cost, length, objective == Objective.SUM ? Feature.SUM : Feature.MAX, k);
    }

    /**
     * Asks for the least total cost plus a price for each change.
     *
     * @param cost the cost of a segment
     * @param length the number of rows
     * @param changeCost the price, finite and not negative
     * @return the problem
     */
    public static Problem ofChangeCost(SegmentCost cost, int length, double changeCost) {
        return new Problem(cost, length, Feature.CHANGE_COST, nonNegative("change-cost", changeCost));
    }

    /**
     * Asks for the fewest segments that each cost at most a limit and, among those, the least largest cost.
     *
     * @param cost the cost of a segment
     * @param length the number of rows
     * @param maxCost the limit, finite and not negative
     * @return the problem
     */
    public static Problem ofMaxCost(SegmentCost cost, int length, double maxCost) {
        return new Problem(cost, length, Feature.MAX_COST, nonNegative("max-cost", maxCost));
    }

    /**
     * Asks for a proof that the answer is within a factor of the optimum.
     *
     * @param epsilon the factor less 1; 0 asks for the optimum
     * @return a copy with that demand
     */
    public Problem withEpsilon(double epsilon) {
        Problem copy = copy();
        copy.epsilon = OptionalDouble.of(nonNegative("epsilon", epsilon));
        return copy;
    }

    /**
     * Forbids short segments.
     *
     * @param minLength the fewest rows in a segment
     * @return a copy with that demand
     */
    public Problem withMinLength(int minLength) {
        int longest = hasSegments() ? length / segmentCount() : length;
        require(
                minLength >= 1 && minLength <= longest,
                "min-length must be from 1 to " + longest + ", found " + minLength);
        Problem copy = copy();
        copy.minLength = minLength;
        return copy;
    }

    /** {@return a copy that also asks for a {@link PrefixTable}; the problem must have a given k} */
    public Problem withPrefixes() {
        require(hasSegments(), "a table of prefixes needs a given k");
        require(!joined, "joined lines have no table of prefixes");
        Problem copy = copy();
        copy.prefixes = true;
        return copy;
    }

    /**
     * Asks for one unbroken line that bends at the time of each boundary's row. The cost must offer a {@link
     * SegmentCost#lineError}, and the objective must be the sum.
     *
     * @return a copy with that demand
     */
    public Problem withJoined() {
        require(objective() == Objective.SUM, "joined lines need the sum objective");
        require(!prefixes, "joined lines have no table of prefixes");
        Problem copy = copy();
        copy.joined = true;
        return copy;
    }

    /**
     * Lets the segmenter use several threads. The answer must not depend on how many.
     *
     * @param threads the most threads to use
     * @return a copy with that allowance
     */
    public Problem withThreads(int threads) {
        require(threads >= 1, "threads must be at least 1, found " + threads);
        Problem copy = copy();
        copy.threads = threads;
        return copy;
    }

    /**
     * Says where the threads beyond the calling one come from. The default is the common fork-join pool.
     *
     * @param executor it may be busy or refuse a task, so a segmenter must not wait for one to start
     * @return a copy with that setting
     */
    public Problem withExecutor(Executor executor) {
        Problem copy = copy();
        copy.executor = Objects.requireNonNull(executor, "executor");
        return copy;
    }

    /** {@return the cost of a segment} */
    public SegmentCost cost() {
        return cost;
    }

    /** {@return the number of rows} */
    public int length() {
        return length;
    }

    /** {@return how costs combine: the sum under a change-cost, the largest under a max-cost} */
    public Objective objective() {
        return goal == Feature.SUM || goal == Feature.CHANGE_COST ? Objective.SUM : Objective.MAX;
    }

    /**
     * {@return k, the number of segments}
     *
     * @throws IllegalStateException under a change-cost or a max-cost
     */
    public int segmentCount() {
        if (!hasSegments()) {
            throw new IllegalStateException("this problem has " + goal.wording() + " in place of k");
        }
        return (int) amount;
    }

    /** {@return the price of a change, if that takes the place of k} */
    public OptionalDouble changeCost() {
        return goal == Feature.CHANGE_COST ? OptionalDouble.of(amount) : OptionalDouble.empty();
    }

    /** {@return the limit on each segment's cost, if that takes the place of k} */
    public OptionalDouble maxCost() {
        return goal == Feature.MAX_COST ? OptionalDouble.of(amount) : OptionalDouble.empty();
    }

    /** {@return the tolerance to prove, or nothing to leave it to the segmenter} */
    public OptionalDouble epsilon() {
        return epsilon;
    }

    /** {@return the fewest rows in a segment} */
    public int minLength() {
        return minLength;
    }

    /** {@return the most threads to use} */
    public int threads() {
        return threads;
    }

    /** {@return where to run the work of the threads beyond the calling one} */
    public Executor executor() {
        return executor;
    }

    /** {@return everything that this problem asks of a segmenter} */
    public Set<Feature> features() {
        Set<Feature> features = EnumSet.of(goal);
        if (minLength > 1) {
            features.add(Feature.MIN_LENGTH);
        }
        if (prefixes) {
            features.add(Feature.PREFIXES);
        }
        if (joined) {
            features.add(Feature.JOINED);
        }
        if (epsilon.isPresent()) {
            features.add(Feature.PROOF);
        }
        return Collections.unmodifiableSet(features);
    }

    /**
     * Tells whether an algorithm may rely on a law.
     *
     * @param law the law
     * @return whether the cost declares it, or one that implies it
     */
    public boolean obeys(Law law) {
        return cost.law().filter(declared -> declared.implies(law)).isPresent();
    }

    /**
     * Evaluates the objective.
     *
     * @param boundaries 0, then the change points, then the length
     * @return the value that this problem minimises, with the price of the changes where there is one
     */
    public double valueOf(int[] boundaries) {
        boolean sum = objective() == Objective.SUM;
        double value = changeCost().orElse(0) * (boundaries.length - 2);
        for (int i = 1; i < boundaries.length; i++) {
            double segment = cost.cost(boundaries[i - 1], boundaries[i]);
            value = sum ? value + segment : Math.max(value, segment);
        }
        return joined ? value + LineError.ofJoining(cost, boundaries) : value;
    }

    private boolean hasSegments() {
        return goal == Feature.SUM || goal == Feature.MAX;
    }

    private Problem copy() {
        Problem copy = new Problem(cost, length, goal, amount);
        copy.epsilon = epsilon;
        copy.minLength = minLength;
        copy.prefixes = prefixes;
        copy.joined = joined;
        copy.threads = threads;
        copy.executor = executor;
        return copy;
    }

    private static double nonNegative(String name, double value) {
        require(value >= 0 && Double.isFinite(value), name + " must be a finite number, 0 or more, found " + value);
        return value;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
