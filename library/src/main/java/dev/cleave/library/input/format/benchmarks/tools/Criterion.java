package dev.cleave.library.input.format.benchmarks.tools;

import java.util.List;
import java.util.regex.Pattern;

/** What Criterion prints, the messages of cargo-criterion, and the estimates in {@code target/criterion}. */
public final class Criterion implements Tool {

    private static final String UNIT = "ns/iter";

    /** A long name has a line of its own. The middle figure is the estimate. */
    private static final Pattern RESULT =
            Pattern.compile("(?m)^(\\S.*?)(?<=\\S)\\s++time: +\\[[\\d.]+ \\S+ ([\\d.]+) (\\S?s) [\\d.]+ \\S+\\]");

    /** One benchmark in {@code target/criterion}, and its folder in there. */
    public record Stored(Report report, String directory) {}

    /** Reads a benchmark.json and the estimates.json beside it. */
    public static Stored stored(String benchmarkText, String estimatesText) {
        Json benchmark = Json.of(benchmarkText);
        Json estimates = Json.of(estimatesText);
        double typical = estimates.number(estimates.has("slope") ? "slope" : "mean", "point_estimate");
        Score score = Score.of(benchmark.required("full_id"), typical, UNIT);
        return new Stored(Report.of(List.of(score)), benchmark.required("directory_name"));
    }

    @Override
    public String name() {
        return "Criterion";
    }

    @Override
    public boolean recognises(String start) {
        return Json.isObjectWith(start, "reason", "benchmark-complete")
                || RESULT.matcher(start).find();
    }

    @Override
    public Report read(String text) {
        if (text.startsWith("{")) {
            return Report.of(Json.all(text).stream()
                    .filter(message -> message.text("reason").equals("benchmark-complete"))
                    .map(message -> Score.of(
                            message.required("id"),
                            message.number("typical", "estimate"),
                            message.required("typical", "unit") + "/iter"))
                    .toList());
        }
        // The printed unit goes with the size of the figure, and a series should keep its own.
        List<Score> scores = RESULT.matcher(text)
                .results()
                .map(line -> Score.of(line.group(1), Score.number(line.group(2)), line.group(3)))
                .map(printed -> Score.of(printed.name(), printed.in("ns"), UNIT))
                .toList();
        return Report.ofLog(scores, text, Libtest.FAILURES);
    }
}
