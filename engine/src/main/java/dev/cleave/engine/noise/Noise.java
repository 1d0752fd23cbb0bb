package dev.cleave.engine.noise;

import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.rows.Samples;
import dev.cleave.engine.rows.SeriesCopy;

/**
 * The noise of one column, in units of its floor: how it remembers, and the law of what is new in each row.
 *
 * @param size that of an ordinary residual, as a standard deviation
 * @param length the description length of the residuals
 */
public record Noise(Memory memory, Tails tails, double size, double length) {
    /** The median size of a normal value. */
    static final double MEDIAN_SIZE = 0.6745;

    /** So many rows show the size of a noise, and any memory that would mislead a test. */
    private static final int SAMPLE = 512;

    /** Rounds that move a centre from the median to the mean of the residuals as they are cut off. */
    private static final int CENTRINGS = 2;

    /**
     * Fits residuals for a score, and overwrites them with their innovations.
     *
     * @param edges of the segments among them, none empty
     */
    public static Noise describing(double[] residuals, int[] edges) {
        int rows = edges[edges.length - 1];
        double size = centre(residuals, new int[] {0, rows});
        double bursty = lengthWithBursts(residuals, edges, Tuning.STANDARD.farOff() * size);
        Noise noise = fit(residuals, edges, size, false);
        return new Noise(noise.memory, noise.tails, size, Math.min(noise.length, bursty));
    }

    /** The same for a test. Bursts pull a segment's mean off its ordinary rows, which must not pass for memory. */
    static Noise testing(double[] residuals, int[] edges, boolean wary) {
        return fit(residuals, edges, centre(residuals, edges), wary && edges[edges.length - 1] <= SAMPLE);
    }

    /** The variance of a long sum of residuals, per row. It is at most that of a walk over some rows. */
    public double longRun(double rows) {
        return Math.pow(tails.scale() / Math.max(memory.pull(), 1 / rows), 2);
    }

    /** Residuals are cut off where they serve as the past, since a few wild rows must not decide how the others remember. */
    private static Noise fit(double[] residuals, int[] edges, double size, boolean wary) {
        int rows = edges[edges.length - 1];
        Memory memory = Memory.fit(residuals, edges, Tuning.STANDARD.farOff() * size, wary);
        memory.filter(residuals, edges, Tuning.STANDARD.farOff() * size);
        Tails tails = Tails.fit(residuals, rows);
        return new Noise(memory, tails, size, tails.length() + memory.length(rows, edges.length - 1));
    }

    /** Centres each part of the residuals, and returns their size. */
    private static double centre(double[] residuals, int[] parts) {
        int rows = parts[parts.length - 1];
        double median = Samples.quantile(rows, SAMPLE, 0.5, row -> residuals[row]);
        double size = Math.max(1, Samples.quantile(rows, SAMPLE, 0.5, row -> Math.abs(residuals[row] - median)))
                / MEDIAN_SIZE;
        for (int i = 1; i < parts.length; i++) {
            double centre = median;
            for (int round = 0; round < CENTRINGS; round++) {
                double sum = 0;
                for (int row = parts[i - 1]; row < parts[i]; row++) {
                    sum += Memory.within(residuals[row] - centre, Tuning.STANDARD.farOff() * size);
                }
                centre += sum / (parts[i] - parts[i - 1]);
            }
            for (int row = parts[i - 1]; row < parts[i]; row++) {
                residuals[row] -= centre;
            }
        }
        return size;
    }

    /**
     * The length if a row beyond the limit starts a burst, and each next row either holds its height or goes back.
     * Without this, the description of bursts as segments would always be the shorter.
     */
    private static double lengthWithBursts(double[] residuals, int[] edges, double limit) {
        int rows = edges[edges.length - 1];
        int bursts = 0;
        for (int row = 2; row < rows; row++) {
            boolean two = Math.abs(residuals[row]) > limit && Math.abs(residuals[row - 1]) > limit;
            bursts += two && Math.abs(residuals[row - 2]) <= limit ? 1 : 0;
        }
        // A few are episodes or spikes, and no kind of noise.
        if (bursts < 3 + rows * 1e-4) {
            return Double.POSITIVE_INFINITY;
        }
        double[] innovations = SeriesCopy.gather(rows, row -> Math.abs(residuals[row]) > limit ? 0 : residuals[row]);
        Memory calm = Memory.fit(innovations, edges, limit, false);
        calm.filter(innovations, edges, limit);
        double held = 0;
        double ended = 0;
        for (int row = 0; row < rows; row++) {
            innovations[row] += Math.abs(residuals[row]) > limit ? residuals[row] : 0;
            if (row > 0 && Math.abs(residuals[row - 1]) > limit) {
                double step = residuals[row] - residuals[row - 1];
                boolean holds = Math.abs(step) < Math.abs(innovations[row]);
                innovations[row] = holds ? step : innovations[row];
                held += holds ? 1 : 0;
                ended += holds ? 0 : 1;
            }
        }
        // A burst is as likely to end as not, at least, or a segment could pass for one.
        double goesOn = Math.min(0.5, (held + 0.5) / (held + ended + 1));
        return Tails.fit(innovations, rows).length()
                + calm.length(rows, edges.length - 1)
                - 2 * (held * Math.log(goesOn) + ended * Math.log(1 - goesOn));
    }
}
