package dev.cleave.library.input.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.cell.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Looks through a JSON document's top object for the lists that could be its rows or its columns. */
final class JsonOutline {

    /**
     * An array, or an object keyed by numbers or dates.
     *
     * @param path the keys that lead to it
     * @param nested whether it holds objects or arrays
     */
    record Sequence(List<String> path, int length, boolean nested, boolean keyed) {}

    private final JsonParser parser;
    private final Map<String, JsonNode> envelope = new LinkedHashMap<>();
    private final List<Sequence> sequences = new ArrayList<>();
    private final List<String> columnNames = new ArrayList<>();

    /** Reads from the object's opening brace to its closing one. */
    JsonOutline(JsonParser parser) throws IOException {
        this.parser = parser;
        visit(List.of());
    }

    /** The longest sequence of records, or else all the equally longest ones of values; none if it is one record. */
    List<Sequence> table() {
        Sequence best = null;
        for (Sequence sequence : sequences) {
            boolean listsNames =
                    !columnNames.isEmpty() && sequence.path().equals(List.of("columns")) && sequences.size() > 1;
            if (!listsNames && (best == null || rank(sequence) > rank(best))) {
                best = sequence;
            }
        }
        if (best == null || best.nested()) {
            return best == null ? List.of() : List.of(best);
        }
        long rank = rank(best);
        return sequences.stream().filter(sequence -> rank(sequence) == rank).toList();
    }

    /** The scalars around the lists, and an empty list for those. */
    JsonNode envelope() {
        envelope.put("", new JsonNode.Items(List.of()));
        return new JsonNode.Members(envelope);
    }

    List<Sequence> all() {
        return sequences;
    }

    /** The texts under a top-level "columns", with which pandas and many services name the cells of arrays. */
    List<String> columnNames() {
        return columnNames;
    }

    private static long rank(Sequence sequence) {
        return 2L * sequence.length() + (sequence.nested() ? 1 : 0);
    }

    private void visit(List<String> path) throws IOException {
        boolean array = parser.currentToken() == JsonToken.START_ARRAY;
        JsonToken token = parser.nextToken();
        if (array || (token == JsonToken.FIELD_NAME && parser.currentName().matches("(?s)-?[0-9][-+0-9:./ TZ]*"))) {
            measure(path, !array);
            return;
        }
        for (; token == JsonToken.FIELD_NAME; token = parser.nextToken()) {
            List<String> inner = new ArrayList<>(path);
            inner.add(parser.currentName());
            if (parser.nextToken().isStructStart()) {
                visit(inner);
            } else if (envelope.size() < Limits.COLUMNS && parser.currentToken() != JsonToken.VALUE_NULL) {
                envelope.put(String.join(".", inner), new JsonNode.Scalar(Cell.of(parser.getText())));
            }
        }
    }

    private void measure(List<String> path, boolean keyed) throws IOException {
        boolean names = path.equals(List.of("columns"));
        int length = 0;
        boolean nested = false;
        for (JsonToken token = parser.currentToken(); !token.isStructEnd(); token = parser.nextToken()) {
            if (token != JsonToken.FIELD_NAME) {
                Limits.require(++length, Limits.ROWS, "rows");
                nested |= token.isStructStart();
                if (names && token == JsonToken.VALUE_STRING && length <= Limits.COLUMNS) {
                    columnNames.add(parser.getText());
                }
                parser.skipChildren();
            }
        }
        if (length > 0) {
            sequences.add(new Sequence(path, length, nested, keyed));
            Limits.require(sequences.size(), Limits.COLUMNS, "columns");
        }
    }
}
