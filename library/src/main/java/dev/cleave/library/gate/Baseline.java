package dev.cleave.library.gate;

import dev.cleave.engine.noise.Gamma;
import dev.cleave.engine.noise.LevelNoise;
import java.util.Arrays;
import java.util.Optional;

/**
 * What a metric did before some build, and how unlikely that makes the builds since.
 *
 * @param level that of its last builds
 * @param values in order
 */
record Baseline(double level, double[] values, LevelNoise noise) {

    /** One or two builds are a spike, and no level. */
    static final int FEWEST_IN_LEVEL = 3;

    /** Fewer builds show no noise to compare with. */
    static final int FEWEST = 5;

    /** A level with fewer builds borrows the noise of the levels before it. */
    private static final int ENOUGH = 24;

    private static final int MOST = 256;

    /** In deviations of the noise. */
    private static final double FAR = 3;

    /** A lead raises the p-value of the ranks to no higher power, since few builds may not have shown a second kind of machine. */
    private static final double MOST_POWER = 3;

    private static final double USUAL_LEVEL = Math.log(0.01);

    /** It keeps a fleet's false alarms well under the rate that they are allowed. */
    private static final double FAR_SHARE = 0.75;

    /** Takes the builds since the last cut before a build, if the history is long enough. */
    static Optional<Baseline> before(Metric metric, int end) {
        if (end < FEWEST) {
            return Optional.empty();
        }
        int start = Math.max(end - MOST, metric.cutUpTo(end - FEWEST_IN_LEVEL));
        double level = metric.level(Math.max(start, end - ENOUGH), end);
        int first = end - start < ENOUGH ? Math.max(0, end - 2 * ENOUGH) : start;
        double[] values = metric.values(first, end);
        for (int to = start; to > first; ) {
            int from = Math.max(first, metric.cutUpTo(to - 1));
            double old = metric.median(from, to);
            // The noise of a cost grows with it.
            double scale = old * level > 0 ? level / old : 1;
            for (int build = from; build < to; build++) {
                values[build - first] = level + (values[build - first] - old) * scale;
            }
            to = from;
        }
        LevelNoise noise = LevelNoise.of(values);
        // They were moved to a level that few builds have measured.
        for (int build = 0; build < start - first; build++) {
            values[build] += 2 * noise.size() / Math.sqrt(end - start);
        }
        return Optional.of(new Baseline(level, values, noise));
    }

    /**
     * The logarithm of the chance that noise makes some builds so bad. It tests the worse half of them, then one more, and
     * so on, by their ranks and by their lead over the baseline.
     *
     * <p>A history is tested again after every build, so what lies beyond the usual level counts only in part.
     */
    double logChance(double[] builds) {
        // By simulation, the tests up to here are worth one for each build beyond the second.
        double chance = logChance(builds, FEWEST_IN_LEVEL, Math.log(builds.length - 2.0), MOST_POWER);
        return Math.max(chance, USUAL_LEVEL + FAR_SHARE * (chance - USUAL_LEVEL));
    }

    /** The same for the repeats of a proposed change, of which there may be one. Only its lead can then tell. */
    double logChanceOfRepeats(double[] runs) {
        return logChance(runs, 1, Math.log((runs.length + 1) / 2.0), Double.MAX_VALUE);
    }

    private double logChance(double[] builds, int fewest, double searched, double mostPower) {
        double[] sorted = builds.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        double least = 0;
        for (int bad = Math.max(fewest, count / 2 + 1); bad <= count && sorted[count - bad] > noise.level(); bad++) {
            double[] worst = Arrays.copyOfRange(sorted, count - bad, count);
            int reached = reaching(worst[0]);
            if ((double) bad / count > (double) reached / values.length) {
                double near = noise.inflationOver(count);
                double far = noise.inflation();
                double ranks = searched
                        + logFisher(bad / near, (count - bad) / near, reached / far, (values.length - reached) / far);
                double limit = mostPower * (searched + logFisher(bad, count - bad, reached, values.length - reached));
                least = Math.min(least, Math.min(ranks, Math.max(limit, withLead(ranks, worst, count))));
            }
        }
        // The noise was measured on few builds, so its far tail is as flat as that of Student's t.
        return -values.length * Math.log1p(-least / values.length);
    }

    /** Whether a value lies so far above the level that ordinary noise is no excuse. */
    boolean isFarAbove(double value) {
        return value > level + FAR * noise.size();
    }

    int reaching(double height) {
        int reached = 0;
        for (double value : values) {
            reached += value >= height ? 1 : 0;
        }
        return reached;
    }

    /** Adds how far the bad builds lead every old one but the spikes well above them. No single build can make the lead. */
    private double withLead(double ranks, double[] worst, int builds) {
        double beyond = worst[worst.length - 1] + FAR * noise.size();
        int spikes = 0;
        int runs = 0;
        double next = noise.level();
        for (int build = 0; build < values.length; build++) {
            if (values[build] > beyond) {
                spikes++;
                runs += build > 0 && values[build - 1] > beyond ? 0 : 1;
            } else {
                next = Math.max(next, values[build]);
            }
        }
        if (worst[0] <= next) {
            return ranks;
        }
        double lead = 0;
        for (double build : worst) {
            lead += noise.logTail(next) - noise.logTail(Math.min(build, worst[worst.length / 2]));
        }
        return Math.max(ranks - lead / noise.inflationOver(builds), logBursts(worst.length, builds, spikes, runs));
    }

    /** The chance that the bad builds are more such spikes. One spike is an accident, such as a cold start. */
    private double logBursts(int bad, int builds, int spikes, int runs) {
        if (spikes < 2) {
            return Double.NEGATIVE_INFINITY;
        }
        double share = (spikes - 1.0) / values.length;
        double goesOn = Math.max(share, (spikes - runs) / (spikes + 2.0));
        return logChoose(bad, builds - bad) + Math.log(share) + (bad - 1) * Math.log(goesOn);
    }

    /** Fisher's exact test, for counts that need not be whole. The terms after the first are bounded by a geometric series. */
    static double logFisher(double newAbove, double newBelow, double oldAbove, double oldBelow) {
        double ratio = newBelow * oldAbove / ((newAbove + 1) * (oldBelow + 1));
        return logChoose(newAbove, oldAbove)
                + logChoose(newBelow, oldBelow)
                - logChoose(newAbove + newBelow, oldAbove + oldBelow)
                - Math.log1p(-ratio);
    }

    private static double logChoose(double some, double others) {
        return Gamma.log(some + others + 1) - Gamma.log(some + 1) - Gamma.log(others + 1);
    }
}
