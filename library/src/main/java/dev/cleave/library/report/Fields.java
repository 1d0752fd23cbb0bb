package dev.cleave.library.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.common.text.SafeText;
import dev.cleave.engine.Segment;
import dev.cleave.engine.text.Figures;
import dev.cleave.library.output.Descriptions;
import dev.cleave.library.output.Json;
import dev.cleave.library.output.Solved;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Writes the kinds of field that the facts of a series consist of. */
record Fields(JsonGenerator json, Solved solved, Axis axis) {

    void segments(List<Segment> segments) throws IOException {
        Descriptions descriptions = new Descriptions(
                solved, segments.stream().map(Segment::description).toList());
        json.writeObjectFieldStart("segments");
        json.writeFieldName("end");
        Packed.write(json, segments.stream().mapToDouble(Segment::end).toArray(), Packed.FINE);
        positions("from", segments, Segment::start);
        positions("to", segments, segment -> segment.end() - 1);
        List<Segment> timed = solved.hasTimes() ? segments : List.of();
        texts("fromTime", timed, segment -> solved.shownTime(segment.start()));
        texts("toTime", timed, segment -> solved.shownTime(segment.end() - 1));
        texts("cost", segments, segment -> Figures.of(segment.cost(), 4));
        texts("headings", descriptions.headings());
        cells(segments.stream().map(segment -> descriptions.cells(segment.description())));
        json.writeEndObject();
    }

    <T> void positions(String name, List<T> items, ToIntFunction<T> row) throws IOException {
        json.writeFieldName(name);
        Packed.write(
                json, items.stream().mapToInt(row).mapToDouble(axis::position).toArray(), Packed.FINE);
    }

    void cells(Stream<List<String>> rows) throws IOException {
        Json.field(json, "cells", rows.map(Fields::visible).toList());
    }

    void text(String name, String text) throws IOException {
        json.writeStringField(name, SafeText.forTerminal(text));
    }

    void texts(String name, List<String> texts) throws IOException {
        Json.field(json, name, visible(texts));
    }

    <T> void texts(String name, List<T> items, Function<T, String> text) throws IOException {
        texts(name, items.stream().map(text).toList());
    }

    /** A mark that reverses the direction of text would garble a page as it does a terminal. */
    private static List<String> visible(List<String> texts) {
        return texts.stream().map(SafeText::forTerminal).toList();
    }
}
