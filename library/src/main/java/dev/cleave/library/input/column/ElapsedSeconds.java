package dev.cleave.library.input.column;

/** Gathers the rows' instants as seconds since the first of their group, so that no precision is lost to the epoch. */
final class ElapsedSeconds {

    private static final double NANOS_PER_SECOND = 1e9;

    private final Groups groups;
    private final double[] elapsed;
    private final boolean[] started;
    private final long[] firstSeconds;
    private final int[] firstNanos;

    /** Overwrites the array, which has a place for each row. */
    ElapsedSeconds(Groups groups, double[] elapsed) {
        this.groups = groups;
        this.elapsed = elapsed;
        started = new boolean[groups.count()];
        firstSeconds = new long[groups.count()];
        firstNanos = new int[groups.count()];
    }

    void set(int row, long seconds, int nanos) {
        int group = groups.of(row);
        if (!started[group]) {
            started[group] = true;
            firstSeconds[group] = seconds;
            firstNanos[group] = nanos;
        }
        elapsed[row] = (seconds - firstSeconds[group]) + (nanos - firstNanos[group]) / NANOS_PER_SECOND;
    }

    /** The group's first instant, in seconds since 1970. */
    double origin(int group) {
        return firstSeconds[group] + firstNanos[group] / NANOS_PER_SECOND;
    }
}
