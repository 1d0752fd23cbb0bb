package dev.cleave.library.gate;

import dev.cleave.api.InvalidDataException;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.Setting;
import dev.cleave.engine.text.Durations;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.Wording;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The rows at which a change is recent, by {@code --last} and {@code --since}. */
final class RecentRows {

    private RecentRows() {}

    static IntPredicate of(JobSettings settings, NamedSeries series, GatedFile file, Set<String> notes) {
        IntPredicate last = last(settings, series, file);
        Optional<String> since = settings.text(Setting.SINCE);
        if (since.isEmpty()) {
            return last;
        }
        int rows = series.series().size();
        IntPredicate later = since(since.get(), series, file.series());
        if (IntStream.range(0, rows).noneMatch(later)) {
            notes.add("No row is as recent as " + Wording.quote(since.get()) + ", so no change can fail the gate.");
        }
        return last.and(later);
    }

    /** The first row that {@code --since} admits. */
    static int firstSince(JobSettings settings, NamedSeries series, GatedFile file) {
        int rows = series.series().size();
        return settings.text(Setting.SINCE)
                .map(text -> IntStream.range(0, rows)
                        .filter(since(text, series, file.series()))
                        .findFirst()
                        .orElse(rows))
                .orElse(0);
    }

    /** A duration counts back from the file's newest time and not from the clock, so a verdict can be repeated. */
    private static IntPredicate last(JobSettings settings, NamedSeries series, GatedFile file) {
        int rows = series.series().size();
        Object last = settings.get(Setting.LAST, Object.class).orElse(rows);
        if (last instanceof Integer count) {
            return row -> row >= rows - count;
        }
        Timeline timeline = series.timeline();
        if (timeline == null || !timeline.isCalendar()) {
            throw new InvalidDataException("--last " + last + " needs rows with dates or timestamps:"
                    + " name their column with --time, or give a number of rows");
        }
        double start = file.newest() - Durations.seconds(last.toString()).orElseThrow();
        return row -> timeline.position(row) > start;
    }

    private static IntPredicate since(String text, NamedSeries series, List<NamedSeries> file) {
        OptionalInt named = RowFinder.byName(series, text);
        if (named.isPresent()) {
            return row -> row >= named.getAsInt();
        }
        Timeline timeline = series.timeline();
        if (timeline == null && series.labels() == null && text.matches("\\d{1,9}")) {
            return row -> row >= Integer.parseInt(text);
        }
        OptionalDouble own = RowFinder.position(series, text);
        OptionalDouble position = own.isPresent() ? own : positionIn(file, text);
        if (timeline != null && position.isPresent()) {
            return row -> timeline.position(row) >= position.getAsDouble();
        }
        String example = ChangePlace.label(series, series.series().size() - 1);
        throw new InvalidDataException("no row has the label or time " + Wording.quote(text) + " that --since gives: "
                + (example.isEmpty()
                        ? "name a column with --label or --time, or give a row's number"
                        : "give one such as " + Wording.quote(example) + ", or name another column with --label"));
    }

    /** A series may have missed the build that a label names. */
    private static OptionalDouble positionIn(List<NamedSeries> file, String label) {
        for (NamedSeries other : file) {
            Timeline timeline = other.timeline();
            OptionalInt row = RowFinder.byName(other, label);
            if (timeline != null && row.isPresent()) {
                return OptionalDouble.of(timeline.position(row.getAsInt()));
            }
        }
        return OptionalDouble.empty();
    }
}
