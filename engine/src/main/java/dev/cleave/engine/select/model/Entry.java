package dev.cleave.engine.select.model;

import dev.cleave.engine.judge.Ruling;
import dev.cleave.engine.measure.Form;
import dev.cleave.engine.measure.Trial;
import java.util.Comparator;
import java.util.List;

/**
 * A candidate with the changes that stand under it, and its score. It holds no cost, so that the next penalty can be
 * bound in the same memory.
 *
 * @param trials its best segmentations by rising k
 * @param curved whether the series follows one smooth curve
 */
public record Entry(
        Candidate candidate,
        PreparedValues values,
        Form form,
        int minLength,
        List<Trial> trials,
        Ruling ruling,
        Length length,
        boolean curved) {
    /** The shortest description first. A tie goes by the names, so that the order of trying never matters. */
    public static final Comparator<Entry> BEST_FIRST =
            Comparator.<Entry>comparingDouble(entry -> entry.length.total()).thenComparing(Entry::name);

    /** For the explanation. */
    public String name() {
        return candidate.name()
                + (values.adjustment().log() == null ? "" : ", log scale")
                + (values.adjustment().seasons() == null ? "" : ", seasons removed");
    }

    public Entry asCurve() {
        return new Entry(candidate, values, form, minLength, trials, ruling, length, true);
    }

    /** The same candidate with other changes. */
    public Entry with(Ruling other) {
        return with(other, length);
    }

    Entry with(Ruling other, Length its) {
        return new Entry(candidate, values, form, minLength, trials, other, its, false);
    }
}
