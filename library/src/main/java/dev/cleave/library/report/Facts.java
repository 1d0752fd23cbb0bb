package dev.cleave.library.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.api.Objective;
import dev.cleave.api.Series;
import dev.cleave.common.config.Setting;
import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import dev.cleave.engine.choice.Alternative;
import dev.cleave.engine.choice.Choice;
import dev.cleave.library.input.Wording;
import dev.cleave.library.output.EffectWords;
import dev.cleave.library.output.Headline;
import dev.cleave.library.output.Json;
import dev.cleave.library.output.OwnChanges;
import dev.cleave.library.output.Proof;
import dev.cleave.library.output.Solved;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that the page says of one series but its rows: the finding, the reasons, the tables and the cost curve. */
record Facts(Fields fields, Optional<Commands> commands) {

    /** Past this the table alone would outgrow the page. */
    static final int MOST_SEGMENTS = 10_000;

    /** Of changes, and of spikes. */
    private static final int MOST_MARKS = 2_000;

    void write() throws IOException {
        JsonGenerator json = fields.json();
        Solved solved = fields.solved();
        Axis axis = fields.axis();
        Result result = solved.result();
        json.writeStartObject();
        fields.text("title", solved.origin().title());
        fields.text("file", solved.origin().file());
        fields.text("sha256", solved.sha256());
        json.writeNumberField("rows", result.rows());
        json.writeNumberField("k", result.segments().size());
        json.writeBooleanField("sorted", result.isSorted());
        // The rates of single events span powers of ten. The penalty's name would not tell, as a plugin may have it.
        boolean ofEvents = commands.filter(run -> run.job().settings().isOn(Setting.EVENTS))
                .isPresent();
        json.writeBooleanField("logarithmic", result.logOrigin().isPresent() || ofEvents);
        fields.text("axis", Wording.lower(axis.kind()));
        fields.text("axisName", axis.name());
        json.writeBooleanField("utc", axis.inUtc());
        fields.text("finding", new Headline(solved).weighed());
        fields.text("command", commands.map(Commands::asRun).orElse(""));
        Proof proof = Proof.of(result);
        fields.text("verdict", proof.sentence());
        Json.field(json, "gap", proof.gap());
        fields.text("reason", result.choice().map(Choice::reason).orElse(""));
        fields.texts("notes", solved.notes());
        fields.texts("remarks", remarks(result));
        method(result);
        ChangeFacts changes = new ChangeFacts(fields);
        changes.strongest();
        fields.segments(
                result.segments().size() <= MOST_SEGMENTS
                        ? result.segments()
                        : result.segments().subList(0, MOST_SEGMENTS));
        // Sorted values always rise, so the evidence for a change among them means nothing.
        changes.changes(!result.isSorted() && result.changes().size() <= MOST_MARKS ? result.changes() : List.of());
        List<Integer> spikes = result.choice().map(Choice::spikes).orElse(List.of());
        fields.positions("spikes", spikes.size() <= MOST_MARKS ? spikes : List.of(), row -> row);
        Optional<OwnChanges> own = solved.review().own();
        fields.positions("own", own.map(OwnChanges::rows).orElse(List.of()), row -> row);
        fields.text(
                "comparison",
                Stream.of(
                                new EffectWords(solved.input()).warnings(result.effects()).stream(),
                                OwnChanges.aboutSegments(result).stream(),
                                own.map(given -> given.comparedWith(result)).stream())
                        .flatMap(sentences -> sentences)
                        .collect(Collectors.joining(" ")));
        curve(result.alternatives());
        json.writeEndObject();
    }

    private List<String> remarks(Result result) {
        Series series = fields.solved().input().series();
        List<String> remarks = new ArrayList<>(fields.axis().remark().stream().toList());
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
        fields.json().writeObjectFieldStart("method");
        fields.text("Penalty", fields.solved().penalty());
        fields.text("Algorithm", result.algorithm());
        fields.text("Objective", result.objective() == Objective.MAX ? "least largest cost" : "least total cost");
        fields.text(
                "Number of segments",
                result.choice()
                        .map(choice -> Wording.lower(choice.rule()) + " rule")
                        .orElse("set by the options"));
        fields.text("Shortest allowed", Wording.count(result.minLength(), "row"));
        fields.text("Scale", Wording.lower(result.scale()));
        if (result.skippedRows() > 0) {
            fields.text("Skipped", Wording.count(result.skippedRows(), "row"));
        }
        fields.json().writeEndObject();
    }

    /** The result's own k shows the result, which a spike can keep from being the optimum for that k. */
    private void curve(List<Alternative> alternatives) throws IOException {
        Result result = fields.solved().result();
        double own = result.segments().stream().mapToDouble(Segment::cost).sum();
        Predicate<Alternative> isOwn = point -> point.k() == result.segments().size() && !result.isExact();
        fields.json().writeObjectFieldStart("curve");
        Json.field(fields.json(), "k", alternatives.stream().map(Alternative::k).toList());
        Json.field(
                fields.json(),
                "exact",
                alternatives.stream()
                        .map(point -> point.isExact() && !isOwn.test(point))
                        .toList());
        fields.json().writeFieldName("cost");
        Packed.write(
                fields.json(),
                alternatives.stream()
                        .mapToDouble(point -> isOwn.test(point) ? own : point.cost())
                        .toArray(),
                Packed.FINE);
        fields.json().writeEndObject();
    }
}
