package dev.cleave.library.input.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.format.json.JsonOutline.Sequence;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the table in JSON or JSON Lines. */
final class JsonTables implements Table.Opener {

    /** How many values show a document's form: two series of a thousand points and more. */
    private static final int FIRST_LOOK = 10_000;

    private final JsonFactory factory = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.LINE_CHARACTERS)
                    .build())
            .build();

    private final Source source;
    private final InputSpec spec;
    private final Notes notes;
    private final JsonRows.Keys keys = new JsonRows.Keys();

    /** The keys that lead to the list of rows, or null if the rows are the top-level values. */
    private @Nullable List<String> path;

    private JsonTables(Source source, InputSpec spec, Notes notes) {
        this.source = source;
        this.spec = spec;
        this.notes = notes;
    }

    static Table.Opener opener(Source source, InputSpec spec, Notes notes) throws IOException {
        Table.Opener replies = replies(List.of(source), spec, notes);
        if (replies != null) {
            return replies;
        }
        JsonTables tables = new JsonTables(source, spec, notes);
        try (JsonParser parser = tables.parser()) {
            try {
                return tables.locate(parser);
            } catch (JsonProcessingException e) {
                throw explain(e, parser);
            }
        }
    }

    /** The series in the pages of a reply, or null. They are held in memory only if the start shows series in lists of their own. */
    static Table.@Nullable Opener replies(List<Source> pages, InputSpec spec, Notes notes) throws IOException {
        boolean siblings = Reason.LIKELY_FORM.appliesTo(spec) && spec.columns().isEmpty();
        List<JsonNode> documents = new JsonTables(pages.get(0), spec, notes).documents(FIRST_LOOK);
        List<JsonSeries> series = SeriesFinder.find(documents, siblings);
        if (!series.isEmpty()) {
            documents = new ArrayList<>();
            for (Source page : pages) {
                documents.addAll(new JsonTables(page, spec, notes).documents(Long.MAX_VALUE));
            }
            series = SeriesFinder.find(documents, siblings);
        }
        // Among records, an "error" is a column.
        if (!series.isEmpty() || documents.size() == pages.size()) {
            ReplyStatus.check(documents, documents.stream().anyMatch(ReplyStatus::holdsRows), spec, notes);
        }
        return series.isEmpty() ? null : new SeriesTable(series, spec, notes);
    }

    private List<JsonNode> documents(long mostValues) throws IOException {
        try (JsonParser parser = parser()) {
            try {
                return JsonNode.read(parser, mostValues);
            } catch (JsonProcessingException e) {
                throw explain(e, parser);
            }
        }
    }

    @Override
    public Table open() throws IOException {
        JsonParser parser = parser();
        parser.nextToken();
        if (path != null) {
            for (String key : path) {
                descend(parser, key);
            }
            parser.nextToken();
        }
        return new JsonRows(parser, path == null, keys);
    }

    @Override
    public boolean discoverColumns() throws IOException {
        try (Table table = open()) {
            Row row = new Row();
            while (table.next(row)) {
                Limits.stopIfInterrupted();
            }
        }
        return keys.names.size() > keys.reported;
    }

    /** Reads the first top-level value: only what follows it tells a document from JSON Lines. */
    private Table.Opener locate(JsonParser parser) throws IOException {
        JsonToken first = parser.nextToken();
        JsonOutline outline = first == JsonToken.START_OBJECT ? new JsonOutline(parser) : null;
        parser.skipChildren();
        if (first == null || !first.isStructStart() || parser.nextToken() != null) {
            return this;
        }
        if (outline == null) {
            path = List.of();
            return this;
        }
        List<Sequence> table = outline.table();
        ReplyStatus.check(List.of(outline.envelope()), !table.isEmpty(), spec, notes);
        if (table.isEmpty()) {
            return this;
        }
        noteLeftOut(outline, table);
        if (table.get(0).nested()) {
            path = table.get(0).path();
            keys.names.addAll(startsWithArray() ? outline.columnNames() : List.of());
            return this;
        }
        try (JsonParser again = parser()) {
            again.nextToken();
            return new JsonColumns(again, table);
        }
    }

    private boolean startsWithArray() throws IOException {
        try (Table table = open()) {
            return table.names() == null;
        }
    }

    private void noteLeftOut(JsonOutline outline, List<Sequence> table) {
        Set<Sequence> used = new HashSet<>(table);
        List<String> others = outline.all().stream()
                .filter(sequence -> !used.contains(sequence))
                .map(sequence -> String.join(".", sequence.path()))
                .filter(name -> !name.equals("columns"))
                .toList();
        if (!others.isEmpty()) {
            notes.add("the rows are taken from the longest list, "
                    + Wording.quote(String.join(".", table.get(0).path())) + "; left out as not of its length or form: "
                    + Wording.list(others));
        }
    }

    private static void descend(JsonParser parser, String key) throws IOException {
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (parser.nextToken().isStructStart() && name.equals(key)) {
                return;
            }
            parser.skipChildren();
        }
        throw new InputException("has the key " + Wording.quote(key) + " or one above it twice: remove one");
    }

    private JsonParser parser() throws IOException {
        return factory.createParser(source.text(spec, notes));
    }

    static InputException explain(JsonProcessingException e, JsonParser parser) {
        JsonLocation at = Objects.requireNonNullElseGet(e.getLocation(), parser::currentLocation);
        String where = "line " + at.getLineNr() + ", character " + at.getColumnNr() + ": ";
        // Jackson's messages go on to advise its programmers, which is of no use to ours.
        String found = Wording.printable(
                e.getOriginalMessage().replaceFirst("(?s)(, from `| \\((for|start marker|not recog)|: enable ).*", ""));
        if (e instanceof StreamConstraintsException) {
            return new InputException(where + found + "): flatten or shorten the JSON", e);
        }
        String advice = found.contains("'`'")
                ? "remove the Markdown code fence"
                : "correct it, or fetch the file again if it is cut short";
        return new InputException(where + "not valid JSON: " + found + "; " + advice, e);
    }
}
