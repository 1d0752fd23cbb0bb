package dev.cleave.benchmarks;

import java.util.List;
import java.util.Optional;

/** How the time of an exact answer grows with k. The series are short enough for the peer's table of n × k. */
final class SegmentGrowth {

    private static final int ROWS = 100_000;

    private SegmentGrowth() {}

    static String measure(BenchmarkRun bench) {
        Table table = new Table("series", "k", Peer.FPSN.label(), "Cleave", "cold", "ratio");
        for (Workload workload : List.of(Workload.STEPS, Workload.NOISE)) {
            for (int k : new int[] {2, 10, 100, 1000}) {
                Task task = Task.segments(bench.file(workload, ROWS), k);
                SolveProbe.Timing ours = SolveProbe.measure(task, 2);
                Optional<Double> theirs = bench.compare(Peer.FPSN, task, ours).map(BenchmarkRun.Answer::seconds);
                table.add(
                        "`" + workload.label() + "` 10⁵",
                        Table.round(k, 4),
                        theirs.map(Table::time).orElse(Table.ABSENT),
                        Table.time(ours.warm()),
                        Table.time(ours.cold()),
                        theirs.map(seconds -> Table.times(seconds / ours.warm()))
                                .orElse(""));
            }
        }
        return table.markdown();
    }
}
