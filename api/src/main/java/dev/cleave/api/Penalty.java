package dev.cleave.api;

import java.util.Map;
import java.util.Optional;

/** A way to score how badly a stretch of rows fits one segment. Found by {@link java.util.ServiceLoader}. */
public interface Penalty extends Plugin {

    @Override
    String name();

    /**
     * Prepares whatever makes costs quick to compute on one series.
     *
     * @param series at least one row, with finite values and positive weights
     * @param options values for this penalty's {@link #parameters()}
     * @return the cost of any segment of the series
     * @throws InvalidDataException if the series is outside this penalty's domain
     */
    SegmentCost bind(Series series, Options options);

    /**
     * Binds with leave to use several threads. The engine calls this one; override it only if preparing is slow. The
     * costs must not depend on how many there are.
     *
     * @param series as for {@link #bind(Series, Options)}, which keeps to the calling thread
     * @param options values for this penalty's {@link #parameters()}
     * @param workers the threads that it may use until it returns
     * @return the cost of any segment of the series
     * @throws InvalidDataException if the series is outside this penalty's domain
     */
    default SegmentCost bind(Series series, Options options, Workers workers) {
        return bind(series, options);
    }

    /**
     * Tells whether the cost is the sum of what each column would cost alone. If so, a row with some cells missing can
     * still count for the other columns.
     *
     * @param options values for this penalty's {@link #parameters()}
     * @return whether it is, with those options
     */
    default boolean addsOverColumns(Options options) {
        return false;
    }

    /**
     * Enters this penalty among the models that are compared where neither k nor the penalty is given. It is then scored
     * as the built-in ones are, by how briefly its {@linkplain SegmentCost#fit fit} describes the series, and wins only
     * where that is the shortest description. So enter a penalty whose fit shows what it sees. It is asked once for each
     * form in which the values are tried, such as with and without their season, and each entry takes a search.
     *
     * @param series numbers without a missing cell, as {@link #bind} would get them
     * @return the values of its {@link #parameters()} to compete with, by name and as text; or nothing to stay out
     */
    default Optional<Map<String, String>> competes(Series series) {
        return Optional.empty();
    }

    /** {@return whether costs honour {@link Series#weight}; if not, a weighted series is refused} */
    default boolean acceptsWeights() {
        return false;
    }

    /** {@return whether a column may hold {@link Series#symbols symbols}; if not, a text column is refused} */
    default boolean acceptsText() {
        return false;
    }
}
