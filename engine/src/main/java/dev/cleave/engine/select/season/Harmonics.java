package dev.cleave.engine.select.season;

import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A season's profile, as the sum of its first harmonics, for as long as they stand out from the noise.
 *
 * @param length the description length of their sizes
 */
record Harmonics(double[] profile, double length) {

    private static final int MOST = 256;

    /** Harmonics are not quite orthogonal where some phases have more values than others. */
    private static final int SWEEPS = 3;

    /** A harmonic gains no more than this many variances, since rounding leaves so much where there is no noise. */
    private static final double MOST_STRENGTH = 1e32;

    /** Fits folded values, in noise with a given variance. */
    static Harmonics fit(Folded folded, double variance) {
        Waves all = new Waves(folded);
        int kept = 0;
        double length = 0;
        double keptLength = 0;
        double surplus = 0;
        for (int harmonic = 1; harmonic <= Math.min(MOST, folded.period() / 2); harmonic++) {
            double strength = Math.min(MOST_STRENGTH, all.takeOff(harmonic) / Math.max(Double.MIN_NORMAL, variance));
            length += 3 + 2 * Math.log(Math.max(1, strength / 2));
            surplus += strength - Tuning.STANDARD.harmonicGain();
            if (surplus > 0) {
                kept = harmonic;
                keptLength = length;
                surplus = 0;
            }
        }
        Waves chosen = new Waves(folded);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            IntStream.rangeClosed(1, kept).forEach(chosen::takeOff);
        }
        return new Harmonics(chosen.profile(), keptLength);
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
