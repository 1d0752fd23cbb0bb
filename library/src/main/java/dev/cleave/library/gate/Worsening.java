package dev.cleave.library.gate;

import dev.cleave.engine.noise.LevelNoise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The newest builds of a metric are worse than the baseline before them. Levels have the metric's sign.
 *
 * @param start the first of those builds
 * @param earliest the first build that could as well be, and {@code latest} the last
 */
record Worsening(int start, int earliest, int latest, double before, double after, double pValue) {

    /** What noise could give more often is not worth a mention. */
    static final double NOTABLE = 0.05;

    /** A change that has lasted longer is left to the segmentation, which then has enough to go on. */
    static final int REACH = 48;

    /** Twice the log-likelihood that a start may lose and stay in the range; set for 95% on real benchmarks' noise. */
    private static final double NEARLY_AS_GOOD = 8;

    /** The start is looked for within so many builds of where the ranks put it. */
    private static final int NEAR = 12;

    /** Finds the surest one, and then any that came on top of it. */
    static List<Worsening> all(Metric metric) {
        List<Worsening> found = new ArrayList<>();
        Optional<Worsening> next = surest(metric, Math.max(0, metric.size() - REACH));
        for (Metric known = metric; next.isPresent(); ) {
            int start = next.get().start;
            found.add(next.get());
            known = known.cutAt(IntStream.of(start));
            next = surest(known, Math.max(start, next.get().latest) + Baseline.FEWEST_IN_LEVEL);
        }
        return found;
    }

    private static Optional<Worsening> surest(Metric metric, int first) {
        Optional<Baseline> best = Optional.empty();
        int bestStart = 0;
        double least = Math.log(NOTABLE);
        for (int start = first; start <= metric.size() - Baseline.FEWEST_IN_LEVEL; start++) {
            Optional<Baseline> baseline = standsOut(metric, start) ? Baseline.before(metric, start) : Optional.empty();
            double chance = baseline.isEmpty() ? 0 : baseline.get().logChance(metric.values(start, metric.size()));
            if (chance < least) {
                least = chance;
                best = baseline;
                bestStart = start;
            }
        }
        return best.isEmpty() ? Optional.empty() : Optional.of(place(metric, best.get(), bestStart, first, least));
    }

    /** Whether most builds since a start lie above most of those just before it. It spares most fits of the noise. */
    private static boolean standsOut(Metric metric, int start) {
        double middle = metric.median(start, metric.size());
        int from = Math.max(start - 2 * NEAR, metric.cutUpTo(start - Baseline.FEWEST_IN_LEVEL));
        int reached = 0;
        for (int build = from; build < start; build++) {
            reached += metric.values()[build] >= middle ? 1 : 0;
        }
        return 4 * reached <= start - from;
    }

    /** Ranks tell that builds are worse, but their values tell better since when. */
    private static Worsening place(Metric metric, Baseline baseline, int near, int first, double logChance) {
        int end = metric.size();
        int from = Math.max(near - NEAR, metric.cutUpTo(near - Baseline.FEWEST_IN_LEVEL) + 1);
        int to = Math.min(end - 1, near + NEAR);
        double[] since = metric.values(near, to + 1);
        double after = Metric.median(since);
        LevelNoise noise = baseline.noise();
        // A ramp starts where it leaves the noise, and not half way up.
        double spread = Math.max(
                noise.size(),
                Metric.median(Arrays.stream(since)
                        .map(value -> Math.abs(value - after))
                        .toArray()));
        double[] misfits = new double[to - from + 1];
        for (int i = 1; i < misfits.length; i++) {
            double value = metric.values()[from + i - 1];
            misfits[i] = misfits[i - 1] + misfit(value, baseline.level(), noise.size()) - misfit(value, after, spread);
        }
        int best = near;
        for (int start = Math.max(from, first); start <= Math.min(to, end - Baseline.FEWEST_IN_LEVEL); start++) {
            best = misfits[start - from] < misfits[best - from] ? start : best;
        }
        double most = misfits[best - from] + NEARLY_AS_GOOD;
        int[] range = IntStream.rangeClosed(from, to)
                .filter(start -> misfits[start - from] <= most)
                .toArray();
        return new Worsening(
                best,
                range[0],
                range[range.length - 1],
                baseline.level(),
                metric.level(best, end),
                Math.exp(logChance));
    }

    /** Twice the negative log-likelihood under Student's t with 10 degrees of freedom, so one spike cannot settle the start. */
    private static double misfit(double value, double level, double size) {
        return 11 * Math.log1p(Math.pow(Math.min(1e9, Math.abs(value - level) / size), 2) / 10) + 2 * Math.log(size);
    }
}
