package dev.cleave.benchmarks;

import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import java.util.List;

/** Times one task through the engine, in a JVM of its own: bind, solve and verify. */
public final class SolveProbe {

    /** The seconds of the JVM's first run and of its best later one, and the value, from the definition, of the answer. */
    record Timing(double cold, double warm, double value, double lowerBound) {}

    private SolveProbe() {}

    static Timing measure(Task task, int processors) {
        double[] numbers =
                Command.java(SolveProbe.class, processors).with(task.words()).numbers();
        return new Timing(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    public static void main(String[] arguments) {
        Task task = Task.of(List.of(arguments));
        double[][] columns = Data.read(task.file());
        Series series = Data.series(columns);
        Cleave cleave = Cleave.standard();
        Request request = task.request();
        System.gc();
        double cold = Stopwatch.once(() -> cleave.segment(series, request));
        double warm = Stopwatch.least(() -> cleave.segment(series, request));
        Result result = cleave.segment(series, request);
        int[] ends = result.segments().stream().mapToInt(Segment::end).toArray();
        System.out.println(
                cold + " " + warm + " " + AnswerCheck.value(task, columns, ends) + " " + result.lowerBound());
    }
}
