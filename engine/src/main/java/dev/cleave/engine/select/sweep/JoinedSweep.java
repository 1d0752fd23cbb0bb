package dev.cleave.engine.select.sweep;

import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Noise;
import dev.cleave.engine.measure.Trial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds trials of joined lines, near a trial of unjoined ones. Each takes a search of its own: by k while that is small,
 * and then by a price.
 *
 * @param near the unjoined trial
 * @param inflation how many times more than white noise the noise about that trial gains from a knot
 * @param wide whether to try every size from one segment on, and far enough to follow each jump with two knots
 */
public record JoinedSweep(Model model, Segmenter segmenter, PricedTrial near, double inflation, boolean wide)
        implements Sweep {

    /** Up to this many segments, a search by k is the quicker, and the chosen k is solved so too. */
    private static final int FEW_SEGMENTS = 32;

    /** So loose that the search stops at its first good answer. */
    private static final double ANY_GAP = 1e100;

    /** Up to here every k is tried; then each is this share more than the last. */
    private static final int EVERY_K = 8;

    private static final double PRICE_RATIO = 2;

    /** A price that has fallen by this much and added no knot will add none. */
    private static final double LEAST_PRICE = 1e-6;

    /** Finds the one trial with as many knots as some boundaries have or, among many, with a price that those all pay. */
    public static PricedTrial like(Model model, Segmenter segmenter, int[] boundaries, Progress progress) {
        Trial given = Trial.of(model.joinedAt(boundaries), boundaries);
        PricedTrial near = new PricedTrial(given, Math.max(0, given.weakest() / 2));
        JoinedSweep sweep = new JoinedSweep(model, segmenter, near, 1, false);
        return given.k() <= FEW_SEGMENTS ? sweep.byCount(given.k(), progress) : sweep.byPrice(near.price(), progress);
    }

    @Override
    public List<PricedTrial> trials(Progress progress) {
        double reserve = progress.secondsLeft() / 2;
        Map<Integer, PricedTrial> trials = new TreeMap<>();
        PricedTrial last = trial(new int[] {0, model.rows()}, Double.NaN);
        trials.put(1, last);
        int k = near.trial().k();
        int most = Math.min(2 * k + 3, Math.min(model.rows() / model.minLength(), model.rows() / 3));
        // Where unjoined lines fit perfectly they bound nothing, and a search by k would not stop.
        int counted = near.trial().cost() > 0 ? Math.min(most, FEW_SEGMENTS) : 1;
        // Whatever the time limit, there is a trial to hold against "no change", and a finer one to judge it by.
        Progress untimed = fraction -> progress.report(fraction);
        for (int finer = 0; finer < 2 && (finer == 0 || last.trial().cost() > 0); finer++) {
            last = k + finer <= counted
                    ? byCount(k + finer, untimed)
                    : byPrice(near.price() / (finer == 0 ? 1 : PRICE_RATIO), untimed);
            add(trials, last);
        }
        // A bend is cheaper to state than a new line, so there may be more of them.
        for (int next = k + 2;
                next <= counted && standsOut(last.trial()) && progress.secondsLeft() >= reserve;
                next++) {
            last = byCount(next, progress);
            add(trials, last);
        }
        if (!wide) {
            return List.copyOf(trials.values());
        }
        for (int next = 2; next <= counted && progress.secondsLeft() >= reserve; next += 1 + next / EVERY_K) {
            PricedTrial known = trials.get(next);
            last = known == null ? byCount(next, progress) : known;
            add(trials, last);
        }
        double price = counted > 1 ? last.trial().weakest() : near.price() / PRICE_RATIO;
        double lowest = price * LEAST_PRICE;
        while (counted < most
                && last.trial().k() < most
                && price > lowest
                && last.trial().cost() > 0
                && progress.secondsLeft() >= reserve) {
            price /= PRICE_RATIO;
            last = byPrice(price, progress);
            add(trials, last);
        }
        return List.copyOf(trials.values());
    }

    @Override
    public Optional<PricedTrial> between(PricedTrial one, PricedTrial other, Progress progress) {
        int k = one.trial().k();
        int gap = other.trial().k() - k;
        int next = k + Integer.signum(gap);
        return Math.abs(gap) > 1 && next <= FEW_SEGMENTS && near.trial().cost() > 0 && progress.secondsLeft() > 0
                ? Optional.of(byCount(next, progress))
                : Optional.empty();
    }

    @Override
    public PricedTrial settled(PricedTrial option) {
        return option;
    }

    /** Whether even the weakest knot gains more than it might in noise. */
    private boolean standsOut(Trial trial) {
        double variance = model.residualVariance(trial);
        // In a short series, what looks like drift may be bends that separate lines could not pay for.
        double drift = model.rows() > PriceSweep.LONG_SERIES ? inflation : 1;
        return variance > 0 && trial.weakest() > drift * variance * Noise.tail(model.rows(), model.columns());
    }

    /** A fit that uses up most of the rows leaves too few to judge it by. */
    private void add(Map<Integer, PricedTrial> trials, PricedTrial option) {
        if (option.trial().k() <= model.rows() / 3) {
            trials.putIfAbsent(option.trial().k(), option);
        }
    }

    private PricedTrial byCount(int k, Progress progress) {
        return trial(solve(Problem.ofSegments(model.cost(), model.rows(), k, Objective.SUM), progress), Double.NaN);
    }

    private PricedTrial byPrice(double price, Progress progress) {
        return trial(solve(Problem.ofChangeCost(model.cost(), model.rows(), price), progress), price);
    }

    private int[] solve(Problem problem, Progress progress) {
        Problem joined = problem.withMinLength(model.minLength()).withJoined();
        return segmenter
                .solve(joined.withEpsilon(ANY_GAP), Options.none(), progress.between(0, 0))
                .boundaries();
    }

    /** Without a price, a trial gets one that all its knots would pay. */
    private PricedTrial trial(int[] boundaries, double price) {
        Trial trial = Trial.of(model.joinedAt(boundaries), boundaries);
        return new PricedTrial(trial, Double.isNaN(price) ? Math.min(trial.weakest() / 2, Double.MAX_VALUE) : price);
    }
}
