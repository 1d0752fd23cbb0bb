package dev.cleave.engine.judge;

import dev.cleave.api.Progress;
import dev.cleave.engine.joined.JoinedCurve;
import dev.cleave.engine.measure.Cut;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The changes that stand, out of those that were proposed.
 *
 * @param judge holds the noise that they leave
 * @param dropped each other change, with the evidence that it last had
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Ruling(int[] boundaries, Judge judge, List<Evidence> kept, List<Evidence> dropped) {
    /** One segment, whose noise has not been measured. */
    public static Ruling unjudged(int rows) {
        return new Ruling(new int[] {0, rows}, new Judge(List.of()), List.of(), List.of());
    }

    /** Weighs changes against the noise that they leave, and drops none. */
    public static Ruling of(Subject subject, int[] boundaries) {
        Judge judge = Judge.of(subject, boundaries, boundaries);
        return new Ruling(boundaries, judge, judge.weigh(subject.model(), boundaries), List.of());
    }

    /**
     * Drops the weakest changes until all are significant. What is dropped becomes noise, so the noise is then measured
     * again, until nothing more goes.
     *
     * @param explained the boundaries whose noise is the first guess
     */
    public static Ruling prune(Subject subject, int[] proposed, int[] explained, Progress progress) {
        return prune(subject, proposed, explained, new int[0], Double.POSITIVE_INFINITY, progress);
    }

    /**
     * The same in a series that wanders, where least squares would draw a change off its jump and into the nearest bend.
     *
     * @param fixed the boundaries that stay in place unless they are dropped, and whose noise is the first guess
     * @param turnGain a change that gains this much stays as a turn, unless it is a burst
     */
    public static Ruling pruneAround(Subject subject, int[] proposed, int[] fixed, double turnGain, Progress progress) {
        return prune(subject, proposed, fixed, fixed, turnGain, progress);
    }

    private static Ruling prune(
            Subject subject, int[] proposed, int[] explained, int[] fixed, double turnGain, Progress progress) {
        Model model = subject.model();
        List<Evidence> dropped = new ArrayList<>();
        Judge judge = Judge.of(subject, explained, proposed);
        boolean measured = Arrays.equals(explained, proposed);
        int[] boundaries = proposed;
        while (true) {
            progress.report(0);
            List<Evidence> weighed = judge.weigh(model, boundaries);
            BitSet weakest = weakest(model, boundaries, weighed, turnGain);
            if (weakest.isEmpty() && measured) {
                return new Ruling(boundaries, judge, weighed, List.copyOf(dropped));
            }
            measured = weakest.isEmpty();
            if (measured) {
                judge = Judge.of(subject, boundaries, boundaries);
            } else {
                weakest.stream().mapToObj(weighed::get).forEach(dropped::add);
                boundaries = without(model, boundaries, weakest, fixed);
            }
        }
    }

    public int k() {
        return boundaries.length - 1;
    }

    /** The changes that fail, and are weaker than their neighbours that do. A neighbour may pass once they are gone. */
    private static BitSet weakest(Model free, int[] boundaries, List<Evidence> weighed, double turnGain) {
        Model model = Double.isFinite(turnGain) ? free.at(boundaries) : free;
        // As in the procedure of Benjamini and Hochberg, a change is more credible among many.
        double level = Math.min(Judge.LEVEL, Tuning.STANDARD.firstLevel() * weighed.size());
        double[] doubts = SeriesCopy.gather(boundaries.length, i -> {
            Evidence change = i > 0 && i <= weighed.size() ? weighed.get(i - 1) : null;
            boolean stays = change == null
                    || (change.pValue() <= level && !change.slight())
                    || (Double.isFinite(turnGain)
                            && change.ground() != Evidence.Ground.BURSTS
                            && model.gain(boundaries[i - 1], boundaries[i], boundaries[i + 1]) >= turnGain);
            return stays
                    ? Double.NEGATIVE_INFINITY
                    : Objects.requireNonNull(change).logExpected();
        });
        BitSet weakest = new BitSet();
        for (int i = 1; i <= weighed.size(); i++) {
            if (doubts[i] > doubts[i - 1] && doubts[i] >= doubts[i + 1]) {
                weakest.set(i - 1);
            }
        }
        return weakest;
    }

    /** The changes beside a dropped one may have a better place now. */
    private static int[] without(Model model, int[] boundaries, BitSet changes, int[] fixed) {
        int[] kept = IntStream.range(0, boundaries.length)
                .filter(i -> i == 0 || !changes.get(i - 1))
                .toArray();
        int[] left = Arrays.stream(kept).map(i -> boundaries[i]).toArray();
        if (model.joined()) {
            return JoinedCurve.settled(model.cost(), left, model.minLength());
        }
        Cut.settle(model, left, i -> kept[i + 1] - kept[i - 1] > 2 && Arrays.binarySearch(fixed, left[i]) < 0);
        return left;
    }
}
