package dev.cleave.library.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.api.Series;
import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import dev.cleave.engine.Timings;
import dev.cleave.engine.choice.Alternative;
import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.choice.Explanation;
import dev.cleave.engine.choice.Knot;
import dev.cleave.engine.choice.PriceRange;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.Wording;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** The fields of one series in the result document. */
record SeriesJson(JsonGenerator json, Solved solved) {

    void writeFields() throws IOException {
        Result result = solved.result();
        problem(result);
        json.writeNumberField("k", result.segments().size());
        Json.field(json, "cost", result.cost());
        Json.field(json, "lowerBound", result.lowerBound());
        json.writeBooleanField("exact", result.isExact());
        changePoints(result.changePoints());
        json.writeArrayFieldStart("segments");
        for (Segment segment : result.segments()) {
            segment(segment);
        }
        json.writeEndArray();
        if (!result.knots().isEmpty()) {
            knots(result.knots());
        }
        if (!result.priceRanges().isEmpty()) {
            priceRanges(result.priceRanges());
        }
        if (result.choice().isPresent()) {
            choice(result.choice().get());
        }
        Json.field(json, "notes", solved.notes());
        if (solved.read().isPresent()) {
            timings(solved.read().get(), result.timings());
        }
    }

    private void problem(Result result) throws IOException {
        Series series = solved.input().series();
        json.writeNumberField("rows", result.rows());
        json.writeNumberField("skippedRows", result.skippedRows());
        Json.field(
                json,
                "columns",
                IntStream.range(0, series.columnCount())
                        .mapToObj(series::columnName)
                        .toList());
        Timeline timeline = solved.input().timeline();
        if (timeline != null) {
            json.writeStringField("timeColumn", timeline.column());
            json.writeStringField("order", timeline.isReordered() ? "time" : "file");
        }
        json.writeStringField("penalty", result.penalty());
        json.writeBooleanField("joined", !result.knots().isEmpty());
        json.writeStringField("algorithm", result.algorithm());
        json.writeStringField("objective", Wording.lower(result.objective()));
        json.writeNumberField("minLength", result.minLength());
        json.writeStringField("scale", Wording.lower(result.scale()));
        if (result.logOrigin().isPresent()) {
            Json.field(json, "logOrigin", result.logOrigin().getAsDouble());
        }
        if (result.season().isPresent()) {
            json.writeObjectFieldStart("season");
            Json.field(json, "periods", result.season().get().periods());
            json.writeBooleanField("multiplicative", result.season().get().isMultiplicative());
            json.writeEndObject();
        }
        json.writeBooleanField("sorted", result.isSorted());
    }

    private void segment(Segment segment) throws IOException {
        json.writeStartObject();
        json.writeNumberField("start", segment.start());
        json.writeNumberField("end", segment.end());
        time("startTime", segment.start());
        time("endTime", segment.end() - 1);
        Json.field(json, "cost", segment.cost());
        Json.field(json, "description", segment.description());
        json.writeEndObject();
    }

    private void knots(List<Knot> knots) throws IOException {
        json.writeArrayFieldStart("knots");
        for (Knot knot : knots) {
            json.writeStartObject();
            json.writeNumberField("row", knot.row());
            time("time", knot.row());
            Json.field(json, "values", knot.values());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void choice(Choice choice) throws IOException {
        json.writeObjectFieldStart(JsonWriter.CHOICE);
        json.writeStringField("rule", Wording.lower(choice.rule()));
        json.writeStringField("reason", choice.reason());
        Json.field(json, "threshold", choice.threshold());
        Json.field(json, "spikes", choice.spikes());
        if (choice.withoutSpikes().isPresent()) {
            json.writeFieldName("withoutSpikes");
            alternative(choice.withoutSpikes().get());
        }
        json.writeArrayFieldStart("alternatives");
        for (Alternative alternative : solved.result().alternatives()) {
            alternative(alternative);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("changes");
        for (Change change : solved.result().changes()) {
            change(change);
        }
        json.writeEndArray();
        if (solved.review().explains()) {
            json.writeFieldName("explanation");
            explanation(solved.result().explanation().orElseThrow());
        }
        json.writeEndObject();
    }

    private void explanation(Explanation node) throws IOException {
        json.writeStartObject();
        json.writeStringField("description", node.description());
        if (node.value().isPresent()) {
            Json.field(json, "value", node.value().getAsDouble());
        }
        json.writeArrayFieldStart("details");
        for (Explanation detail : node.details()) {
            explanation(detail);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void priceRanges(List<PriceRange> ranges) throws IOException {
        json.writeArrayFieldStart("priceRanges");
        for (PriceRange range : ranges) {
            json.writeStartObject();
            Json.field(json, "lowPrice", range.lowPrice());
            Json.field(json, "highPrice", range.highPrice());
            fields(range);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void alternative(Alternative alternative) throws IOException {
        json.writeStartObject();
        fields(alternative);
        json.writeEndObject();
    }

    private void fields(Alternative alternative) throws IOException {
        json.writeNumberField("k", alternative.k());
        Json.field(json, "cost", alternative.cost());
        Json.field(json, "lowerBound", alternative.lowerBound());
        json.writeBooleanField("exact", alternative.isExact());
        changePoints(alternative.changePoints());
    }

    private void changePoints(int[] rows) throws IOException {
        json.writeFieldName("changePoints");
        json.writeArray(rows, 0, rows.length);
    }

    private void change(Change change) throws IOException {
        json.writeStartObject();
        json.writeNumberField("changePoint", change.row());
        json.writeNumberField("earliest", change.earliest());
        json.writeNumberField("latest", change.latest());
        time("time", change.row());
        time("earliestTime", change.earliest());
        time("latestTime", change.latest());
        json.writeStringField("kind", Wording.lower(change.kind()));
        json.writeStringField("summary", change.summary());
        Json.field(json, "size", change.size());
        Json.field(json, "gain", change.gain());
        Json.field(json, "strength", change.strength());
        json.writeEndObject();
    }

    private void time(String name, int row) throws IOException {
        if (solved.hasTimes()) {
            json.writeStringField(name, solved.time(row));
        }
    }

    private void timings(Duration read, Timings timings) throws IOException {
        json.writeObjectFieldStart("timings");
        json.writeNumberField("readMs", read.toNanos() / 1e6);
        json.writeNumberField("bindMs", timings.bind().toNanos() / 1e6);
        json.writeNumberField("solveMs", timings.solve().toNanos() / 1e6);
        json.writeNumberField("costCalls", timings.costCalls().orElseThrow());
        json.writeEndObject();
    }
}
