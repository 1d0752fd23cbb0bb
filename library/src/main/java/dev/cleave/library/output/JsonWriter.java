package dev.cleave.library.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.common.config.JobSpec;
import dev.cleave.engine.Result;
import dev.cleave.library.gate.Event;
import dev.cleave.library.gate.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The result document: the series as they come, then the failures, the ranking and what is needed to repeat it. */
public final class JsonWriter implements ResultWriter {

    static final String SERIES = "series";
    static final String CHOICE = "choice";

    private static final int FORMAT_VERSION = 1;

    private final JsonGenerator json;
    private final List<JobSpec> jobs;
    private final Map<String, Map<String, String>> hashesByJob = new HashMap<>();

    private JsonWriter(OutputStream out, List<JobSpec> jobs) throws IOException {
        this.json = Json.start(out);
        this.jobs = jobs;
        json.writeStartObject();
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        json.writeStringField("version", Version.NUMBER);
        json.writeArrayFieldStart(SERIES);
    }

    @Override
    public void write(Solved series) throws IOException {
        hashesOf(series.origin().job()).put(series.origin().file(), series.sha256());
        start(series.origin());
        new SeriesJson(json, series).writeFields();
        new LevelsJson(json).writeFields(series);
        json.writeEndObject();
    }

    @Override
    public void finish(Summary summary) throws IOException {
        json.writeEndArray();
        json.writeArrayFieldStart("failures");
        for (Failure failure : summary.failures()) {
            start(failure.origin());
            json.writeStringField("error", failure.message());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (summary.isBatch()) {
            json.writeArrayFieldStart("ranking");
            for (SeriesSummary brief : summary.ranking()) {
                brief(brief);
            }
            json.writeEndArray();
        }
        Optional<Verdict<SeriesSummary>> verdict = summary.verdict();
        if (verdict.isPresent()) {
            gate(verdict.get());
        }
        json.writeArrayFieldStart("jobs");
        for (JobSpec job : jobs) {
            job(job);
        }
        json.writeEndArray();
        json.writeEndObject();
        Json.end(json);
    }

    private void start(Origin origin) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", origin.name());
        optional("job", origin.job());
        json.writeStringField("file", origin.file());
        if (!origin.group().isEmpty()) {
            Json.field(json, "group", origin.group());
        }
    }

    private void brief(SeriesSummary brief) throws IOException {
        start(brief.origin());
        if (brief.strongest().isPresent()) {
            SeriesSummary.Strongest change = brief.strongest().get();
            json.writeNumberField("changePoint", change.row());
            optional("time", change.time());
            Json.field(json, "strength", change.strength());
        }
        json.writeEndObject();
    }

    private void gate(Verdict<SeriesSummary> verdict) throws IOException {
        json.writeObjectFieldStart("gate");
        json.writeBooleanField("passed", verdict.passes());
        json.writeNumberField("watched", verdict.watched());
        findings("failing", verdict.failing());
        findings("doubtful", verdict.doubtful());
        findings("accepted", verdict.accepted());
        json.writeArrayFieldStart("events");
        for (Event<SeriesSummary> event : verdict.events()) {
            json.writeStartObject();
            new LevelsJson(json).writeFields(event.range());
            findings("changes", event.findings());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.field(json, "notes", verdict.notes());
        json.writeEndObject();
    }

    private void findings(String name, List<Verdict.Finding<SeriesSummary>> findings) throws IOException {
        json.writeArrayFieldStart(name);
        for (Verdict.Finding<SeriesSummary> finding : findings) {
            start(finding.series().origin());
            new LevelsJson(json).writeFields(finding.change());
            optional("reason", finding.seen().reason());
            optional(
                    "acceptLine",
                    finding.seen().reason().isEmpty() ? finding.seen().acceptLine() : "");
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void job(JobSpec job) throws IOException {
        json.writeStartObject();
        optional("name", job.name());
        Json.field(json, "settings", job.settings().asMap());
        json.writeArrayFieldStart("inputs");
        for (Map.Entry<String, String> input : hashesOf(job.name()).entrySet()) {
            json.writeStartObject();
            json.writeStringField("file", input.getKey());
            json.writeStringField("sha256", input.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private Map<String, String> hashesOf(String job) {
        return hashesByJob.computeIfAbsent(job, absent -> new LinkedHashMap<>());
    }

    private void optional(String name, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(name, text);
        }
    }

    /** Declares this format. */
    public static final class Format extends OutputFormat {

        public Format() {
            super("json", "write the result as JSON, in place of printing it", Trait.PRINTABLE);
        }

        @Override
        public void prepare(Result result) {
            if (result.choice().isPresent()) {
                result.alternatives();
                result.shifts();
            }
        }

        @Override
        public ResultWriter open(OutputStream out, List<JobSpec> jobs) throws IOException {
            return new JsonWriter(out, jobs);
        }
    }
}
