package dev.cleave.engine.select.rule;

/**
 * What a plot shows of a series as a whole, against which a change is prominent or not.
 *
 * @param inflation that of the noise if the series is one segment
 * @param seasonal the sum of the squares of the seasons that were taken off
 */
public record Backdrop(double inflation, double seasonal) {

    /** Nothing beyond what the costs tell. */
    public static final Backdrop NONE = new Backdrop(1, 0);
}
