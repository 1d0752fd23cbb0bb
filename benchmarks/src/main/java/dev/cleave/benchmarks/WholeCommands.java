package dev.cleave.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Cleave and R from the start of a process to its end, reading and writing included. */
final class WholeCommands {

    private static final int ROWS = 1_000_000;
    private static final int K = 20;
    private static final double PRICE = 2 * Math.log(ROWS);

    private WholeCommands() {}

    static void addTo(Table table, BenchmarkRun bench) {
        Task steps = Task.segments(bench.file(Workload.STEPS, ROWS), K);
        compare(table, bench, "command, `steps`", steps, List.of("-k", "" + K), Peer.FPSN, 5);
        Task many = Task.priced(bench.file(Workload.MANY, ROWS), PRICE);
        compare(table, bench, "command, `many`, priced", many, List.of("--change-cost", "" + PRICE), Peer.FPOP, 15);
    }

    /** The two take turns, so that a slow spell of the machine hits both. */
    private static void compare(
            Table table, BenchmarkRun bench, String work, Task task, List<String> goal, Peer peer, int runs) {
        String launcher = bench.home().resolve("cleave").toString();
        Command ours = Command.of(launcher, "segment", task.file().toString(), "--format", "json")
                .with(goal);
        Command theirs = peer.solve(bench.home(), task, 1);
        boolean installed = bench.has(peer);
        double own = Double.POSITIVE_INFINITY;
        double other = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs; run++) {
            own = Math.min(own, Stopwatch.once(ours::output));
            other = installed ? Math.min(other, Stopwatch.once(theirs::output)) : other;
        }
        table.add(
                work,
                peer.label(),
                installed ? Table.time(other) : Table.ABSENT,
                Table.time(own),
                installed ? Table.times(other / own) : "",
                memory(bench, ours) + (installed ? " against " + memory(bench, theirs) : ""));
    }

    private static String memory(BenchmarkRun bench, Command command) {
        Path peak = bench.scratch().resolve("peak");
        List<String> gnuTime = List.of("time", "-f", "%M", "-o", peak.toString());
        if (!new Command(gnuTime).with(command.words()).succeeds()) {
            return "needs GNU time";
        }
        try {
            return Long.parseLong(Files.readString(peak).strip()) / 1024 + " MiB";
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
