package dev.cleave.engine.request;

/**
 * The built-in plugins that the engine knows by name. It knows no others, and reaches these through the same catalog as
 * any plugin, so an embedder may replace them or leave them out.
 */
public final class BuiltIns {

    /** The penalty where k is given and none is named, and the first that is tried where k is open. */
    public static final String LEVELS = "l2";

    /** The penalty that is tried for trends. Without it, only levels are. */
    public static final String LINES = "linear";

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
