package dev.cleave.library.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.common.text.SafeText;
import dev.cleave.library.gate.Event;
import dev.cleave.library.gate.Verdict;
import dev.cleave.library.output.ChangeCells;
import dev.cleave.library.output.Json;
import dev.cleave.library.output.SeriesSummary;
import dev.cleave.library.output.VerdictText;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * What the page says of the gate: its verdict, the changes that fail it, and those that it let pass as noise.
 *
 * @param solved in the order of the page's series
 */
record GateFacts(Verdict<SeriesSummary> verdict, List<SeriesSummary> solved) {

    void write(JsonGenerator json) throws IOException {
        IdentityHashMap<SeriesSummary, Integer> ids = new IdentityHashMap<>();
        solved.forEach(series -> ids.put(series, ids.size()));
        List<Verdict.Finding<SeriesSummary>> failing = verdict.events().stream()
                .flatMap(event -> event.findings().stream())
                .toList();
        json.writeStartObject();
        json.writeBooleanField("passed", verdict.passes());
        json.writeStringField("headline", verdict.headline());
        Json.field(json, "headings", ChangeCells.GATE_HEADINGS);
        json.writeArrayFieldStart("remarks");
        for (Event<SeriesSummary> event : verdict.events()) {
            remark(
                    json,
                    SafeText.forTerminal(
                                    event.findings().get(0).series().origin().title())
                            + (event.findings().size() > 1 ? " and others. " : ". ")
                            + VerdictText.cause(event, SafeText::forTerminal),
                    event.range().bisect().stream().toList(),
                    event.findings().stream()
                            .map(finding -> ids.getOrDefault(finding.series(), -1))
                            .toList());
        }
        List<String> lines = VerdictText.acceptLines(verdict);
        if (!lines.isEmpty()) {
            remark(json, VerdictText.HOW_TO_ACCEPT, lines, List.of());
        }
        for (String note : VerdictText.notes(verdict)) {
            remark(json, SafeText.forTerminal(note), List.of(), List.of());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("findings");
        for (boolean fails : List.of(true, false)) {
            for (Verdict.Finding<SeriesSummary> finding : fails ? failing : verdict.doubtful()) {
                List<String> cells = ChangeCells.gateCells(finding);
                json.writeStartObject();
                json.writeNumberField("id", ids.getOrDefault(finding.series(), -1));
                json.writeNumberField("row", finding.change().place().row());
                json.writeBooleanField("fails", fails);
                Json.field(
                        json, "cells", cells.stream().map(SafeText::forTerminal).toList());
                json.writeEndObject();
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** A sentence with lines to copy, and the series on whose own pages it stands too. */
    private static void remark(JsonGenerator json, String text, List<String> lines, List<Integer> ids)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("text", text);
        Json.field(json, "lines", lines);
        Json.field(json, "ids", ids);
        json.writeEndObject();
    }
}
