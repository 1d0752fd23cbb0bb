package dev.cleave.algorithms.exact.search;

import dev.cleave.api.Progress;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * How much work and time a search may take, phase by phase. Work is counted in cost calls, each times its {@link
 * SegmentCost#callWeight weight}, so results repeat unless a time limit cuts in.
 */
public final class Budget {

    /** The parts of a search, in order. One that is broken off leaves time for the later ones. */
    public enum Phase {
        /** Aims at the optimum. */
        EXACT(0.3),
        /** Aims at a proven tolerance. */
        TOLERANCE(0.1),
        /** Lowers the cost, and proves nothing. */
        POLISH(0);

        /** The share of a time limit that this phase leaves. */
        private final double timeLeft;

        Phase(double timeLeft) {
            this.timeLeft = timeLeft;
        }
    }

    /** Breaks off a phase. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** A method with a budget of its own may run on a cost that charges to another. */
        final transient Budget budget;

        Spent(Budget budget) {
            super(null, null, false, false);
            this.budget = budget;
        }
    }

    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final Progress progress;
    private final double seconds;
    private final Map<Phase, Double> allowances;
    private final AtomicLong spent = new AtomicLong();
    private volatile double limit = UNLIMITED;
    private volatile double secondsToLeave = Double.NEGATIVE_INFINITY;
    private volatile double fraction;
    private volatile boolean outOfTime;
    private double allowance = UNLIMITED;

    private Budget(Progress progress, double seconds, Map<Phase, Double> allowances) {
        this.progress = progress;
        this.seconds = seconds;
        this.allowances = allowances;
    }

    /** For a search that has no answer before its end. It never asks for the time, so the caller must stop it. */
    public static Budget none(Progress progress) {
        return new Budget(progress, Double.POSITIVE_INFINITY, Map.of());
    }

    /** Keeps the caller's time limit, and allows any work. */
    public static Budget timeOnly(Progress progress) {
        return new Budget(progress, progress.secondsLeft(), Map.of());
    }

    /** Keeps the caller's time limit, and allows each phase some work. */
    public static Budget of(double exact, double tolerance, double polish, Progress progress) {
        return new Budget(
                progress,
                progress.secondsLeft(),
                Map.of(Phase.EXACT, exact, Phase.TOLERANCE, tolerance, Phase.POLISH, polish));
    }

    /** The work that a phase may take. */
    public double allowance(Phase phase) {
        return allowances.getOrDefault(phase, UNLIMITED);
    }

    /** The work that the current phase began with. */
    public double allowance() {
        return allowance;
    }

    /** The work that the current phase may still take. Between steps it does not depend on the threads. */
    public double left() {
        return limit - spent.get();
    }

    /** Lowers the work that the current phase may still take. */
    public void leaveAtMost(double work) {
        limit = Math.min(limit, spent.get() + work);
    }

    /** Whether the time limit has broken off a phase. */
    boolean ranOutOfTime() {
        return outOfTime;
    }

    long spent() {
        return spent.get();
    }

    boolean isTimed() {
        return seconds < Double.POSITIVE_INFINITY;
    }

    Progress progress() {
        return progress;
    }

    void begin(Phase phase) {
        spent.set(0);
        allowance = allowance(phase);
        limit = allowance;
        secondsToLeave = Math.max(0, seconds) * phase.timeLeft;
    }

    void end() {
        limit = UNLIMITED;
        secondsToLeave = Double.NEGATIVE_INFINITY;
    }

    /** Counts work, and gives the caller a chance to cancel. */
    void spend(long work) {
        progress.report(fraction);
        if (spent.addAndGet(work) > limit) {
            throw new Spent(this);
        }
    }

    void checkClock() {
        if (isTimed() && progress.secondsLeft() <= secondsToLeave) {
            outOfTime = true;
            throw new Spent(this);
        }
    }

    /** For one thread at a time. */
    void reach(double share) {
        fraction = Math.max(fraction, Math.min(1, share));
    }
}
