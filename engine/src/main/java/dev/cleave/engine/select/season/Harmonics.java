package dev.cleave.engine.select.season;

import dev.cleave.engine.rows.SeriesCopy;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A season's profile, as the sum of those of its harmonics that stand out from the noise.
 *
 * @param length the description length of their sizes
 */
record Harmonics(double[] profile, double length) {

    private static final int MOST = 256;

    /** What a harmonic in the unbroken run from the first must gain on average, in units of the noise. */
    private static final double IN_RUN = 5;

    /** Harmonics are not quite orthogonal where some phases have more values than others. */
    private static final int SWEEPS = 3;

    /** Fits folded values, in noise with a given variance and correlation of neighbours. */
    static Harmonics fit(Folded folded, double variance, double correlation) {
        int most = (int) Math.min(MOST, folded.period() / 2);
        Waves all = new Waves(folded);
        double[] strengths = new double[most + 1];
        int run = 0;
        double surplus = 0;
        double bestSurplus = 0;
        for (int harmonic = 1; harmonic <= most; harmonic++) {
            double cos = Math.cos(2 * Math.PI * harmonic / folded.period());
            double noise = variance
                    * (1 - correlation * correlation)
                    / (1 - 2 * correlation * cos + correlation * correlation);
            strengths[harmonic] = all.takeOff(harmonic) / noise;
            // Capped, or one strong harmonic would carry many idle ones before it.
            surplus += Math.min(strengths[harmonic], 3 * IN_RUN) - IN_RUN;
            run = surplus > bestSurplus ? harmonic : run;
            bestSurplus = Math.max(surplus, bestSurplus);
        }
        double place = 2 * Math.log(most);
        int inRun = run;
        int[] kept = IntStream.rangeClosed(1, most)
                .filter(harmonic -> harmonic <= inRun || strengths[harmonic] > place + IN_RUN + 1)
                .toArray();
        Waves chosen = new Waves(folded);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Arrays.stream(kept).forEach(chosen::takeOff);
        }
        double length = Arrays.stream(kept)
                .mapToDouble(harmonic ->
                        3 + 2 * Math.log(Math.max(1, strengths[harmonic] / 2)) + (harmonic > inRun ? place : 0))
                .sum();
        return new Harmonics(chosen.profile(), length);
    }

    /** Takes harmonics off the folded values one at a time, by least squares. */
    private static final class Waves {

        private final double[] counts;
        private final double[] left;
        private final double[] profile;
        private final double[] cosines;
        private final double[] sines;

        Waves(Folded folded) {
            this.counts = folded.counts();
            double mean =
                    Arrays.stream(folded.sums()).sum() / Arrays.stream(counts).sum();
            this.left = SeriesCopy.gather(counts.length, point -> folded.sums()[point] - mean * counts[point]);
            this.profile = new double[counts.length];
            this.cosines = SeriesCopy.gather(counts.length, point -> Math.cos(2 * Math.PI * point / counts.length));
            this.sines = SeriesCopy.gather(counts.length, point -> Math.sin(2 * Math.PI * point / counts.length));
        }

        /** Returns what the sum of squares falls by. */
        double takeOff(int harmonic) {
            return takeOff(harmonic, cosines) + takeOff(harmonic, sines);
        }

        private double takeOff(int harmonic, double[] wave) {
            int points = counts.length;
            double product = 0;
            // The sine of the highest harmonic is 0 at every point.
            double squares = 1e-6;
            for (int point = 0, angle = 0;
                    point < points;
                    point++, angle += harmonic - (angle + harmonic >= points ? points : 0)) {
                product += left[point] * wave[angle];
                squares += counts[point] * wave[angle] * wave[angle];
            }
            double size = product / squares;
            for (int point = 0, angle = 0;
                    point < points;
                    point++, angle += harmonic - (angle + harmonic >= points ? points : 0)) {
                profile[point] += size * wave[angle];
                left[point] -= counts[point] * size * wave[angle];
            }
            return size * product;
        }

        /** With a mean of 0 over the values, so that a season leaves the level as it is. */
        double[] profile() {
            double mean = IntStream.range(0, counts.length)
                            .mapToDouble(point -> counts[point] * profile[point])
                            .sum()
                    / Arrays.stream(counts).sum();
            return Arrays.stream(profile).map(effect -> effect - mean).toArray();
        }
    }
}
