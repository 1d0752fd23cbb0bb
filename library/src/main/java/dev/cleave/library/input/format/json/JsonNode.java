package dev.cleave.library.input.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cleave.library.input.cell.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON value held in memory. */
sealed interface JsonNode {

    record Scalar(Cell cell) implements JsonNode {}

    record Items(List<JsonNode> items) implements JsonNode {}

    record Members(Map<String, JsonNode> members) implements JsonNode {}

    /** Whether this holds no array or object. */
    default boolean isFlat() {
        Collection<JsonNode> parts = this instanceof Items list
                ? list.items()
                : this instanceof Members object ? object.members().values() : List.of();
        for (JsonNode part : parts) {
            if (!(part instanceof Scalar)) {
                return false;
            }
        }
        return true;
    }

    /** Reads all top-level values, and stops quietly after so many values in all. */
    static List<JsonNode> read(JsonParser parser, long most) throws IOException {
        long[] left = {most};
        List<JsonNode> values = new ArrayList<>();
        while (left[0] > 0 && parser.nextToken() != null) {
            values.add(value(parser, left));
        }
        return values;
    }

    private static JsonNode value(JsonParser parser, long[] left) throws IOException {
        left[0]--;
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<JsonNode> items = new ArrayList<>(2);
            while (left[0] > 0 && parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser, left));
            }
            return new Items(items);
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, JsonNode> members = new LinkedHashMap<>();
            while (left[0] > 0 && parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                // A key that occurs twice keeps both values, so that neither is lost.
                members.put(
                        members.containsKey(name) ? name + " (" + (members.size() + 1) + ")" : name,
                        value(parser, left));
            }
            return new Members(members);
        }
        Cell cell = new Cell();
        JsonRows.readCell(parser, cell);
        return new Scalar(cell);
    }
}
