package dev.cleave.benchmarks;

import dev.cleave.engine.Cleave;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;

/** Every penalty on every workload, for four goals, as whole commands. The options pick some of them. */
final class PenaltySweep {

    enum Goal {
        CHOSEN(""),
        K10("-k 10"),
        K200("-k 200"),
        /** 2 ln 10⁶. */
        PRICE("--change-cost 27.6");

        private final String options;

        Goal(String options) {
            this.options = options;
        }
    }

    private record Row(String work, TimedCommand whole, double units) {
        boolean isSlow() {
            return units > MOST_UNITS;
        }

        boolean isLoose() {
            return whole.gap() > WIDEST_GAP;
        }
    }

    /** A command that takes more times as long as the plain one, or proves less, is listed. */
    private static final double MOST_UNITS = 15;

    private static final double WIDEST_GAP = 0.01;
    private static final int ALL_VALUES = 1_000_000;

    @Option(names = "--penalties", split = ",", paramLabel = "NAME", description = "the sweep's; all by default")
    private List<String> penalties = List.of();

    @Option(names = "--workloads", split = ",", paramLabel = "NAME", description = "any of ${COMPLETION-CANDIDATES}")
    private List<Workload> workloads = List.of(Workload.values());

    @Option(names = "--goals", split = ",", paramLabel = "GOAL", description = "any of ${COMPLETION-CANDIDATES}")
    private List<Goal> goals = List.of(Goal.values());

    @Option(names = "--values", paramLabel = "N", description = "rows times columns in the sweep; 1000000 by default")
    private int values = ALL_VALUES;

    /** A part of the sweep is only printed, so that it does not replace the whole on the page. */
    boolean isWhole() {
        return penalties.isEmpty()
                && workloads.size() == Workload.values().length
                && goals.size() == Goal.values().length
                && values == ALL_VALUES;
    }

    /** Prints the commands that are slow or loose, and returns their counts. */
    String measure(BenchmarkRun bench) {
        double unit = TimedCommand.unit(bench);
        List<Row> rows = new ArrayList<>();
        for (String penalty : penalties.isEmpty() ? installed() : penalties) {
            rows.addAll(rows(bench, penalty, unit));
        }
        if (rows.isEmpty()) {
            return "The penalties take none of these series.\n";
        }
        Table poor = new Table("slow or loose", "times the plain command", "proof");
        List<Row> listed =
                rows.stream().filter(row -> row.isSlow() || row.isLoose()).toList();
        listed.forEach(row ->
                poor.add(row.work(), Table.round(row.units(), 2), row.whole().proof()));
        rows.sort(Comparator.comparingDouble(Row::units));
        return String.format(
                Locale.ROOT,
                "Of %d commands, %d were exact. The median took %s times as long as the plain command, and the slowest %s times.%n"
                        + "%d took over 15 times as long, %d were not proven within 1%%, and %d were one or the other.%n",
                rows.size(),
                rows.stream().filter(row -> row.whole().gap() == 0).count(),
                Table.round(rows.get(rows.size() / 2).units(), 2),
                Table.round(rows.get(rows.size() - 1).units(), 2),
                rows.stream().filter(Row::isSlow).count(),
                rows.stream().filter(Row::isLoose).count(),
                listed.size());
    }

    /** The commands that the penalty takes. */
    private List<Row> rows(BenchmarkRun bench, String penalty, double unit) {
        List<Row> rows = new ArrayList<>();
        for (Workload workload : workloads) {
            Path file = bench.file(workload, values / workload.columnCount());
            for (Goal goal : goals) {
                String options = ("--penalty " + penalty + " " + goal.options).strip();
                TimedCommand whole = TimedCommand.of(bench, file, options);
                String work = workload.label() + " " + options;
                System.err.println(String.join("  ", work, whole.time(), whole.proof()));
                if (whole.ending() != TimedCommand.Ending.REFUSED) {
                    rows.add(new Row(work, whole, whole.seconds() / unit));
                }
            }
        }
        return rows;
    }

    private static List<String> installed() {
        return Cleave.standard().penalties().stream()
                .map(penalty -> penalty.plugin().name())
                // It reads times, which the workloads lack, and has the costs of poisson.
                .filter(name -> !name.equals("events"))
                .toList();
    }
}
