package dev.cleave.engine.evidence;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.ChangeKind;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Noise;
import dev.cleave.engine.measure.NoiseEstimator;
import dev.cleave.engine.measure.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Weighs the changes of the final answer. */
public final class Evidence {

    /**
     * The 95% point of the likelihood ratio for a change's position, -2 ln(1 - √0.95) (Siegmund, <i>Confidence sets in
     * change-point problems</i>).
     */
    private static final double NEARLY_AS_GOOD = 7.35;

    /** A scan ends at this multiple of that, from where the cost comes back less than once in a million. */
    private static final double HOPELESS = 5;

    /** Keeps a change in noise-free data finite. */
    private static final double MAX_STRENGTH = 1e9;

    private record Weighed(
            int row,
            int earliest,
            int latest,
            double gain,
            double strength,
            Map<String, Map<String, Double>> size,
            ChangeKind kind,
            String summary)
            implements Change {}

    private final Trial trial;
    private final double threshold;
    private final boolean silent;
    private final int[] earliest;
    private final int[] latest;
    private final double[] strengths;

    private Evidence(Model model, int[] boundaries) {
        this.trial = Trial.of(model, boundaries);
        Noise noise = NoiseEstimator.of(model).measure(trial);
        this.threshold = Math.min(Double.MAX_VALUE, noise.threshold(model.rows()));
        this.silent = noise.unit() == 0;
        this.earliest = new int[trial.k()];
        this.latest = new int[trial.k()];
        this.strengths = new double[trial.k()];
        for (int i = 1; i < trial.k(); i++) {
            int from = boundaries[i - 1];
            int at = boundaries[i];
            int to = boundaries[i + 1];
            earliest[i] = furthest(model, noise, from, at, to, -1);
            latest[i] = furthest(model, noise, from, at, to, 1);
            double gain = model.gain(from, at, to);
            strengths[i] = gain > 0 ? Math.min(MAX_STRENGTH, gain / threshold) : 0;
        }
    }

    private Evidence(Evidence all, int[] kept) {
        int[] starts = Arrays.copyOf(kept, kept.length - 1);
        this.trial = new Trial(
                Arrays.stream(kept).map(i -> all.trial.boundaries()[i]).toArray(),
                all.trial.cost(),
                all.trial.weakest(),
                all.trial.faintest(),
                all.trial.unevenness());
        this.threshold = all.threshold;
        this.silent = all.silent;
        this.earliest = Arrays.stream(starts).map(i -> all.earliest[i]).toArray();
        this.latest = Arrays.stream(starts).map(i -> all.latest[i]).toArray();
        this.strengths =
                Arrays.stream(starts).mapToDouble(i -> all.strengths[i]).toArray();
    }

    /** The evidence for some of the changes, by the indices of their boundaries, both ends among them. */
    public Evidence keeping(int[] kept) {
        return new Evidence(this, kept);
    }

    /** Weighs changes against the noise that they leave. The evidence holds no cost. */
    public static Evidence of(Model model, int[] boundaries) {
        return new Evidence(model, boundaries);
    }

    /** Whether other boundaries are as many, and each within the range of its counterpart. */
    public boolean admits(int[] boundaries) {
        return boundaries.length == trial.k() + 1
                && IntStream.range(1, trial.k())
                        .allMatch(i -> earliest[i] <= boundaries[i] && boundaries[i] <= latest[i]);
    }

    /** The gain that the noise rarely reaches. */
    public double threshold() {
        return threshold;
    }

    /** How many changes gain less than the threshold. */
    public int faintCount() {
        return (int) Arrays.stream(strengths, 1, strengths.length)
                .filter(strength -> strength < 1)
                .count();
    }

    /** Whether no noise could be measured although the cost is not 0, as where cuts do not lower a penalty's sum. */
    public boolean isUnmoved() {
        return silent && trial.cost() > 0;
    }

    /** The evidence for boundaries that this admits, at the caller's rows. A range takes in the skipped rows before it. */
    public List<Change> changes(
            SegmentCost cost, int[] boundaries, ChangeSizes sizes, BitSet spikes, IntUnaryOperator source) {
        List<Change> changes = new ArrayList<>();
        RowStep usual = RowStep.of(sizes.series());
        for (int i = 1; i < trial.k(); i++) {
            int from = boundaries[i - 1];
            int at = boundaries[i];
            int to = boundaries[i + 1];
            ChangeWords words = ChangeWords.of(sizes, usual, spikes, from, at, to);
            changes.add(new Weighed(
                    source.applyAsInt(at),
                    source.applyAsInt(earliest[i] - 1) + 1,
                    source.applyAsInt(latest[i]),
                    cost.cost(from, to) - cost.cost(from, at) - cost.cost(at, to),
                    strengths[i],
                    sizes.of(from, at, to),
                    words.kind(),
                    words.summary()));
        }
        return List.copyOf(changes);
    }

    private static int furthest(Model model, Noise noise, int from, int at, int to, int direction) {
        double best = model.costWithCut(from, at, to);
        double allowance = NEARLY_AS_GOOD * noise.unit() + best * Segmentation.TOLERANCE + model.roundingGain(from, to);
        int furthest = at;
        for (int cut = at + direction; Math.min(cut - from, to - cut) >= model.minLength(); cut += direction) {
            double excess = model.costWithCut(from, cut, to) - best;
            if (excess > HOPELESS * allowance) {
                break;
            }
            furthest = excess <= allowance ? cut : furthest;
        }
        return furthest;
    }
}
