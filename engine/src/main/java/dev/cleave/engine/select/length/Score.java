package dev.cleave.engine.select.length;

/**
 * How well a segmentation describes a series.
 *
 * @param length the description length; only differences mean anything
 * @param significant whether every change would also pay Schwarz's price on its own
 * @param inflation the residuals' long-run variance over their variance, in the column where that is most
 * @param longRun the residuals' long-run variance, in that column
 * @param uneven whether the noise is louder in some stretch than in others
 * @param wild whether the noise is far from normal, as where it comes in bursts
 */
public record Score(
        double length, boolean significant, double inflation, double longRun, boolean uneven, boolean wild) {}
