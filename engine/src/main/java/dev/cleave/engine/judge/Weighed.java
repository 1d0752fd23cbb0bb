package dev.cleave.engine.judge;

import dev.cleave.api.Segmentation;
import dev.cleave.api.Series;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * All that the judge says of one change of an answer.
 *
 * @param earliest the first row in use at which it fits nearly as well
 * @param latest the last such row
 * @param levelPValues for each column's level alone; NaN for text
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Weighed(Evidence evidence, int earliest, int latest, double[] levelPValues) {
    /**
     * The 95% point of the likelihood ratio for a change's position, -2 ln(1 - √0.95) (Siegmund, <i>Confidence sets in
     * change-point problems</i>).
     */
    private static final double NEARLY_AS_GOOD = 7.35;

    /** A scan ends at this multiple of that, from where the cost comes back less than once in a million. */
    private static final double HOPELESS = 5;

    /** Weighs changes that nobody has judged yet. */
    public static List<Weighed> all(Subject subject, int[] boundaries) {
        return all(subject, Ruling.of(subject.withoutSpikes(), boundaries).kept(), boundaries);
    }

    /** Adds the ranges and the levels' own p-values to the evidence for the changes at some boundaries. */
    public static List<Weighed> all(Subject subject, List<Evidence> changes, int[] boundaries) {
        Model model = subject.model().at(boundaries);
        Series series = model.data();
        // Under any other form, the judge's signals are not the columns' levels.
        boolean ofLevels =
                series == null || (model.form().straight() && !model.form().opaque());
        List<Evidence> levels = ofLevels
                ? changes
                : Ruling.of(
                                subject.under(Model.plain(
                                        Objects.requireNonNull(series),
                                        model.form().sloped())),
                                boundaries)
                        .kept();
        return IntStream.range(0, changes.size())
                .mapToObj(i -> new Weighed(
                        changes.get(i),
                        furthest(model, boundaries, i, changes.get(i), -1),
                        furthest(model, boundaries, i, changes.get(i), 1),
                        SeriesCopy.gather(
                                model.columns(),
                                column -> Evidence.chance(levels.get(i).bySignal()[column]))))
                .toList();
    }

    /**
     * Lets each change keep the evidence that it has in another answer, where that is significant and stronger. Idle
     * neighbours narrow a change's window and count as searches, which says nothing against the change.
     */
    public static List<Weighed> noWeaker(List<Weighed> changes, List<Weighed> others) {
        Map<Integer, Weighed> clear = others.stream()
                .filter(other -> other.evidence.isSignificant())
                .collect(Collectors.toMap(other -> other.evidence.at(), other -> other));
        return changes.stream()
                .map(change -> {
                    Weighed other = clear.getOrDefault(change.evidence.at(), change);
                    return other.evidence.logExpected() < change.evidence.logExpected()
                            ? new Weighed(other.evidence, change.earliest, change.latest, other.levelPValues)
                            : change;
                })
                .toList();
    }

    /** Whether other boundaries are as many as some changes, and each within the range of its counterpart. */
    public static boolean admit(List<Weighed> changes, int[] boundaries) {
        return boundaries.length == changes.size() + 2
                && IntStream.range(0, changes.size())
                        .allMatch(i -> changes.get(i).earliest <= boundaries[i + 1]
                                && boundaries[i + 1] <= changes.get(i).latest);
    }

    /** The gain over the statistic is what the noise makes of one unit of the cost, so the ratio is in the judge's terms. Where the
     * statistic is small, as at a turn, the range keeps half of the gain. */
    private static int furthest(Model model, int[] boundaries, int change, Evidence evidence, int direction) {
        int from = boundaries[change];
        int at = boundaries[change + 1];
        int to = boundaries[change + 2];
        double best = model.costWithCut(from, at, to);
        double unit = Math.max(0, model.gain(from, at, to)) / Math.max(2 * NEARLY_AS_GOOD, evidence.square());
        double allowance = NEARLY_AS_GOOD * unit + best * Segmentation.TOLERANCE + model.roundingGain(from, to);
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
