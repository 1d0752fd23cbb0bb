package dev.cleave.library.output;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Segmentation;
import dev.cleave.engine.Result;
import dev.cleave.engine.text.Figures;
import dev.cleave.library.gate.RowFinder;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The user's change points, scored as the result was.
 *
 * @param rows rising
 */
public record OwnChanges(List<Integer> rows, double cost) {

    /**
     * Finds change points. They are rows if they all could be, and otherwise labels or times.
     *
     * @param end the number of rows
     * @return rising
     * @throws InvalidDataException if one is not in the series
     */
    public static int[] rows(List<String> written, NamedSeries series, int end) {
        boolean areRows = written.stream().allMatch(text -> text.matches("\\d{1,9}") && Integer.parseInt(text) < end);
        Set<Integer> rows = new TreeSet<>();
        for (String text : written) {
            int row = areRows
                    ? Integer.parseInt(text)
                    : RowFinder.find(series, text).orElse(0);
            if (row < 1 || row >= end || !rows.add(row)) {
                throw new InvalidDataException("--at has " + Wording.quote(text)
                        + ", but a change point is the first row of a new segment: give different rows from 1 to "
                        + (end - 1) + ", or their times");
            }
        }
        return rows.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Finds change points among a result's rows, and scores them. */
    public static OwnChanges of(List<String> written, NamedSeries series, Result result) {
        int[] rows = rows(
                written,
                series,
                result.segments().get(result.segments().size() - 1).end());
        return new OwnChanges(Arrays.stream(rows).boxed().toList(), result.costOf(rows));
    }

    /** Says how the segments differ from the steps at the user's rows, or nothing if no step was measured. */
    public static Optional<String> aboutSegments(Result result) {
        String season = result.season().isPresent() ? "." : " with no season removed; if there is one, give --season.";
        return result.effects().stream()
                .findAny()
                .map(any -> "A step allows for seasons, spikes and other changes. The segments are a separate fit,"
                        + " cut where they cost least" + season);
    }

    /** Sets them beside the result, for people. */
    public String comparedWith(Result result) {
        String start = "Your " + (rows.size() == 1 ? "change at row " : "changes at rows ")
                + rows.stream().map(String::valueOf).collect(Collectors.joining(", "))
                + (rows.size() == 1 ? " costs " : " cost ")
                + Figures.of(cost, 7) + ", which is ";
        double excess = cost - result.cost();
        if (Math.abs(excess) <= Segmentation.TOLERANCE * cost) {
            return start + "as low as the cost of the segments shown.";
        }
        if (excess < 0) {
            return start + "less than the segments shown, because those "
                    + (result.isExact() ? "must keep to the minimum length." : "are not proven optimal.");
        }
        return start + (result.cost() > 0 ? Figures.of(100 * excess / result.cost(), 3) + "% " : "")
                + "more than the segments shown."
                + (result.effects().stream()
                                        .allMatch(effect -> effect.elsewhere().isEmpty())
                                && !result.effects().isEmpty()
                        ? " Noise or a season can make such a gap, so it does not show that the change lies elsewhere."
                        : "");
    }
}
