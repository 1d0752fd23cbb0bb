package dev.cleave.library.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.api.Series;
import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import dev.cleave.engine.choice.Alternative;
import dev.cleave.library.output.Headline;
import dev.cleave.library.output.Solved;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The answers with more or fewer changes, for all the series of a page. They share one allowance: as more arrive, those
 * furthest from each series' own answer are dropped.
 */
final class Alternatives {

    /** Of JSON, which compresses to about a quarter of the page. */
    private static final int MOST_CHARACTERS = 2_000_000;

    /** Past this many segments in all its panels, a fit that is no straight line is not drawn. */
    private static final int MOST_BENT = 200;

    private record Entry(int distance, String json) {}

    private final List<Entry> entries = new ArrayList<>();
    private int reach = Integer.MAX_VALUE;
    private long characters;

    /** Adds those of a series, and returns the change points of all the answers that the page can draw of it. */
    int[] add(int id, Solved solved, Axis axis, Optional<Commands> commands) throws IOException {
        Result result = solved.result();
        IntStream points = Arrays.stream(result.changePoints());
        for (Alternative other : result.alternatives()) {
            int distance = Math.abs(other.k() - result.segments().size());
            if (distance > 0 && distance <= reach && other.k() <= Facts.MOST_SEGMENTS) {
                String text = Payload.text(json -> write(new Fields(json, solved, axis), id, other, commands));
                entries.add(new Entry(distance, text));
                characters += text.length();
                points = IntStream.concat(points, Arrays.stream(other.changePoints()));
            }
        }
        while (characters > MOST_CHARACTERS) {
            narrow();
        }
        return points.sorted().distinct().toArray();
    }

    /** Drops the furthest, and says whether there were any. */
    boolean narrow() {
        reach = entries.stream().mapToInt(Entry::distance).max().orElse(1) - 1;
        boolean dropped = entries.removeIf(entry -> entry.distance() > reach);
        characters = entries.stream().mapToLong(entry -> entry.json().length()).sum();
        return dropped;
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Entry entry : entries) {
            json.writeRawValue(entry.json());
        }
        json.writeEndArray();
    }

    private static void write(Fields fields, int id, Alternative other, Optional<Commands> commands)
            throws IOException {
        JsonGenerator json = fields.json();
        Solved solved = fields.solved();
        List<Segment> segments = solved.result().segmentsAt(other.changePoints());
        json.writeStartObject();
        json.writeNumberField("id", id);
        json.writeNumberField("k", other.k());
        json.writeBooleanField("exact", other.isExact());
        fields.text("finding", new Headline(solved).listing(segments));
        fields.text(
                "command", commands.map(known -> known.withSegments(other.k())).orElse(""));
        fields.segments(segments);
        json.writeArrayFieldStart("strokes");
        for (int column = 0; column < Trace.panelCount(solved.input().series()); column++) {
            Optional<Fits> fits = fits(solved, segments, column, fields.axis());
            if (fits.isPresent()) {
                fits.get().write(json);
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static Optional<Fits> fits(Solved solved, List<Segment> segments, int column, Axis axis) {
        Series series = solved.input().series();
        if (!series.symbols(column).isEmpty()) {
            return Optional.empty();
        }
        IntToDoubleFunction values = Panel.values(solved, column);
        boolean few = segments.size() * Trace.panelCount(series) <= MOST_BENT;
        return Fits.straight(segments, column, values, axis)
                .map(fits -> solved.result().knots().isEmpty() ? fits : fits.joined())
                .or(() -> few ? Fits.bent(segments, column, values, axis) : Optional.empty());
    }
}
