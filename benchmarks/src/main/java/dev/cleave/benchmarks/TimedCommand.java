package dev.cleave.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One run of {@code cleave segment}, from the start of the process to its end, and what it proved. */
record TimedCommand(Ending ending, double seconds, double gap) {

    enum Ending {
        ANSWERED,
        /** The penalty does not take the data, as poisson does not take negative values. */
        REFUSED,
        /** Out of heap, or a fault in Cleave. */
        FAILED,
        STOPPED
    }

    /** Far beyond any time that counts as good. */
    private static final int PATIENCE_SECONDS = 40;

    private static final int UNIT_RUNS = 5;
    private static final Pattern FAULT = Pattern.compile("heap|--debug|Exception|^\\s*$");

    /** Passes over the alternatives to an answer. */
    private static final Pattern PROOF = Pattern.compile(
            "\"cost\":\\s*([^,]+),\\s*\"lowerBound\":\\s*([^,]+),\\s*\"exact\"(?!: \\w+, \"changePoints)");

    /** The seconds that other commands are measured in: the least for 20 segments of a million rows of steps. */
    static double unit(BenchmarkRun bench) {
        return least(UNIT_RUNS, bench, bench.file(Workload.STEPS, 1_000_000), "-k 20")
                .seconds();
    }

    static TimedCommand least(int runs, BenchmarkRun bench, Path file, String options) {
        return IntStream.range(0, runs)
                .mapToObj(run -> of(bench, file, options))
                .min(Comparator.comparingDouble(TimedCommand::seconds))
                .orElseThrow();
    }

    static TimedCommand of(BenchmarkRun bench, Path file, String options) {
        List<String> words =
                new ArrayList<>(List.of(bench.home().resolve("cleave").toString(), "segment", file.toString()));
        words.addAll(List.of(("--format json " + options).strip().split(" ", -1)));
        Path output = bench.scratch().resolve("result.json");
        Path messages = bench.scratch().resolve("messages.txt");
        try {
            long started = System.nanoTime();
            Process process = new ProcessBuilder(words)
                    .redirectOutput(output.toFile())
                    .redirectError(messages.toFile())
                    .start();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
                return new TimedCommand(Ending.STOPPED, PATIENCE_SECONDS, Double.POSITIVE_INFINITY);
            }
            double seconds = (System.nanoTime() - started) / 1e9;
            if (process.exitValue() == 0) {
                return new TimedCommand(Ending.ANSWERED, seconds, gapIn(Files.readString(output)));
            }
            String error = Files.readString(messages);
            System.err.print(error);
            return new TimedCommand(endingOf(error), seconds, Double.POSITIVE_INFINITY);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Bad data and faults share an exit code, so the message tells them apart. */
    static Ending endingOf(String error) {
        return FAULT.matcher(error).find() ? Ending.FAILED : Ending.REFUSED;
    }

    /** How far a result's cost is above its bound, as a share of the bound; the most, if it has several series. */
    static double gapIn(String json) {
        return PROOF.matcher(json)
                .results()
                .mapToDouble(proof -> {
                    double cost = Double.parseDouble(proof.group(1));
                    double bound = Double.parseDouble(proof.group(2));
                    return cost == bound ? 0 : cost / bound - 1;
                })
                .max()
                .orElseThrow(() -> new IllegalStateException("the result has no cost and lower bound"));
    }

    String time() {
        return (ending == Ending.STOPPED ? "over " : "") + Table.time(seconds);
    }

    String proof() {
        if (gap == Double.POSITIVE_INFINITY) {
            return switch (ending) {
                case REFUSED -> "refused";
                case FAILED -> "failed";
                case STOPPED -> "stopped";
                case ANSWERED -> "none";
            };
        }
        return gap == 0 ? "exact" : "within " + Table.round(100 * gap, 2) + "%";
    }
}
