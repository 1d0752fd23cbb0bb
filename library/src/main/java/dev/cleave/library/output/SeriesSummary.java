package dev.cleave.library.output;

import dev.cleave.engine.Result;
import dev.cleave.engine.choice.Change;
import dev.cleave.library.gate.Watched;
import java.util.Comparator;
import java.util.Optional;

/**
 * What a summary keeps of a solved series.
 *
 * @param strongest nothing if there is one segment, or the changes were not weighed or are too small
 * @param watched what the job's gate saw, if it has one
 */
public record SeriesSummary(Origin origin, int rows, int k, Optional<Strongest> strongest, Optional<Watched> watched) {

    /**
     * The change that stands out most.
     *
     * @param time empty if the rows have none
     * @param shownTime the same, for people
     * @param strength its gain as a multiple of what noise could give; it has no unit, so series can be compared
     */
    public record Strongest(int row, String time, String shownTime, double strength) {}

    /** Weighs the changes, which takes a few passes over the rows. */
    public static SeriesSummary of(Solved solved) {

        return of(
                solved,
                solved.result().changes().stream()
                        .filter(change ->
                                change.shift().map(solved.review()::matters).orElse(true))
                        .max(Comparator.comparingDouble(Change::strength))
                        .map(change -> new Strongest(
                                change.row(),
                                solved.time(change.row()),
                                solved.shownTime(change.row()),
                                change.strength())));
    }

    /** For a series that has no other to be ranked against. */
    public static SeriesSummary unranked(Solved solved) {
        return of(solved, Optional.empty());
    }

    private static SeriesSummary of(Solved solved, Optional<Strongest> strongest) {
        Result result = solved.result();
        return new SeriesSummary(
                solved.origin(),
                result.rows(),
                result.segments().size(),
                strongest,
                solved.review().watched());
    }

    /** The strength of the strongest change, or -1 if there is none. */
    public double strength() {
        return strongest.map(Strongest::strength).orElse(-1.0);
    }
}
