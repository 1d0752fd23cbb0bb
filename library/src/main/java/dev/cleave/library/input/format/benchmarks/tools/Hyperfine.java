package dev.cleave.library.input.format.benchmarks.tools;

import java.util.Map;
import java.util.TreeMap;

/** What hyperfine writes with {@code --export-json}. */
final class Hyperfine implements Tool {

    @Override
    public String name() {
        return "hyperfine";
    }

    @Override
    public boolean recognises(String start) {
        return Json.isObjectWith(start, "results", "command", "mean", "stddev", "median");
    }

    @Override
    public Report read(String text) {
        return Report.of(Json.of(text).at("results").items().stream()
                .map(Hyperfine::score)
                .toList());
    }

    private static Score score(Json entry) {
        String command = entry.required("command");
        Score score = Score.of(command, entry.number("median"), "s");
        for (Map.Entry<String, Json> parameter :
                new TreeMap<>(entry.at("parameters").members()).entrySet()) {
            String value = parameter.getValue().text();
            score = command.contains(value) ? score : score.with(parameter.getKey() + "=" + value);
        }
        for (Json code : entry.at("exit_codes").items()) {
            if (Score.number(code.text()) != 0) {
                return score.failed(code.text().isEmpty() ? "killed by a signal" : "exit code " + code.text());
            }
        }
        return score;
    }
}
