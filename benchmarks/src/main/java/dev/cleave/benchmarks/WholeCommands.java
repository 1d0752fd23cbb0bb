package dev.cleave.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** From the start of a process to its end, reading and writing included. */
final class WholeCommands {

    private record Usage(double seconds, String memory) {}

    private static final int K = 20;
    private static final List<String> SEGMENTS = List.of("-k", "" + K);
    private static final double PRICE = 2 * Math.log(1_000_000);

    private final BenchmarkRun bench;
    private final Table table = new Table("work", "peer", "its time", "its memory", "Cleave", "memory", "ratio");

    private WholeCommands(BenchmarkRun bench) {
        this.bench = bench;
    }

    static String measure(BenchmarkRun bench) {
        WholeCommands commands = new WholeCommands(bench);
        Path large = bench.file(Workload.STEPS, 1_000_000);
        Command fpsn = Peer.FPSN.solve(bench.home(), Task.segments(large, K), 1);
        commands.compare("CSV to JSON, `steps` 10⁶", large, SEGMENTS, Peer.FPSN, "R with `fread` and `Fpsn`", fpsn);
        Path many = bench.file(Workload.MANY, 1_000_000);
        Command fpop = Peer.FPOP.solve(bench.home(), Task.priced(many, PRICE), 1);
        commands.compare(
                "a price per change, `many` 10⁶",
                many,
                List.of("--change-cost", "" + PRICE),
                Peer.FPOP,
                "R with `fread` and `Fpop`",
                fpop);
        Path small = bench.file(Workload.STEPS, 100);
        Command load = Peer.KERNEL_CPD.load();
        commands.compare(
                "CSV to JSON, 100 rows", small, SEGMENTS, Peer.KERNEL_CPD, "Python's `import ruptures` alone", load);
        return commands.table.markdown();
    }

    private void compare(String work, Path file, List<String> goal, Peer peer, String label, Command theirs) {
        String launcher = bench.home().resolve("cleave").toString();
        Usage ours = usage(Command.of(launcher, "segment", file.toString(), "--format", "json")
                .with(goal));
        Optional<Usage> other = bench.has(peer) ? Optional.of(usage(theirs)) : Optional.empty();
        Optional<Double> ratio = other.map(usage -> usage.seconds() / ours.seconds());
        table.add(
                work,
                label,
                other.map(usage -> Table.time(usage.seconds())).orElse(Table.ABSENT),
                other.map(Usage::memory).orElse(""),
                Table.time(ours.seconds()),
                ours.memory(),
                ratio.map(Table::times).orElse(""));
    }

    private Usage usage(Command command) {
        double seconds = Stopwatch.least(command::output);
        Path peak = bench.scratch().resolve("peak");
        List<String> gnuTime = List.of("time", "-f", "%M", "-o", peak.toString());
        if (!new Command(gnuTime).with(command.words()).succeeds()) {
            return new Usage(seconds, "needs GNU time");
        }
        try {
            return new Usage(seconds, Long.parseLong(Files.readString(peak).strip()) / 1024 + " MiB");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
