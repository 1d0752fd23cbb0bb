package dev.cleave.benchmarks;

import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH's view of one whole call of the engine. Any parameter can be set, as in {@code -p penalty=l1 -p k=100}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class BindAndSolve {

    @Param({"STEPS", "WALK", "TREND", "NOISE"})
    public Workload shape = Workload.STEPS;

    @Param("1000000")
    public int rows;

    @Param("20")
    public int k;

    @Param("l2")
    public String penalty = "";

    @Param("auto")
    public String algorithm = "";

    @Param("0")
    public double epsilon;

    @Param({"1", "2"})
    public int threads;

    private final Cleave cleave = Cleave.standard();
    private Series series = Series.of(0);

    @Setup
    public void generate() {
        series = Data.series(shape.columns(rows));
    }

    @Benchmark
    public Result segment() {
        Request request = Request.segments(k).penalty(penalty).algorithm(algorithm);
        return cleave.segment(series, request.epsilon(epsilon).threads(threads));
    }
}
