package com.example.gate;

import dev.cleave.library.Analyzer;
import dev.cleave.library.Settings;
import dev.cleave.library.value.Analysis;
import dev.cleave.library.value.GateVerdict;
import java.io.IOException;
import java.nio.file.Path;

/** Gates a history of benchmarks, and writes its report. It takes the two paths. */
public final class BuildGate {

    private BuildGate() {}

    public static void main(String[] args) throws IOException {
        Settings settings =
                Settings.NONE.with("fail-on", "regression").with("last", 10).with("min-change", "5%");
        Analysis analysis = Analyzer.standard().analyze(Path.of(args[0]), settings);
        analysis.write("report", Path.of(args[1]));

        GateVerdict verdict = analysis.verdict().orElseThrow();
        for (GateVerdict.Finding change : verdict.failing()) {
            System.out.printf(
                    "%s: %+.0f%%; %s%n",
                    change.series(), change.percent(), change.bisect().orElse("after " + change.goodLabel()));
        }
        verdict.notes().forEach(System.out::println);
        System.exit(verdict.passed() ? 0 : 3);
    }
}
