package dev.cleave.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** Whole commands that no peer has: those with no options, and those on data that is hard for a search or a penalty. */
final class OwnCommands {

    private record Case(Workload workload, int power, String options) {}

    private static final List<Case> CASES = List.of(
            new Case(Workload.STEPS, 6, "-k 20"),
            new Case(Workload.STEPS, 6, ""),
            new Case(Workload.WALK, 6, ""),
            new Case(Workload.TREND, 6, ""),
            new Case(Workload.DUTY, 6, "-k 200"),
            new Case(Workload.STEPS, 6, "-k 22 --penalty l1"),
            new Case(Workload.WIDE, 5, "-k 10"),
            new Case(Workload.ZIGZAG, 6, "-k 10 --joined"));

    private static final int RUNS = 3;

    private OwnCommands() {}

    static String measure(BenchmarkRun bench) {
        Table table = new Table("series", "options", "time", "proof");
        Command version = Command.of(bench.home().resolve("cleave").toString(), "--version");
        table.add("none", "`--version`", Table.time(Stopwatch.least(version::output)), "");
        Path orders = bench.home().resolve("config-examples/orders.csv");
        add(table, bench, "`orders.csv`", orders, "-k 2");
        add(table, bench, "`orders.csv`", orders, "");
        add(table, bench, "4,000 groups of 500 rows", bench.groups(4000, 500), "--group-by group");
        for (Case own : CASES) {
            String series = "`" + own.workload().label() + (own.power() == 6 ? "`" : "` 10⁵");
            add(table, bench, series, bench.file(own.workload(), (int) Math.pow(10, own.power())), own.options());
        }
        return table.markdown();
    }

    private static void add(Table table, BenchmarkRun bench, String series, Path file, String options) {
        TimedCommand run = TimedCommand.least(RUNS, bench, file, options);
        table.add(series, options.isEmpty() ? "none" : "`" + options + "`", run.time(), run.proof());
    }
}
