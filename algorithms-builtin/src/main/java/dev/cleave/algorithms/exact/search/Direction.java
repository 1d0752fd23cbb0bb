package dev.cleave.algorithms.exact.search;

/** The way a dynamic program walks the series. */
public enum Direction {
    FORWARD,
    BACKWARD;

    public Direction opposite() {
        return this == FORWARD ? BACKWARD : FORWARD;
    }

    /** What a step of the walk adds to an index. */
    public int step() {
        return this == FORWARD ? 1 : -1;
    }

    /** The index visited at a step of a walk over a list. */
    public int index(int step, int size) {
        return this == FORWARD ? step : size - 1 - step;
    }

    /** How many rows lie between two positions; negative if the walk meets them in the other order. */
    public int distance(int earlier, int later) {
        return this == FORWARD ? later - earlier : earlier - later;
    }
}
