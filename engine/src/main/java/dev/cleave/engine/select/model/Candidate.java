package dev.cleave.engine.select.model;

import dev.cleave.api.Series;
import dev.cleave.engine.noise.Spikes;
import dev.cleave.engine.request.BuiltIns;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A model that may be chosen.
 *
 * @param options for its penalty
 * @param looksFor what changes under it, for the result to say what was looked for
 * @param words to follow "Each segment has"
 * @param fewestRows the fewest to which it can be fitted well
 * @param entered whether its penalty entered by itself, and so vouches that its fit shows what it sees
 */
public record Candidate(
        String penalty,
        Map<String, String> options,
        String looksFor,
        String words,
        int fewestRows,
        boolean joined,
        boolean entered) {
    /** Three rows make a level; one or two are a spike. */
    public static final Candidate LEVELS = of(BuiltIns.LEVELS, "level", "its own constant level", Spikes.HELD);

    public static final Candidate LINES = of(BuiltIns.LINES, "slope", "its own straight-line trend", 5);

    public static final Candidate JOINED = new Candidate(
            BuiltIns.LINES, Map.of(), "slope", "a straight line that joins the next without a jump", 5, true, false);

    static final Candidate MEDIANS = of(BuiltIns.MEDIANS, "level", "its own median level", Spikes.HELD);

    static final Candidate COUNTS = of(BuiltIns.COUNTS, "level", "its own rate of counts", Spikes.HELD);

    /** The variance of fewer rows is often tiny by chance. */
    public static final Candidate SPREADS = of(
            BuiltIns.LEVELS_WITH_SPREAD, "spread", "its own constant level, and its own spread around that level", 8);

    static final Candidate LINES_WITH_SPREAD = of(
            BuiltIns.LINES_WITH_SPREAD,
            "spread",
            "its own straight-line trend, and its own spread around that line",
            12);

    public static final Candidate WAVEFORMS = of(BuiltIns.SHAPE, "waveform", "a waveform of its own", 5);

    public static final Candidate SYMBOLS = of(BuiltIns.TEXT, "the mix of symbols", "its own mix of symbols", 5);

    private static Candidate of(String penalty, String looksFor, String words, int fewestRows) {
        return new Candidate(penalty, Map.of(), looksFor, words, fewestRows, false, false);
    }

    /** How one column follows the others. */
    static Candidate relation(Series series, int target) {
        return new Candidate(
                BuiltIns.RELATION,
                Map.of("target", series.columnName(target)),
                "the relation between columns",
                "its own relation between '" + series.columnName(target) + "' and the other columns",
                4 * series.columnCount(),
                false,
                false);
    }

    /** A penalty that the user named, or that entered by itself. */
    public static Candidate named(String penalty, Map<String, String> options, boolean joined, boolean entered) {
        int fewestRows = Stream.of(LEVELS, MEDIANS, COUNTS, SPREADS, LINES_WITH_SPREAD)
                .filter(known -> known.penalty.equals(penalty))
                .mapToInt(Candidate::fewestRows)
                .findAny()
                .orElse(5);
        String measure = "what penalty '" + penalty + "' measures";
        return new Candidate(
                penalty,
                options,
                joined ? "slope" : measure,
                "its own fit under penalty '" + penalty + "'",
                fewestRows,
                joined,
                entered);
    }

    /** For the explanation. */
    public String name() {
        return (joined ? "joined " : "") + penalty + (options.isEmpty() ? "" : " " + new TreeMap<>(options));
    }
}
