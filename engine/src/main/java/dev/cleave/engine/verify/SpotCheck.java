package dev.cleave.engine.verify;

import dev.cleave.api.Law;
import dev.cleave.api.Segmentation;
import dev.cleave.engine.guard.GuardedCost;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Tries a cost's laws and bulk methods on a few hundred ranges, the same in every run, and keeps the worst breach. */
public final class SpotCheck {

    private static final int SAMPLES = 24;
    private static final int BOUNDARIES = 6;
    private static final int MOST_ROWS_READ = 64;

    private final GuardedCost cost;
    private @Nullable Breach worst;

    /** Samples ranges of every order of length, from two rows to the whole series. */
    public SpotCheck(GuardedCost cost) {
        this.cost = cost;
        int length = cost.length();
        SplittableRandom random = new SplittableRandom(length);
        for (int sample = 0; length > 1 && sample < SAMPLES; sample++) {
            int span = (int) Math.min(length, Math.round(2 * StrictMath.pow(length / 2.0, sample / (SAMPLES - 1.0))));
            int a = random.nextInt(length - span + 1);
            int d = a + span;
            // One row more or less is where a likelihood fails; an even split is where a range or a mean does.
            int b = sample % 2 == 0 ? a + 1 : a + 1 + random.nextInt(span - 1);
            test(a, b, sample % 2 == 0 ? d : b + random.nextInt(d - b), d);
        }
    }

    /** Returns the cost under test. */
    public GuardedCost cost() {
        return cost;
    }

    /** Also tries the laws across some boundaries of an answer, and returns a breach large enough to void its proof. */
    synchronized Optional<Breach> around(int[] boundaries, double value) {
        int step = Math.max(1, boundaries.length / BOUNDARIES);
        for (int i = 1; i < boundaries.length - 1; i += step) {
            test(boundaries[i - 1], boundaries[i], boundaries[i + 1] - 1, boundaries[i + 1]);
        }
        return worst().filter(breach -> breach.excess() > Segmentation.TOLERANCE / 2 * value);
    }

    synchronized Optional<Breach> worst() {
        return Optional.ofNullable(worst);
    }

    private void test(int a, int b, int c, int d) {
        for (Law law : Law.values()) {
            if (cost.law().isPresent() && cost.law().get().implies(law)) {
                Breach.find(cost, law, a, b, c, d).ifPresent(this::keepIfWorst);
            }
        }
        Breach.findDisagreement(cost, a, d).ifPresent(this::keepIfWorst);
        Breach.findOtherSquares(cost, a, a + Math.min(d - a, MOST_ROWS_READ)).ifPresent(this::keepIfWorst);
    }

    private void keepIfWorst(Breach breach) {
        if (worst == null || breach.excess() > worst.excess()) {
            worst = breach;
        }
    }
}
