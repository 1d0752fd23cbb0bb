package dev.cleave.library.input.format.benchmarks.tools;

import java.util.ArrayList;
import java.util.List;

/** The JSON of Google Benchmark. */
final class GoogleBenchmark implements Tool {

    @Override
    public String name() {
        return "Google Benchmark";
    }

    @Override
    public boolean recognises(String start) {
        return Json.isObjectWith(start, "context", "num_cpus")
                || Json.isObjectWith(start, "benchmarks", "real_time", "cpu_time", "time_unit");
    }

    @Override
    public Report read(String text) {
        // The library spells a counter that is not finite as C does.
        Json file = Json.of(text.replaceAll("(?m): -?(nan|inf)(,?)$", ": NaN$2"));
        List<Score> scores = new ArrayList<>();
        for (Json entry : file.at("benchmarks").items()) {
            // The median is all that a file of aggregates has, and leaves the median of its repetitions as it is.
            boolean counts =
                    !entry.has("aggregate_name") || entry.text("aggregate_name").equals("median");
            if (!counts || entry.text("skipped").equals("true")) {
                continue;
            }
            String name = entry.has("run_name") ? entry.text("run_name") : entry.required("name");
            String unit = entry.required("time_unit");
            if (entry.text("error_occurred").equals("true")) {
                scores.add(Score.of(name, Double.NaN, unit).failed("error: " + entry.text("error_message")));
                continue;
            }
            scores.add(Score.of(name, entry.number("real_time"), unit));
            scores.add(Score.of(name, entry.number("cpu_time"), unit).with("cpu_time"));
            if (entry.has("allocs_per_iter")) {
                scores.add(Score.of(name, entry.number("allocs_per_iter"), "allocs/op")
                        .with("allocs/op"));
            }
        }
        return Report.of(Score.medians(scores)).at(file.text("context", "date"));
    }
}
