package dev.cleave.engine.request;

/** The public {@code Scale}, constant for constant, for the stages: they may not depend on the package that runs them. */
public enum Scaling {
    NONE,
    SD,
    NOISE,
    LOG
}
