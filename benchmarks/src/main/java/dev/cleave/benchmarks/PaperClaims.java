package dev.cleave.benchmarks;

import dev.cleave.api.Objective;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The calls and the error of the paper's five algorithms on a random walk, as n, k and epsilon vary in turn. */
final class PaperClaims {

    private record Setting(int rows, int k, double epsilon) {}

    private static final List<String> ALGORITHMS = List.of("bellman", "all-dp", "fptas", "all-ms", "ms-fast");
    private static final Setting BASE = new Setting(10_000, 10, 0.1);
    private static final String IMAGE = "images/paper-claims.png";

    private final Cleave cleave = Cleave.standard();
    private final List<Plot.Column> columns = new ArrayList<>();

    private PaperClaims() {}

    static String measure(BenchmarkRun bench) {
        PaperClaims claims = new PaperClaims();
        claims.vary("rows", n -> new Setting((int) n, BASE.k, BASE.epsilon), 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6);
        claims.vary("k", k -> new Setting(BASE.rows, (int) k, BASE.epsilon), 2, 5, 10, 20, 50, 100);
        claims.vary("ε", epsilon -> new Setting(BASE.rows, BASE.k, epsilon), 0.003, 0.01, 0.03, 0.1, 0.3, 1);
        Plot.write(claims.columns, bench.home().resolve("docs").resolve(IMAGE));
        return "![Calls and error of five algorithms against n, k and ε](" + IMAGE + ")\n";
    }

    private void vary(String axis, DoubleFunction<Setting> settings, double... points) {
        XYSeriesCollection calls = new XYSeriesCollection();
        XYSeriesCollection errors = new XYSeriesCollection();
        for (String algorithm : ALGORITHMS) {
            XYSeries callLine = new XYSeries(algorithm);
            XYSeries errorLine = new XYSeries(algorithm);
            for (double point : points) {
                Setting setting = settings.apply(point);
                double[] values = Workload.WALK.columns(setting.rows)[0];
                Objective objective = algorithm.contains("ms") ? Objective.MAX : Objective.SUM;
                Request problem = Request.segments(setting.k).objective(objective);
                double optimum = cleave.segment(values, problem.epsilon(0)).cost();
                Result result = cleave.segment(
                        values,
                        problem.algorithm(algorithm).epsilon(setting.epsilon).countCalls(true));
                callLine.add(point, (double) result.timings().costCalls().orElseThrow());
                errorLine.add(point, (result.cost() / optimum - 1) / setting.epsilon);
            }
            calls.addSeries(callLine);
            errors.addSeries(errorLine);
        }
        columns.add(new Plot.Column(axis, calls, errors));
    }
}
