package dev.cleave.library.input.format.benchmarks.tools;

import java.util.List;

/** What pytest-benchmark saves, or writes with {@code --benchmark-json}. */
final class PytestBenchmark implements Tool {

    @Override
    public String name() {
        return "pytest-benchmark";
    }

    @Override
    public boolean recognises(String start) {
        return Json.isObjectWith(start, "machine_info") || Json.isObjectWith(start, "benchmarks", "fullname", "stats");
    }

    @Override
    public Report read(String text) {
        Json file = Json.of(text);
        Json machine = file.at("machine_info");
        List<Score> scores = file.at("benchmarks").items().stream()
                .map(entry -> Score.of(entry.required("fullname"), entry.number("stats", "median"), "s")
                        .named(entry.required("name"))
                        .on("python", machine.text("python_version").replaceFirst("^(\\d+\\.\\d+).*", "$1"))
                        .on("implementation", machine.text("python_implementation"))
                        .on("os", machine.text("system"))
                        .on("arch", machine.text("machine")))
                .toList();
        return Report.of(scores).at(file.text("datetime")).ofCommit(file.text("commit_info", "id"));
    }
}
