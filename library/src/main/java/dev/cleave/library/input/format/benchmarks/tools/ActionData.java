package dev.cleave.library.input.format.benchmarks.tools;

import dev.cleave.library.input.Worse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The history that github-action-benchmark keeps, as data.js or as plain JSON. */
public final class ActionData {

    private static final String ASSIGNMENT = "window.BENCHMARK_DATA";

    private ActionData() {}

    public static boolean recognises(String start) {
        return start.startsWith(ASSIGNMENT) || Json.isObjectWith(start, "entries", "commit", "tool", "benches");
    }

    /** The runs of each suite, oldest first. */
    public static List<List<Report>> suites(String text) {
        String json = text.strip().replaceFirst("^" + ASSIGNMENT + "\\s*=", "").replaceFirst(";$", "");
        Map<String, Json> suites = Json.of(json).at("entries").members();
        List<List<Report>> all = new ArrayList<>();
        suites.forEach((suite, runs) -> all.add(runs.items().stream()
                .map(run -> report(run, suite, suites.size() > 1))
                .toList()));
        return all;
    }

    private static Report report(Json run, String suite, boolean namesSuite) {
        List<Score> scores = new ArrayList<>();
        for (Json bench : run.at("benches").items()) {
            // For Go, the other metrics of the line may follow the unit.
            String unit = bench.text("unit").replaceFirst("(?s)\\t.*", "").strip();
            Score score = Score.of(
                    bench.required("name"), Score.number(bench.text("value")), unit.isEmpty() ? "value" : unit);
            score = score.worseBy(worse(run.text("tool"), score));
            scores.add(namesSuite ? score.with(suite) : score.within(suite));
        }
        Instant time = Instant.ofEpochMilli((long) run.number("date"));
        return new Report(Score.medians(scores), time, "", "").ofCommit(run.text("commit", "id"));
    }

    /** The action goes by the tool alone, which is wrong for the throughputs of JMH and Go. */
    private static Worse worse(String tool, Score score) {
        return switch (tool) {
            case "customBiggerIsBetter", "pytest", "benchmarkjs" -> Worse.FALL;
            case "customSmallerIsBetter" -> Worse.RISE;
            default -> Objects.requireNonNullElse(score.worse(), score.unit().endsWith("/s") ? Worse.FALL : Worse.RISE);
        };
    }
}
