package dev.cleave.engine.choice;

/** A way to choose the number of segments. None depends on the data's unit. */
public enum Rule {
    /** The default. It allows for spikes, bursts, autocorrelation, seasons and drift. */
    ROBUST,

    /** Schwarz's criterion. It assumes independent noise, and finds too many changes where that is wrong. */
    BIC,

    /** Zhang and Siegmund's modified BIC: a higher price, which also depends on the segments' lengths. */
    MBIC,

    /** The k at which the curve of cost against k lies furthest below its chord. */
    ELBOW
}
