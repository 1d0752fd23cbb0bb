package dev.cleave.library.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.api.Objective;
import dev.cleave.api.Series;
import dev.cleave.common.text.SafeText;
import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import dev.cleave.engine.choice.Alternative;
import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.text.Figures;
import dev.cleave.library.input.Wording;
import dev.cleave.library.output.ChangeCells;
import dev.cleave.library.output.Descriptions;
import dev.cleave.library.output.Json;
import dev.cleave.library.output.OwnChanges;
import dev.cleave.library.output.Proof;
import dev.cleave.library.output.SeriesSummary;
import dev.cleave.library.output.Solved;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** All that the page says of one series but its rows: the verdict, the reasons, the tables and the cost curve. */
record Facts(JsonGenerator json, Solved solved, Axis axis) {

    /** Past this the table alone would outgrow the page. */
    static final int MOST_SEGMENTS = 10_000;

    /** Of changes, and of spikes. */
    private static final int MOST_MARKS = 2_000;

    void write() throws IOException {
        Result result = solved.result();
        json.writeStartObject();
        text("title", solved.origin().title());
        text("file", solved.origin().file());
        text("sha256", solved.sha256());
        json.writeNumberField("rows", result.rows());
        json.writeNumberField("k", result.segments().size());
        json.writeBooleanField("sorted", result.isSorted());
        json.writeBooleanField("logarithmic", result.logOrigin().isPresent());
        text("axis", Wording.lower(axis.kind()));
        text("axisName", axis.name());
        Proof proof = Proof.of(result);
        text("verdict", proof.sentence());
        Json.field(json, "gap", proof.gap());
        text("reason", result.choice().map(Choice::reason).orElse(""));
        texts("notes", solved.notes());
        texts("remarks", remarks(result));
        method(result);
        strongest();
        segments(
                result.segments().size() <= MOST_SEGMENTS
                        ? result.segments()
                        : result.segments().subList(0, MOST_SEGMENTS));
        // Sorted values always rise, so the evidence for a change among them means nothing.
        changes(!result.isSorted() && result.changes().size() <= MOST_MARKS ? result.changes() : List.of());
        List<Integer> spikes = result.choice().map(Choice::spikes).orElse(List.of());
        positions("spikes", spikes.size() <= MOST_MARKS ? spikes : List.of(), row -> row);
        Optional<OwnChanges> own = solved.review().own();
        positions("own", own.map(OwnChanges::rows).orElse(List.of()), row -> row);
        text("comparison", own.map(changes -> changes.comparedWith(result)).orElse(""));
        curve(result.alternatives());
        json.writeEndObject();
    }

    private List<String> remarks(Result result) {
        Series series = solved.input().series();
        List<String> remarks = new ArrayList<>(axis.remark().stream().toList());
        if (Trace.panelCount(series) < series.columnCount()) {
            remarks.add(
                    "The first " + Trace.panelCount(series) + " of " + series.columnCount() + " columns are drawn.");
        }
        if (result.segments().size() > MOST_SEGMENTS) {
            remarks.add(String.format(
                    Locale.ROOT,
                    "Only the first %,d segments are marked and listed; the JSON and the CSV have them all.",
                    MOST_SEGMENTS));
        }
        return remarks;
    }

    private void method(Result result) throws IOException {
        json.writeObjectFieldStart("method");
        text("Penalty", solved.penalty());
        text("Algorithm", result.algorithm());
        text("Objective", result.objective() == Objective.MAX ? "least largest cost" : "least total cost");
        text(
                "Number of segments",
                result.choice()
                        .map(choice -> Wording.lower(choice.rule()) + " rule")
                        .orElse("set by the options"));
        text("Shortest allowed", Wording.count(result.minLength(), "row"));
        text("Scale", Wording.lower(result.scale()));
        if (result.skippedRows() > 0) {
            text("Skipped", Wording.count(result.skippedRows(), "row"));
        }
        json.writeEndObject();
    }

    private void strongest() throws IOException {
        Optional<SeriesSummary.Strongest> strongest = SeriesSummary.of(solved).strongest();
        if (strongest.isPresent() && !solved.result().isSorted()) {
            json.writeObjectFieldStart("strongest");
            text("label", place(strongest.get().row()));
            Json.field(json, "x", axis.position(strongest.get().row()));
            Json.field(
                    json, "strength", Double.valueOf(Figures.of(strongest.get().strength(), 3)));
            json.writeEndObject();
        }
    }

    private void segments(List<Segment> segments) throws IOException {
        Descriptions descriptions = new Descriptions(
                solved, segments.stream().map(Segment::description).toList());
        json.writeObjectFieldStart("segments");
        json.writeFieldName("end");
        Packed.write(json, segments.stream().mapToDouble(Segment::end).toArray(), Packed.FINE);
        positions("from", segments, Segment::start);
        positions("to", segments, segment -> segment.end() - 1);
        texts(
                "fromTime",
                solved.hasTimes()
                        ? segments.stream()
                                .map(segment -> solved.shownTime(segment.start()))
                                .toList()
                        : List.of());
        texts(
                "toTime",
                solved.hasTimes()
                        ? segments.stream()
                                .map(segment -> solved.shownTime(segment.end() - 1))
                                .toList()
                        : List.of());
        texts(
                "cost",
                segments.stream().map(segment -> Figures.of(segment.cost(), 4)).toList());
        texts("headings", descriptions.headings());
        cells(segments.stream().map(segment -> descriptions.cells(segment.description())));
        json.writeEndObject();
    }

    private void changes(List<Change> changes) throws IOException {
        Descriptions sizes =
                new Descriptions(solved, changes.stream().map(Change::size).toList());
        json.writeObjectFieldStart("changes");
        positions("earliest", changes, Change::earliest);
        positions("latest", changes, Change::latest);
        texts(
                "earliestTime",
                changes.stream().map(change -> place(change.earliest())).toList());
        texts(
                "latestTime",
                changes.stream().map(change -> place(change.latest())).toList());
        texts(
                "strength",
                changes.stream().map(change -> Figures.of(change.strength(), 3)).toList());
        texts(
                "pValue",
                solved.review().showsLevels() && !solved.result().isSorted()
                        ? changes.stream().map(ChangeCells::pValue).toList()
                        : List.of());
        texts("summary", changes.stream().map(Change::summary).toList());
        texts("headings", sizes.headings());
        cells(changes.stream().map(change -> sizes.cells(change.size())));
        json.writeEndObject();
    }

    /** The result's own k shows the result, which a spike can keep from being the optimum for that k. */
    private void curve(List<Alternative> alternatives) throws IOException {
        Result result = solved.result();
        double own = result.segments().stream().mapToDouble(Segment::cost).sum();
        Predicate<Alternative> isOwn = point -> point.k() == result.segments().size() && !result.isExact();
        json.writeObjectFieldStart("curve");
        Json.field(json, "k", alternatives.stream().map(Alternative::k).toList());
        Json.field(
                json,
                "exact",
                alternatives.stream()
                        .map(point -> point.isExact() && !isOwn.test(point))
                        .toList());
        json.writeFieldName("cost");
        Packed.write(
                json,
                alternatives.stream()
                        .mapToDouble(point -> isOwn.test(point) ? own : point.cost())
                        .toArray(),
                Packed.FINE);
        json.writeEndObject();
    }

    private <T> void positions(String name, List<T> items, ToIntFunction<T> row) throws IOException {
        json.writeFieldName(name);
        Packed.write(
                json, items.stream().mapToInt(row).mapToDouble(axis::position).toArray(), Packed.FINE);
    }

    private void cells(Stream<List<String>> rows) throws IOException {
        Json.field(json, "cells", rows.map(Facts::visible).toList());
    }

    private String place(int row) {
        return solved.hasTimes() ? solved.shownTime(row) : Integer.toString(row);
    }

    private void text(String name, String text) throws IOException {
        json.writeStringField(name, SafeText.forTerminal(text));
    }

    private void texts(String name, List<String> texts) throws IOException {
        Json.field(json, name, visible(texts));
    }

    /** A mark that reverses the direction of text would garble a page as it does a terminal. */
    private static List<String> visible(List<String> texts) {
        return texts.stream().map(SafeText::forTerminal).toList();
    }
}
