package dev.cleave.library.gate;

import dev.cleave.library.input.NamedSeries;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows between which the cause of a change lies, 95 times in 100: after the good one, and no later than the bad one.
 * A row without a label or a time is called by its number.
 *
 * @param suspects the labels of the first rows after the good one, up to the bad one
 * @param bisect the command that searches the range, if the labels are commits
 */
public record CauseRange(
        int goodRow, int badRow, String goodLabel, String badLabel, List<String> suspects, Optional<String> bisect) {

    private static final int MOST_SUSPECTS = 64;

    /** A whole hash anywhere in a label, or a short one at its end, as in "0019-e5a0e04" or what git describe prints, or at its start. */
    private static final List<Pattern> COMMITS = Stream.of(
                    ".*(?<![0-9a-f])([0-9a-f]{40})(?![0-9a-f]).*",
                    "(?:.*[-_ /@.]g?)?([0-9a-f]{7,40})",
                    "([0-9a-f]{7,40})[-_ ].*")
            .map(Pattern::compile)
            .toList();

    /** So many rows show whether labels of digits alone are hashes. */
    private static final int SAMPLE = 20;

    static CauseRange of(NamedSeries series, int goodRow, int badRow) {
        String good = label(series, goodRow);
        String bad = label(series, badRow);
        boolean hashes = IntStream.rangeClosed(Math.max(0, badRow - SAMPLE), badRow)
                .anyMatch(row -> commit(label(series, row))
                        .filter(hash -> !hash.matches("\\d+"))
                        .isPresent());
        return new CauseRange(
                goodRow,
                badRow,
                good,
                bad,
                IntStream.rangeClosed(goodRow + 1, Math.min(badRow, goodRow + MOST_SUSPECTS))
                        .mapToObj(row -> label(series, row))
                        .toList(),
                commit(bad)
                        .flatMap(later -> commit(good)
                                .filter(earlier -> hashes && !earlier.equals(later))
                                .map(earlier -> "git bisect start " + later + " " + earlier)));
    }

    /** From the newest row of a history to a run that is not part of it. */
    static CauseRange beyond(NamedSeries series, int newestRow, String run) {
        return new CauseRange(
                newestRow, series.series().size(), label(series, newestRow), run, List.of(run), Optional.empty());
    }

    /** Whether a row may be the first with the change. */
    public boolean holds(int row) {
        return goodRow < row && row <= badRow;
    }

    static String label(NamedSeries series, int row) {
        String label = ChangePlace.label(series, row);
        return label.isEmpty() ? Integer.toString(row) : label;
    }

    private static Optional<String> commit(String label) {
        return COMMITS.stream()
                .map(pattern -> pattern.matcher(label))
                .filter(Matcher::matches)
                .map(hash -> hash.group(1))
                .findFirst();
    }
}
