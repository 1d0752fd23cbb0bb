package dev.cleave.library.input.format.benchmarks.tools;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON value in memory. What is absent or null reads as empty. */
record Json(String text, List<Json> items, Map<String, Json> members) {

    private static final Json ABSENT = new Json("", List.of(), Map.of());

    /** Reads a text that holds one value. */
    static Json of(String text) {
        List<Json> values = all(text);
        if (values.size() != 1) {
            throw new InputException("holds more or less than one result");
        }
        return values.get(0);
    }

    /** Reads values that follow each other, as in JSON Lines. */
    static List<Json> all(String text) {
        JsonFactory factory = JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            List<Json> values = new ArrayList<>();
            while (parser.nextToken() != null) {
                values.add(read(parser));
            }
            return values;
        } catch (JsonProcessingException broken) {
            String place = broken.getLocation() == null
                    ? ""
                    : " at line " + broken.getLocation().getLineNr();
            throw new InputException("breaks off or is not JSON" + place, broken);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static Json read(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Json> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return new Json("", items, Map.of());
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Json> members = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                members.put(name, read(parser));
            }
            return new Json("", List.of(), members);
        }
        return parser.currentToken() == JsonToken.VALUE_NULL ? ABSENT : new Json(parser.getText(), List.of(), Map.of());
    }

    /** Whether a text starts an object and names all these members, at any depth. */
    static boolean isObjectWith(String start, String... names) {
        return start.startsWith("{") && Arrays.stream(names).allMatch(name -> start.contains('"' + name + '"'));
    }

    Json at(String... path) {
        Json inner = this;
        for (String name : path) {
            inner = inner.members.getOrDefault(name, ABSENT);
        }
        return inner;
    }

    boolean has(String name) {
        return !at(name).equals(ABSENT);
    }

    String text(String... path) {
        return at(path).text;
    }

    String required(String... path) {
        if (text(path).isEmpty()) {
            throw new InputException("has an entry without " + Wording.quote(String.join(".", path)));
        }
        return text(path);
    }

    double number(String... path) {
        return Score.number(required(path));
    }
}
