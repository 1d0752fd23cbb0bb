package dev.cleave.benchmarks;

import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;

/** How calls, time and memory grow with the rows, and how binding compares with one plain pass over the values. */
public final class RowGrowth {

    private RowGrowth() {}

    static String measure() {
        Table table = new Table(
                "series", "rows", "calls", "solve", "bind", "plain pass", "bind ÷ pass", "bytes added per row");
        for (Workload workload : List.of(Workload.STEPS, Workload.WALK)) {
            for (int power = 5; power <= 8; power++) {
                List<String> arguments = List.of(workload.name(), "" + (int) Math.pow(10, power));
                double[] found =
                        Command.java(RowGrowth.class, 2).with(arguments).numbers();
                table.add(
                        "`" + workload.label() + "`",
                        "10" + "⁵⁶⁷⁸".charAt(power - 5),
                        Table.round(found[0], 2),
                        Table.time(found[1]),
                        Table.time(found[2]),
                        Table.time(found[3]),
                        Table.times(found[2] / found[3]),
                        Table.round(found[4], 3));
            }
        }
        return table.markdown();
    }

    public static void main(String[] arguments) {
        double[] values = Workload.valueOf(arguments[0]).columns(Integer.parseInt(arguments[1]))[0];
        Series series = Series.of(values);
        Cleave cleave = Cleave.standard();
        Penalty l2 = PluginOverhead.installed(cleave, "l2").plugin();
        Request request = Request.segments(20).algorithm("refine");
        // The sum goes somewhere, or the pass would be optimised away.
        DoubleAdder sink = new DoubleAdder();
        double pass = Stopwatch.least(() -> sink.add(sum(values)));
        double bind = Stopwatch.least(() -> l2.bind(series, Options.none()));
        cleave.segment(Workload.NOISE.columns(1000)[0], request);
        double bytes = bytesAdded(cleave, l2, series, request);
        SegmentCost cost = l2.bind(series, Options.none());
        double solve = Stopwatch.least(() -> cleave.segment(cost, values.length, request));
        Result counted = cleave.segment(cost, values.length, request.countCalls(true));
        if (!counted.isExact()) {
            throw new IllegalStateException("refine gave no exact answer");
        }
        long calls = counted.timings().costCalls().orElseThrow();
        System.out.println(calls + " " + solve + " " + bind + " " + pass + " " + bytes / values.length);
    }

    /** What a bound cost holds after a search, which may have made it build more. */
    private static long bytesAdded(Cleave cleave, Penalty penalty, Series series, Request request) {
        long before = liveBytes();
        SegmentCost cost = penalty.bind(series, Options.none());
        try {
            cleave.segment(cost, series.size(), request);
            return liveBytes() - before;
        } finally {
            Reference.reachabilityFence(cost);
        }
    }

    private static long liveBytes() {
        // The serial collector leaves some dead space in place except on every fourth full collection.
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            System.gc();
            long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            least = Math.min(least, used);
        }
        return least;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
