package dev.cleave.benchmarks;

import static dev.cleave.benchmarks.Table.time;

import dev.cleave.benchmarks.SolveProbe.Timing;
import java.util.List;
import java.util.Optional;

/** Cleave beside the quickest peer for each kind of work. */
final class PeerComparison {

    private static final int MILLION = 1_000_000;
    private static final int K = 20;

    private final BenchmarkRun bench;
    private final Table table = new Table("work", "peer", "its time", "Cleave", "ratio", "memory or cost");

    private PeerComparison(BenchmarkRun bench) {
        this.bench = bench;
    }

    static String measure(BenchmarkRun bench) {
        PeerComparison comparison = new PeerComparison(bench);
        WholeCommands.addTo(comparison.table, bench);
        comparison.exact();
        comparison.approximate();
        return comparison.table.markdown();
    }

    private void exact() {
        for (Workload workload : List.of(Workload.STEPS, Workload.WALK, Workload.NOISE)) {
            compare("`" + workload.label() + "`", million(workload, K), Peer.FPSN);
        }
        compare("`steps`, k = 25", million(Workload.STEPS, 25), Peer.FPSN);
        for (Workload workload : List.of(Workload.STEPS, Workload.MANY)) {
            Task task = Task.priced(bench.file(workload, MILLION), 2 * Math.log(MILLION));
            compare("`" + workload.label() + "`, priced", task, Peer.FPOP);
        }
        bench.realSeries()
                .ifPresent(file -> compare("`" + file.getFileName() + "`", Task.segments(file, K), Peer.FPSN));
        compare("`multi` 2·10⁴", Task.segments(bench.file(Workload.MULTI, 20_000), K), Peer.KERNEL_CPD);
        Task counts = Task.segments(bench.file(Workload.COUNTS, 100_000), K);
        compare("`counts` 10⁵, `poisson`", counts.under("poisson"), Peer.SEGMENTOR);
    }

    private void approximate() {
        compare("`walk`, proven within 1%", million(Workload.WALK, K).within(0.01, "auto"), Peer.BINSEG);
        compare("`steps`, `fptas` within 1%", million(Workload.STEPS, K).within(0.01, "fptas"), Peer.FPSN);
    }

    private Task million(Workload workload, int k) {
        return Task.segments(bench.file(workload, MILLION), k);
    }

    private void compare(String work, Task task, Peer peer) {
        Timing two = SolveProbe.measure(task, 2);
        Timing one = SolveProbe.measure(task, 1);
        if (one.value() != two.value()) {
            throw new IllegalStateException("the threads changed the answer to " + task);
        }
        Optional<BenchmarkRun.Answer> answer = bench.compare(peer, task, two);
        Optional<Double> ratio = answer.map(theirs -> theirs.seconds() / two.warm());
        table.add(
                work,
                peer.label(),
                answer.map(theirs -> time(theirs.seconds())).orElse(Table.ABSENT),
                time(two.warm()),
                ratio.map(Table::times).orElse(""),
                answer.map(theirs -> difference(two.value() / theirs.value() - 1))
                        .orElse(""));
    }

    private static String difference(double share) {
        return Math.abs(share) <= 1e-9
                ? "equal"
                : Table.round(100 * Math.abs(share), 2) + (share < 0 ? "% lower" : "% higher");
    }
}
