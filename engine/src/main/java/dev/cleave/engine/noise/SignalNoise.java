package dev.cleave.engine.noise;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Residuals;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.rows.Medians;
import dev.cleave.engine.rows.Samples;

/**
 * The noise of one column as a test needs it.
 *
 * @param memory with what the fit may have hidden
 * @param scale turns innovations into scores that are about normal
 * @param plainScale leaves them as they are
 * @param wildness how much spikes, bursts and heavy tails add to the mean size of a residual
 * @param spare the rows that were left to measure it with
 * @param fitted the memory as it was fitted
 * @param unbiased the memory for an estimate, which wants no caution
 */
public record SignalNoise(
        Memory memory,
        Scores scale,
        Scores plainScale,
        Bursts bursts,
        double wildness,
        double spare,
        Memory fitted,
        Memory unbiased) {
    /** A variance this far below the floor's is that of no noise at all. */
    private static final double SILENT = 1e-12;

    /** A way to score innovations, and the variance that the scores have in this noise. */
    public record Scores(Tails tails, double variance) {
        /** The sum of the squared deviations of some innovations' scores. */
        public double squares(double[] innovations, int from, int to) {
            double sum = 0;
            double squares = 0;
            for (int row = from; row < to; row++) {
                double score = tails.score(innovations[row]);
                sum += score;
                squares += score * score;
            }
            return to > from ? Math.max(0, squares - sum * sum / (to - from)) : 0;
        }

        private static Scores of(Tails tails, double[] innovations, int size, double spare) {
            return new Scores(
                    tails, Math.max(SILENT, new Scores(tails, 0).squares(innovations, 0, size) / Math.max(1, spare)));
        }
    }

    /** The same memory with normal innovations of the floor's variance, where that is known to bound theirs. */
    public SignalNoise atFloor() {
        Scores unit = new Scores(Tails.NORMAL, 1);
        return new SignalNoise(memory, unit, unit, bursts, 0, spare, fitted, unbiased);
    }

    /** The scale for the means of blocks of rows, in whose sums only the long-run variance counts. */
    public Scores ofMeans(int block) {
        return new Scores(
                Tails.NORMAL, Math.pow(plainScale.tails.scale() / memory.pull(), 2) * plainScale.variance / block);
    }

    /**
     * Measures what a model leaves.
     *
     * @param raw the model's values with their spikes
     * @param proposed boundaries about whose fit the bursts are counted, so that no episode is compared with itself
     * @param degrees how many numbers each segment fits to the column
     * @param wary whether few rows may hide a memory, as those of a level can and those of a spread seldom do
     */
    public static SignalNoise of(
            Model model,
            Residuals residuals,
            Series raw,
            int[] boundaries,
            int[] proposed,
            double degrees,
            boolean wary) {
        double[] values = new double[model.rows()];
        int[] edges = residuals.fill(model, boundaries, values);
        int size = edges[edges.length - 1];
        Noise noise = Noise.testing(values, edges, wary);
        double spare = size - degrees * (edges.length - 1);
        Scores scale = Scores.of(noise.tails(), values, size, spare);
        Scores plainScale = noise.tails().isHeavy() ? Scores.of(Tails.NORMAL, values, size, spare) : scale;
        residuals.of(raw).fill(model, model.joined() ? boundaries : proposed, values);
        Bursts bursts = new Bursts(values, size, noise.size());
        return new SignalNoise(
                noise.memory().cautious(size, size - spare, Tuning.STANDARD.memoryCaution()),
                scale,
                plainScale,
                bursts,
                Math.max(0, meanSize(values, size) - Math.sqrt(2 / Math.PI) * noise.size()),
                spare,
                noise.memory(),
                noise.memory().cautious(size, size - spare, 0));
    }

    /** The few largest count as the next does, so that no single spike can make noise wild.  */
    private static double meanSize(double[] residuals, int size) {
        double[] sizes = Samples.of(size, 1 << 14, row -> Math.abs(residuals[row]));
        double most = Medians.ranked(sizes, Math.max(0, sizes.length - 1 - Spikes.LONGEST));
        double sum = 0;
        for (double each : sizes) {
            sum += each < most ? each : most;
        }
        return sum / sizes.length;
    }
}
