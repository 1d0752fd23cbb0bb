package dev.cleave.engine.choice;

/** What changes most at a change. */
public enum ChangeKind {
    /** The values step up or down. */
    LEVEL,

    /** The trend bends. */
    SLOPE,

    /** The noise gets louder or quieter. */
    SPREAD,

    /** Something else that the penalty measures, such as the mix of symbols. */
    OTHER
}
