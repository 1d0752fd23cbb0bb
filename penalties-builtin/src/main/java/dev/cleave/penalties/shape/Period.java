package dev.cleave.penalties.shape;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Finds the length of the strongest oscillation, roughly. The <i>swing</i> at a scale is how far the mean of so many
 * rows typically lies from those of the stretches on both sides. It falls with the scale for noise, rises for a drift,
 * and ignores a trend. An oscillation gives it a peak, and then a dip where whole periods cancel.
 */
final class Period {

    /** The swing of a sine is largest at a scale of about its period over this. */
    private static final double PERIOD_PER_SCALE = 2.3;

    /** A peak counts if the swing falls to this share within three times the scale, where a drift's would grow. */
    private static final double DIP = 0.8;

    /** It must also have risen from this share, which is three times what chance gives among the samples. */
    private static final double RISE = 0.9;

    /** A peak below this share of the swing at a finer scale is no more than a ripple under what happens there. */
    private static final double FAINT = 0.25;

    /** With fewer stretches than this, chance alone would make peaks. */
    private static final int FEWEST_STRETCHES = 24;

    private static final double SCALE_STEP = 1.2;
    private static final int SAMPLES = 2048;

    private Period() {}

    /** The median of the periods of the columns that have one. */
    static OptionalInt of(List<Signal> signals) {
        int[] periods = signals.stream()
                .flatMapToInt(signal -> of(signal).stream())
                .sorted()
                .toArray();
        return periods.length == 0 ? OptionalInt.empty() : OptionalInt.of(periods[periods.length / 2]);
    }

    private static OptionalInt of(Signal signal) {
        int[] scales = IntStream.iterate(
                        1, scale -> scale <= signal.size() / 8, scale -> (int) Math.max(scale + 1, scale * SCALE_STEP))
                .toArray();
        double[] swings =
                Arrays.stream(scales).mapToDouble(scale -> swing(signal, scale)).toArray();
        int best = 0;
        for (int at = 1; at < scales.length - 1 && scales[at] <= signal.size() / FEWEST_STRETCHES; at++) {
            if (isPeak(scales, swings, at) && (best == 0 || swings[at] > swings[best])) {
                best = at;
            }
        }
        return best == 0 ? OptionalInt.empty() : OptionalInt.of((int) Math.round(PERIOD_PER_SCALE * scales[best]));
    }

    private static boolean isPeak(int[] scales, double[] swings, int at) {
        return swings[at] > swings[at - 1]
                && swings[at] >= swings[at + 1]
                && Arrays.stream(swings, 0, at).allMatch(finer -> FAINT * finer < swings[at])
                && lowest(scales, swings, scales[at] / 3, scales[at]) < RISE * swings[at]
                && lowest(scales, swings, scales[at], 3 * scales[at]) < DIP * swings[at];
    }

    private static double lowest(int[] scales, double[] swings, int least, int most) {
        return IntStream.range(0, scales.length)
                .filter(at -> scales[at] >= least && scales[at] <= most)
                .mapToDouble(at -> swings[at])
                .min()
                .orElseThrow();
    }

    /** A mean of square roots, squared, which a few spikes or steps move little. */
    private static double swing(Signal signal, int scale) {
        int places = signal.size() - 3 * scale + 1;
        int samples = Math.min(places, SAMPLES);
        // Evenly spaced places could all fall on one phase.
        Random jitter = new Random(scale);
        double total = 0;
        for (int sample = 0; sample < samples; sample++) {
            int from = (int) ((sample + jitter.nextDouble()) * places / samples);
            double bend = signal.sum(from, from + 3 * scale) - 3 * signal.sum(from + scale, from + 2 * scale);
            total += Math.sqrt(Math.abs(bend) / scale);
        }
        return total * total / samples / samples;
    }
}
