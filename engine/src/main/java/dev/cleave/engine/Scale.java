package dev.cleave.engine;

/**
 * What each numeric column is divided by before it is scored, so that columns in different units count alike. Costs are
 * then in the scaled units; descriptions and fits stay in the caller's.
 */
public enum Scale {
    /** Nothing. */
    NONE,

    /** Its standard deviation. */
    SD,

    /** The standard deviation of its noise, estimated from the differences of neighbours so that changes hardly count. */
    NOISE,

    /**
     * No division, but the natural logarithm, for noise and seasons that grow with the level. Where Cleave chooses this
     * scale itself, it takes the logarithm of the distance from a {@linkplain Result#logOrigin() fitted origin}.
     */
    LOG
}
