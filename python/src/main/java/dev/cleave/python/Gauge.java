package dev.cleave.python;

import dev.cleave.api.Progress;

/** Keeps a run's progress for Python to look at, so that the search never waits for the interpreter. */
public final class Gauge implements Progress {

    private volatile double fraction;

    @Override
    public void report(double done) {
        fraction = done;
    }

    public double fraction() {
        return fraction;
    }
}
