package dev.cleave.engine.request;

/** The public {@code Missing}, constant for constant, for the stages: they may not depend on the package that runs them. */
public enum MissingRows {
    SKIP,
    ERROR,
    PARTIAL
}
