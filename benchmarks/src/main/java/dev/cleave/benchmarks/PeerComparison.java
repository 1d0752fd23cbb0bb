package dev.cleave.benchmarks;

import static dev.cleave.benchmarks.Table.time;

import dev.cleave.benchmarks.SolveProbe.Timing;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Cleave beside the quickest peer for each kind of work. */
final class PeerComparison {

    private static final int MILLION = 1_000_000;
    private static final int K = 20;

    private final BenchmarkRun bench;
    private final Table table =
            new Table("work", "peer", "its time", "Cleave", "one thread", "cold", "ratio", "cost against the peer's");

    private PeerComparison(BenchmarkRun bench) {
        this.bench = bench;
    }

    static String measure(BenchmarkRun bench) {
        PeerComparison comparison = new PeerComparison(bench);
        comparison.exact();
        comparison.others();
        return comparison.table.markdown();
    }

    private void exact() {
        compare("exact, `steps` 10⁶", million(Workload.STEPS, K), Peer.FPSN);
        compare("exact, `walk` 10⁶", million(Workload.WALK, K), Peer.FPSN);
        compare("exact, `trend` 10⁶", million(Workload.TREND, K), Peer.FPSN);
        compare("exact, `noise` 10⁶", million(Workload.NOISE, K), Peer.FPSN);
        compare("exact, `steps` 10⁶, k = 25", million(Workload.STEPS, 25), Peer.FPSN);
        compare("exact, `steps` 10⁶, k = 40", million(Workload.STEPS, 40), Peer.FPSN);
        bench.realSeries()
                .ifPresent(file -> compare("exact, `" + file.getFileName() + "`", Task.segments(file, K), Peer.FPSN));
        compare("exact, `multi` 2·10⁴", Task.segments(bench.file(Workload.MULTI, 20_000), K), Peer.KERNEL_CPD);
        Task counts = Task.segments(bench.file(Workload.COUNTS, 100_000), K);
        compare("exact, `poisson`, `counts` 10⁵", counts.under("poisson"), Peer.SEGMENTOR);
    }

    private void others() {
        for (Workload workload : List.of(Workload.STEPS, Workload.WALK, Workload.TREND)) {
            Task task = million(workload, K).within(0.01, "auto");
            compare("proven within 1%, `" + workload.label() + "` 10⁶", task, Peer.BINSEG);
        }
        for (Workload workload : List.of(Workload.STEPS, Workload.MANY)) {
            Task task = Task.priced(bench.file(workload, MILLION), 2 * Math.log(MILLION));
            compare("price 2 ln n, `" + workload.label() + "` 10⁶", task, Peer.FPOP);
        }
        compare("`fptas`, ε = 0.01, `steps` 10⁶", million(Workload.STEPS, K).within(0.01, "fptas"), Peer.FPSN);
        Path walk = bench.file(Workload.WALK, 100_000);
        compare("`all-dp`, ε = 0.1, `walk` 10⁵", Task.segments(walk, K).within(0.1, "all-dp"), Peer.FPSN);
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
                time(one.warm()),
                time(two.cold()),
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
