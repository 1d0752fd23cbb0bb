package dev.cleave.library.job;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.engine.Scale;
import dev.cleave.library.input.NamedSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells a user who gave only k that {@code --changes} would answer otherwise. That takes a whole choice of a model, so only small input gets it. */
final class BareK {

    private static final int MOST_CELLS = 10_000;
    private static final int MOST_SERIES = 10;
    private static final int NAMED_ROWS = 5;

    private BareK() {}

    /**
     * A note on one series, if the answers differ.
     *
     * @param all the series of the whole job
     */
    static Optional<String> note(Cleave cleave, Request request, Series series, Result result, List<NamedSeries> all) {
        int changes = result.segments().size() - 1;
        if (changes == 0
                || all.size() > MOST_SERIES
                || all.stream()
                                .map(NamedSeries::series)
                                .mapToLong(each -> (long) each.size() * each.columnCount())
                                .sum()
                        > MOST_CELLS
                || !request.countCalls(false).equals(Request.segments(changes + 1))) {
            return Optional.empty();
        }
        Result other;
        try {
            other = cleave.segment(series, Request.changes(changes).threads(1));
        } catch (InvalidDataException noOtherAnswer) {
            return Optional.empty();
        }
        if (Arrays.equals(other.changePoints(), result.changePoints())) {
            return Optional.empty();
        }
        String rows = Arrays.stream(other.changePoints())
                .limit(NAMED_ROWS)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(", "));
        return Optional.of("-k fits plain levels to the values as they are. --changes " + changes + " " + reason(other)
                + ", and puts the " + (changes == 1 ? "change at row " : "changes at rows ") + rows
                + (changes > NAMED_ROWS ? ", …" : "") + " instead.");
    }

    private static String reason(Result other) {
        if (other.season().isPresent()) {
            return "removes a season first";
        }
        if (!other.penalty().equals("l2") || other.scale() != Scale.NONE) {
            return other.scale() == Scale.NONE ? "fits penalty " + other.penalty() : "scales the values first";
        }
        return "passes over spikes and brief bursts";
    }
}
