package dev.cleave.library.input.format.jmh;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.cleave.library.input.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads what {@code -rf csv} writes. */
final class CsvScores {

    private static final String PARAMETER = "Param: ";

    private CsvScores() {}

    static List<Score> read(Reader text) throws IOException {
        List<Score> scores = new ArrayList<>();
        try (CsvReader<NamedCsvRecord> lines = CsvReader.builder().ofNamedCsvRecord(text)) {
            for (NamedCsvRecord line : lines) {
                Map<String, String> fields = line.getFieldsAsMap();
                TreeMap<String, String> parameters = new TreeMap<>();
                fields.forEach((name, value) -> {
                    if (name.startsWith(PARAMETER) && !value.isEmpty()) {
                        parameters.put(name.substring(PARAMETER.length()), value);
                    }
                });
                // A profiler's figures and the percentiles follow the benchmark's name after a colon.
                if (!fields.getOrDefault("Benchmark", "").contains(":")) {
                    scores.add(Score.of(
                            fields.get("Benchmark"),
                            fields.get("Mode"),
                            fields.get("Threads"),
                            parameters,
                            fields.get("Score"),
                            fields.get("Unit")));
                }
            }
        } catch (CsvParseException broken) {
            throw new InputException("has a line that does not match its header", broken);
        }
        return scores;
    }
}
