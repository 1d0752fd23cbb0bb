package dev.cleave.benchmarks;

import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.util.List;

/** The exact answer under the common penalties, in a small heap. */
public final class PenaltyTimes {

    private PenaltyTimes() {}

    static String measure() {
        Table table = new Table("penalty", "series", "Cleave", "cold", "calls");
        for (String penalty : List.of("l2", "l1", "linear", "gaussian", "poisson")) {
            Workload workload = penalty.equals("poisson") ? Workload.COUNTS : Workload.STEPS;
            double[] found = Command.java(PenaltyTimes.class, 2, "-Xmx1g")
                    .with(List.of(workload.name(), penalty))
                    .numbers();
            table.add(
                    "`" + penalty + "`",
                    "`" + workload.label() + "` 10⁶",
                    Table.time(found[1]),
                    Table.time(found[0]),
                    Table.round(found[2], 2));
        }
        return table.markdown();
    }

    public static void main(String[] arguments) {
        double[] values = Workload.valueOf(arguments[0]).columns(1_000_000)[0];
        Cleave cleave = Cleave.standard();
        Request request = Request.segments(20).penalty(arguments[1]).epsilon(0);
        double cold = Stopwatch.once(() -> cleave.segment(values, request));
        double warm = Stopwatch.least(() -> cleave.segment(values, request));
        Result counted = cleave.segment(values, request.countCalls(true));
        System.out.println(
                cold + " " + warm + " " + counted.timings().costCalls().orElseThrow());
    }
}
