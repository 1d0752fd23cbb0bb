package dev.cleave.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** Whole commands on data that is hard for a search or for a penalty's arithmetic. */
final class HardCommands {

    private record Case(Workload workload, int power, String options) {}

    private static final List<Case> CASES = List.of(
            new Case(Workload.WALK, 6, ""),
            new Case(Workload.TREND, 6, ""),
            new Case(Workload.COUNTER, 6, ""),
            new Case(Workload.TARIFF, 5, "-k 10 --penalty regression"),
            new Case(Workload.COARSE, 5, "-k 200 --penalty linf"),
            new Case(Workload.DUTY, 6, "-k 200"),
            new Case(Workload.STEPS, 6, "-k 22 --penalty l1"),
            new Case(Workload.STEPS, 6, "-k 25 --penalty autoregressive"),
            new Case(Workload.WIDE, 5, "-k 10"),
            new Case(Workload.ZIGZAG, 6, "-k 10 --joined"));

    private HardCommands() {}

    static String measure(BenchmarkRun bench) {
        double unit = TimedCommand.unit(bench);
        Table table = new Table("series", "options", "time", "units", "proof");
        table.add("`steps` 10⁶", "`-k 20`", Table.time(unit), "1", "exact");
        for (Case hard : CASES) {
            Path file = bench.file(hard.workload(), (int) Math.pow(10, hard.power()));
            TimedCommand run = TimedCommand.of(bench, file, hard.options());
            table.add(
                    "`" + hard.workload().label() + (hard.power() == 6 ? "` 10⁶" : "` 10⁵"),
                    hard.options().isEmpty() ? "none" : "`" + hard.options() + "`",
                    run.time(),
                    Table.round(run.seconds() / unit, 2),
                    run.proof());
        }
        return table.markdown();
    }
}
