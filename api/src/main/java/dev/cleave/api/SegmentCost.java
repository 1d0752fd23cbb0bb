package dev.cleave.api;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/**
 * The cost of every segment of one series. Immutable and thread-safe; the cost methods allocate nothing.
 *
 * <p>A cost is finite and non-negative, and the same range always gives the same value. Its relative error is at most
 * {@link #ACCURACY}, so a true 0 is exactly 0.
 */
@FunctionalInterface
public interface SegmentCost {

    /** The largest relative error that a cost may have. Laws need hold only to this accuracy. */
    double ACCURACY = 1e-10;

    /**
     * Declares the law of a lambda, which otherwise counts as only monotone: {@code SegmentCost.declaring(Law.SUPERADDITIVE,
     * (from, to) -> ...)}. A stronger law can save most of a search's calls, and a false one voids every guarantee.
     *
     * @param law the strongest that the cost obeys
     * @param lambda only its {@link #cost} is used; a class declares its law by overriding {@link #law}
     * @return a cost with that law
     */
    static SegmentCost declaring(Law law, SegmentCost lambda) {
        Optional<Law> declared = Optional.of(law);
        Objects.requireNonNull(lambda, "lambda");
        return new SegmentCost() {
            @Override
            public double cost(int from, int to) {
                return lambda.cost(from, to);
            }

            @Override
            public Optional<Law> law() {
                return declared;
            }
        };
    }

    /**
     * Scores one segment.
     *
     * @param from its first row
     * @param to the row after its last, at least {@code from}
     * @return its cost; 0 when it is empty
     */
    double cost(int from, int to);

    /** {@return the strongest law that this cost obeys, or nothing if it is not even monotone} */
    default Optional<Law> law() {
        return Optional.of(Law.MONOTONE);
    }

    /**
     * Counts the numbers that one segment fits, over all columns: 1 for a mean, 2 for a line. When k is chosen, more of
     * them raise the gain that noise alone can give.
     *
     * @return the count, at least 1, or nothing for one per column
     */
    default OptionalInt degreesOfFreedom() {
        return OptionalInt.empty();
    }

    /**
     * Tells whether a run, a stretch that costs 0, is never better cut inside than at one of its ends: if {@code p(b, c)
     * = 0} and {@code a <= b <= t <= c <= d}, then {@code p(a, t) + p(t, d)} is least at {@code t = b} or {@code t = c}.
     * Searches then take each run as one row. It holds for a range, and for the least sum of a loss per row if only equal
     * rows cost 0 together, as around a mean or a median. It fails for a line. Declaring it falsely voids every guarantee.
     *
     * @return whether that holds; it counts only for a cost that is also monotone
     */
    default boolean keepsRunsWhole() {
        return false;
    }

    /**
     * Declares that this cost is the sum of the squared deviations of some numbers, one for each row, from their mean in
     * the segment. A search can then follow each start's total as a function of that mean, which is several times
     * quicker on noisy data. A cost with weights or several columns has no such numbers. Declaring it falsely voids every
     * guarantee.
     *
     * @return each row's finite number, from a function that is quick and thread-safe, or nothing
     */
    default Optional<IntToDoubleFunction> squaresOf() {
        return Optional.empty();
    }

    /**
     * Says how dear a call is, so that a search's budget stands for about the same time under every cost, and the search
     * can take a route that suits it. An estimate within a factor of two will do. It must not come from a clock, or
     * results would not repeat.
     *
     * @param rows the length of a segment, at least 1
     * @return the time to score it, where {@code l2} on one column takes 1, about ten nanoseconds; finite, above 0, and
     *     never less for more rows
     */
    default double callWeight(int rows) {
        return 1;
    }

    /**
     * States how much a change may gain where nothing changes, for a cost that can measure this better than the engine
     * can, such as one whose rows share overlapping windows. When k is left open, the default rule takes it as the price
     * of a change, and scales the p-values so that such a gain is just significant. A change under such a cost gets no size
     * in words. It may be slow on the first call.
     *
     * @return the gain, finite and above 0, or nothing to leave the estimate to the engine
     */
    default OptionalDouble noiseGain() {
        return OptionalDouble.empty();
    }

    /**
     * Scores many segments that share an end: sets {@code costs[i] = cost(starts[i], to)}, bit for bit, for {@code
     * first <= i < limit}. Hot loops call this, so an override that hoists the work on {@code to} pays off.
     *
     * @param starts first rows, in any order, none above {@code to}
     * @param first the first index to read and write
     * @param limit the index after the last
     * @param to the shared end
     * @param costs receives the costs
     */
    default void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        for (int i = first; i < limit; i++) {
            costs[i] = cost(starts[i], to);
        }
    }

    /**
     * The mirror of {@link #costsEndingAt}: sets {@code costs[i] = cost(from, ends[i])}.
     *
     * @param ends ends, in any order, none below {@code from}
     * @param first the first index to read and write
     * @param limit the index after the last
     * @param from the shared start
     * @param costs receives the costs
     */
    default void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        for (int i = first; i < limit; i++) {
            costs[i] = cost(from, ends[i]);
        }
    }

    /**
     * Scores a segment for the result. It is called once per reported segment, so it may take time linear in the
     * segment's length to get the last digits right.
     *
     * @param from its first row
     * @param to the row after its last
     * @return its cost, as accurately as possible
     */
    default double accurateCost(int from, int to) {
        return cost(from, to);
    }

    /**
     * Describes one column of a non-empty segment for the output, such as {@code mean = 3.5}.
     *
     * @param from its first row
     * @param to the row after its last
     * @param column the column
     * @return finite numbers or strings by name, the most telling first
     */
    default Map<String, Object> describe(int from, int to, int column) {
        return Map.of();
    }

    /**
     * Gives the model that a non-empty segment fits to one column, for plots and residuals.
     *
     * @param from its first row
     * @param to the row after its last
     * @param column the column
     * @return the fitted value for each row of the segment, or nothing if the model has no such curve
     */
    default Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return Optional.empty();
    }

    /**
     * Offers a non-empty segment's error as a quadratic in the two end values of a line, which lets a search join the
     * lines of neighbouring segments. A cost offers it for every segment or for none, and then {@link #cost} is the
     * error of the best line.
     *
     * @param from its first row
     * @param to the row after its last
     * @return the quadratic, or nothing if this cost is not the squared error of a line
     * @throws InvalidDataException if no unbroken line can run through the series, as when its times are out of order
     */
    default Optional<LineError> lineError(int from, int to) {
        return Optional.empty();
    }
}
