package dev.cleave.library.input.format.jmh;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.cleave.library.input.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads what {@code -rf json} writes: a list of benchmarks, of which only the primary score is taken. */
final class JsonScores {

    private JsonScores() {}

    static List<Score> read(Reader text) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(text)) {
            if (json.nextToken() != JsonToken.START_ARRAY) {
                throw new InputException("is not a list of benchmarks");
            }
            List<Score> scores = new ArrayList<>();
            while (json.nextToken() == JsonToken.START_OBJECT) {
                scores.add(score(json));
            }
            if (json.currentToken() != JsonToken.END_ARRAY || json.nextToken() != null) {
                throw new InputException("holds more than a list of benchmarks");
            }
            return scores;
        } catch (JsonProcessingException broken) {
            throw new InputException(
                    "breaks off or is not JSON"
                            + (broken.getLocation() == null
                                    ? ""
                                    : " at line " + broken.getLocation().getLineNr()),
                    broken);
        }
    }

    private static Score score(JsonParser json) throws IOException {
        Map<String, String> fields = new HashMap<>();
        TreeMap<String, String> parameters = new TreeMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.START_OBJECT && (name.equals("params") || name.equals("primaryMetric"))) {
                Map<String, String> inner = name.equals("params") ? parameters : fields;
                while (json.nextToken() == JsonToken.FIELD_NAME) {
                    json.nextToken();
                    keepScalar(json, inner);
                }
            } else {
                keepScalar(json, fields);
            }
        }
        return Score.of(
                fields.get("benchmark"),
                fields.get("mode"),
                fields.get("threads"),
                parameters,
                fields.get("score"),
                fields.get("scoreUnit"));
    }

    private static void keepScalar(JsonParser json, Map<String, String> fields) throws IOException {
        if (json.currentToken().isScalarValue()) {
            fields.put(json.currentName(), json.getText());
        }
        json.skipChildren();
    }
}
