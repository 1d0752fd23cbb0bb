package dev.cleave.benchmarks;

import dev.cleave.engine.Cleave;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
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

    private record Row(Workload workload, int length, String options, TimedCommand whole) {
        String work() {
            return "`" + workload.label() + "`, `" + options + "`";
        }

        /** Runs the command again on a tenth of the rows. */
        String growth(BenchmarkRun bench) {
            TimedCommand tenth = TimedCommand.of(bench, bench.file(workload, length / 10), options);
            return Table.times(whole.seconds() / tenth.seconds());
        }
    }

    /** A command that takes more units, or proves less, is listed. */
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

    String measure(BenchmarkRun bench) {
        double unit = TimedCommand.unit(bench);
        Table summary =
                new Table("penalty", "commands", "exact", "median units", "most units", "slowest", "its growth");
        Table poor = new Table("over 15 units, or not within 1%", "units", "growth", "proof");
        boolean anyPoor = false;
        for (String penalty : penalties.isEmpty() ? installed() : penalties) {
            List<Row> rows = rows(bench, penalty);
            if (rows.isEmpty()) {
                continue;
            }
            Row slowest = rows.get(rows.size() - 1);
            String slowestGrowth = slowest.growth(bench);
            summary.add(
                    "`" + penalty + "`",
                    "" + rows.size(),
                    "" + rows.stream().filter(row -> row.whole().gap() == 0).count(),
                    Table.round(rows.get(rows.size() / 2).whole().seconds() / unit, 2),
                    Table.round(slowest.whole().seconds() / unit, 2),
                    slowest.work(),
                    slowestGrowth);
            for (Row row : rows) {
                if (row.whole().seconds() > MOST_UNITS * unit || row.whole().gap() > WIDEST_GAP) {
                    anyPoor = true;
                    poor.add(
                            row.work(),
                            Table.round(row.whole().seconds() / unit, 2),
                            row.equals(slowest) ? slowestGrowth : row.growth(bench),
                            row.whole().proof());
                }
            }
        }
        return scope(unit) + "\n\n" + summary.markdown() + "\n"
                + (anyPoor ? poor.markdown() : "None took over 15 units or proved less than 1%.\n");
    }

    /** The commands that the penalty takes, quickest first. */
    private List<Row> rows(BenchmarkRun bench, String penalty) {
        List<Row> rows = new ArrayList<>();
        for (Workload workload : workloads) {
            int length = values / workload.columnCount();
            for (Goal goal : goals) {
                String options = ("--penalty " + penalty + " " + goal.options).strip();
                TimedCommand whole = TimedCommand.of(bench, bench.file(workload, length), options);
                System.err.println(String.join("  ", workload.label(), options, whole.time(), whole.proof()));
                if (whole.ending() != TimedCommand.Ending.REFUSED) {
                    rows.add(new Row(workload, length, options, whole));
                }
            }
        }
        rows.sort(Comparator.comparingDouble(row -> row.whole().seconds()));
        return rows;
    }

    private String scope(double unit) {
        String series = workloads.size() == Workload.values().length
                ? "every series"
                : workloads.stream()
                        .map(workload -> "`" + workload.label() + "`")
                        .collect(Collectors.joining(", "));
        String asked = goals.stream()
                .map(goal -> goal == Goal.CHOSEN ? "k chosen" : "`" + goal.options + "`")
                .collect(Collectors.joining(", "));
        return "These are for " + series + " at " + Table.round(values, 3) + " values, with " + asked + ". A unit was "
                + Table.time(unit) + ".";
    }

    private static List<String> installed() {
        return Cleave.standard().penalties().stream()
                .map(penalty -> penalty.plugin().name())
                // It reads times, which the workloads lack, and has the costs of poisson.
                .filter(name -> !name.equals("events"))
                .toList();
    }
}
