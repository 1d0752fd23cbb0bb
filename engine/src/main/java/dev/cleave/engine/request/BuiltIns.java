package dev.cleave.engine.request;

import java.util.Set;

/**
 * The built-in plugins that the engine knows by name. It knows no others, and reaches these through the same catalog as
 * any plugin, so an embedder may replace them or leave them out.
 */
public final class BuiltIns {

    /** The penalty where k is given and none is named, and the first that is tried where k is open. */
    public static final String LEVELS = "l2";

    /** The penalty that is tried for trends. Like the next two, it is passed over if it is not installed. */
    public static final String LINES = "linear";

    /** The penalty that is tried where the noise about levels is uneven. */
    public static final String LEVELS_WITH_SPREAD = "gaussian";

    /** The penalty that is tried where the noise about lines is uneven. */
    public static final String LINES_WITH_SPREAD = "gaussian-linear";

    /** The penalty that is tried where the noise has heavy tails. */
    public static final String MEDIANS = "l1";

    /** The penalty that is tried on counts. */
    public static final String COUNTS = "poisson";

    /** The penalty that is tried where columns move together in some stretches and not in others. */
    public static final String RELATION = "regression";

    /** Those that see no more than a level or a line, and perhaps a spread, unless they describe a correlation. */
    public static final Set<String> STRAIGHT = Set.of(
            LEVELS,
            LINES,
            LEVELS_WITH_SPREAD,
            LINES_WITH_SPREAD,
            MEDIANS,
            COUNTS,
            "rank",
            "exponential",
            "binomial",
            "mahalanobis",
            "linf");

    /** The penalty that is tried on a series that oscillates, if it is installed. */
    public static final String SHAPE = "shape";

    /** The penalty whose weights are waits between events. Its rows are judged by its gains, and not by their values. */
    public static final String EVENTS = "events";

    /** The penalty for text where k is open. */
    public static final String TEXT = "categorical";

    /** The algorithm where none is named. */
    public static final String DEFAULT_ALGORITHM = "auto";

    /** The algorithm that finds the trial segmentations where k is open. Without it, k must be given. */
    public static final String PRICED = "priced";

    /** The algorithm that gives the exact costs of other k. Without it, they are found greedily. */
    public static final String TABLE = "bellman";

    private BuiltIns() {}
}
