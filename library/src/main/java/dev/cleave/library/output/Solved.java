package dev.cleave.library.output;

import dev.cleave.engine.Result;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Timeline;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A series with its result. It holds all the rows, so a writer keeps only what it needs of it.
 *
 * @param sha256 of the file
 * @param notes the reader's on the file, then the engine's
 * @param read the time to read the whole file, if timings were asked for
 */
public record Solved(
        Origin origin,
        String sha256,
        NamedSeries input,
        Result result,
        List<String> notes,
        Optional<Duration> read,
        Review review) {

    /** Whether the segments have times; classes of sorted values have none. */
    public boolean hasTimes() {
        return input.timeline() != null && !result.isSorted();
    }

    /** The time of a row as the file wrote it, or nothing unless this {@link #hasTimes}. */
    public String time(int row) {
        Timeline timeline = input.timeline();
        return timeline == null || result.isSorted() ? "" : timeline.label(row);
    }

    /** As {@link #time}, for people: an epoch time is a date. */
    public String shownTime(int row) {
        Timeline timeline = input.timeline();
        return timeline == null || result.isSorted() ? "" : timeline.shown(row);
    }

    /** A row for people: its time, or else its number. */
    public String place(int row) {
        return hasTimes() ? shownTime(row) : Integer.toString(row);
    }

    /** The penalty as people are told it, with whether its lines are joined. */
    public String penalty() {
        return result.penalty() + (result.knots().isEmpty() ? "" : ", joined");
    }
}
