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

    private final BenchmarkRun bench;
    private final Table table =
            new Table("work", "peer", "its time", "its memory", "Cleave", "memory", "ratio", "target");

    private WholeCommands(BenchmarkRun bench) {
        this.bench = bench;
    }

    static String measure(BenchmarkRun bench) {
        WholeCommands commands = new WholeCommands(bench);
        Path large = bench.file(Workload.STEPS, 1_000_000);
        Command fpsn = Peer.FPSN.solve(bench.home(), Task.segments(large, K), 1);
        commands.compare("CSV to JSON, `steps` 10⁶", large, Peer.FPSN, "R with `fread` and `Fpsn`", fpsn, 6);
        Path small = bench.file(Workload.STEPS, 100);
        Command load = Peer.KERNEL_CPD.load();
        commands.compare("the same on 100 rows", small, Peer.KERNEL_CPD, "Python's `import ruptures` alone", load, 1);
        return commands.table.markdown();
    }

    private void compare(String work, Path file, Peer peer, String label, Command theirs, double target) {
        String launcher = bench.home().resolve("cleave").toString();
        Usage ours = usage(Command.of(launcher, "segment", file.toString(), "-k", "" + K, "--format", "json"));
        Optional<Usage> other = bench.has(peer) ? Optional.of(usage(theirs)) : Optional.empty();
        Optional<Double> ratio = other.map(usage -> usage.seconds() / ours.seconds());
        table.add(
                work,
                label,
                other.map(usage -> Table.time(usage.seconds())).orElse(Table.ABSENT),
                other.map(Usage::memory).orElse(""),
                Table.time(ours.seconds()),
                ours.memory(),
                ratio.map(Table::times).orElse(""),
                ratio.map(reached -> Table.target(reached, target)).orElse(Table.times(target)));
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
