package dev.cleave.library.input.format.benchmarks.tools;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What JMH writes with {@code -rf json} or {@code -rf csv}. Only the primary score is taken. */
final class Jmh implements Tool {

    private static final String PARAMETER = "Param: ";
    private static final Pattern START =
            Pattern.compile("(?s)\\[\\s*\\{.*\"(jmhVersion|primaryMetric)\"\\s*:|\"?Benchmark\"?([,;])\"?Mode\"?\\2");

    private static final Pattern CLASS_AND_METHOD = Pattern.compile("^.*\\.([^.]+\\.[^.]+)$");
    private static final Pattern FEATURE_RELEASE = Pattern.compile("^(?:1\\.)?(\\d+).*");

    @Override
    public String name() {
        return "JMH";
    }

    @Override
    public boolean recognises(String start) {
        // A CSV that was edited must not pass for a plain table, whose rows would be different benchmarks.
        return START.matcher(start).lookingAt()
                || start.toLowerCase(Locale.ROOT).contains("score error (99");
    }

    @Override
    public boolean isSurelyIn(String start) {
        return start.startsWith("[")
                ? start.contains("\"measurementIterations\"")
                        || (start.contains("\"jmhVersion\"") && start.contains("\"primaryMetric\""))
                : start.startsWith("\"Benchmark\",\"Mode\",\"Threads\",\"Samples\",\"Score\"");
    }

    @Override
    public Report read(String text) {
        return Report.of(text.startsWith("[") ? fromJson(text) : fromCsv(text));
    }

    private static List<Score> fromJson(String text) {
        List<Score> scores = new ArrayList<>();
        for (Json entry : Json.of(text).items()) {
            Map<String, String> parameters = new TreeMap<>();
            entry.at("params").members().forEach((name, value) -> parameters.put(name, value.text()));
            Score score = Score.of(
                    entry.required("benchmark"),
                    entry.number("primaryMetric", "score"),
                    entry.required("primaryMetric", "scoreUnit"));
            scores.add(described(score, entry.required("mode"), parameters, entry.text("threads"))
                    .on("jdk", FEATURE_RELEASE.matcher(entry.text("jdkVersion")).replaceFirst("$1"))
                    .on("vm", entry.text("vmName")));
        }
        return scores;
    }

    private static List<Score> fromCsv(String text) {
        if (!START.matcher(text).lookingAt()) {
            throw new InputException("does not start with the header that JMH writes");
        }
        List<Score> scores = new ArrayList<>();
        char separator = text.matches("(?s)[^,]*;.*") ? ';' : ',';
        try (CsvReader<NamedCsvRecord> lines =
                CsvReader.builder().fieldSeparator(separator).ofNamedCsvRecord(text.replaceAll("(?m)^[ \\t]+$", ""))) {
            for (NamedCsvRecord line : lines) {
                Map<String, String> parameters = new TreeMap<>();
                line.getFieldsAsMap().forEach((name, value) -> {
                    if (name.startsWith(PARAMETER) && !value.isEmpty()) {
                        parameters.put(name.substring(PARAMETER.length()), value);
                    }
                });
                String benchmark = line.getField(0).strip();
                // A profiler's figures and the percentiles follow the benchmark's name after a colon.
                if (!benchmark.isEmpty() && !benchmark.contains(":")) {
                    Score score = Score.of(benchmark, Score.number(field(line, "Score")), field(line, "Unit"));
                    scores.add(described(
                            score,
                            line.getField(1).strip(),
                            parameters,
                            line.findField("Threads").orElse("")));
                }
            }
        } catch (CsvParseException | IOException broken) {
            throw new InputException("has a line that does not match its header", broken);
        }
        return scores;
    }

    private static String field(NamedCsvRecord line, String name) {
        return line.findField(name)
                .map(String::strip)
                .filter(text -> !text.isEmpty() || name.equals("Score"))
                .orElseThrow(() -> new InputException("has an entry without " + Wording.quote(name)));
    }

    /** The name has the class, the method and the parameters, without the package and the mode. */
    private static Score described(Score bare, String mode, Map<String, String> parameters, String threads) {
        Score score = bare.named(CLASS_AND_METHOD.matcher(bare.name()).replaceFirst("$1"))
                .within(mode);
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            score = score.with(parameter.getKey() + "=" + parameter.getValue());
        }
        long count = threads.isEmpty() ? 1 : (long) Score.number(threads);
        return count == 1 ? score : score.with("threads=" + count);
    }
}
