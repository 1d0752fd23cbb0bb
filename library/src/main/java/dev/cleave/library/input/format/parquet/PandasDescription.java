package dev.cleave.library.input.format.parquet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.cleave.library.input.InputException;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What pandas says of a data frame in the footer. It is the only place where fastparquet keeps a column's zone. */
final class PandasDescription {

    private static final String ZONE = "/metadata/timezone";

    /** By their JSON pointers, such as "/columns/0/name". */
    private final Map<String, String> texts = new LinkedHashMap<>();

    PandasDescription(Map<String, String> footer) {
        // Python writes NaN, as for a name or an attribute.
        JsonFactory json = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
        try (JsonParser parser = json.createParser(footer.getOrDefault("pandas", ""))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    texts.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        } catch (IOException e) {
            throw new InputException("has a description by pandas that is damaged: fetch or save it again", e);
        }
    }

    /** The columns that were the index. A range is described by an object, and has no column. */
    List<String> indexes() {
        return texts.keySet().stream()
                .filter(pointer -> pointer.startsWith("/index_columns/") && pointer.matches("/\\w+/\\d+"))
                .map(texts::get)
                .toList();
    }

    /** The zones by column. */
    Map<String, ZoneId> zones() {
        Map<String, ZoneId> zones = new HashMap<>();
        texts.forEach((pointer, zone) -> {
            if (pointer.startsWith("/columns/") && pointer.endsWith(ZONE)) {
                String column = pointer.replace(ZONE, "");
                try {
                    zones.put(texts.getOrDefault(column + "/field_name", ""), ZoneId.of(zone));
                } catch (DateTimeException unknown) {
                    // Its times are still right in UTC.
                }
            }
        });
        return zones;
    }
}
