package dev.cleave.library.gate;

import dev.cleave.api.Series;
import dev.cleave.common.config.Config;
import dev.cleave.common.config.Faults;
import dev.cleave.common.config.JobKeys;
import dev.cleave.common.config.JobSpec;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.library.input.NamedSeries;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gates some metrics after each of many builds, as {@code --each-column --fail-on rise --last 10} does, and prints the
 * figures of the guide. It takes the name of a {@link Noise} and a seed, and runs for minutes.
 */
public final class GateSimulation {

    private static final int METRICS = 200;
    private static final int BUILDS = 300;
    private static final int LAST = 10;
    private static final int RISES = 100;

    /** Rises come after at least this much history. */
    private static final int SETTLED = 50;

    private enum Noise {
        NORMAL,
        /** AR(1) with φ = 0.5. */
        CORRELATED,
        /** 2% of builds are 10 deviations slow. */
        SPIKY
    }

    private final Cleave cleave = Cleave.standard();
    private final Noise noise;
    private final Random random;
    private final Gate gate;

    /** For each build, what the gate saw of each quiet metric. */
    private final List<List<Watched>> quiet = new ArrayList<>();

    private GateSimulation(Noise noise, long seed) {
        this.noise = noise;
        this.random = new Random(seed);
        String yaml = "jobs: [{input: unused, fail-on: rise, last: " + LAST + "}]";
        JobSpec job = Config.ofYaml(yaml, new JobKeys(List.of(), List.of(), Map.of()), new Faults(""))
                .jobs(cleave)
                .get(0);
        this.gate = Gate.of(job.settings(), Path.of(""), 1).orElseThrow();
    }

    public static void main(String[] args) {
        GateSimulation simulation =
                new GateSimulation(Noise.valueOf(args[0].toUpperCase(Locale.ROOT)), Long.parseLong(args[1]));
        System.out.println(simulation.falseAlarms() + " of " + BUILDS + " builds failed without a change");
        for (int size : new int[] {2, 5, 20}) {
            int[] delays = IntStream.range(0, RISES)
                    .map(rise -> simulation.delay(size))
                    .filter(delay -> delay > 0)
                    .sorted()
                    .toArray();
            System.out.println("a rise of " + size + ": " + delays.length + " of " + RISES + " caught, "
                    + Arrays.stream(delays).filter(delay -> delay <= 3).count() + " by the third build with it; median "
                    + (delays.length == 0 ? "none" : delays[delays.length / 2]));
        }
    }

    private long falseAlarms() {
        List<double[]> metrics = Stream.generate(this::history).limit(METRICS).toList();
        for (int builds = 1; builds <= BUILDS; builds++) {
            int sofar = builds;
            quiet.add(metrics.stream().map(values -> watch(values, sofar)).toList());
        }
        return quiet.stream()
                .filter(all -> !verdict(all).orElseThrow().passes())
                .count();
    }

    /** How many builds have the rise when the gate first fails on it, beside the quiet metrics; 0 if it never does. */
    private int delay(double size) {
        double[] values = history();
        int start = random.nextInt(SETTLED, BUILDS - LAST);
        for (int build = start; build < BUILDS; build++) {
            values[build] += size;
        }
        for (int delay = 1; delay <= LAST; delay++) {
            List<Watched> all = new ArrayList<>(quiet.get(start + delay - 1));
            Watched risen = watch(values, start + delay);
            all.set(0, risen);
            if (verdict(all).orElseThrow().failing().stream().anyMatch(found -> found.series() == risen)) {
                return delay;
            }
        }
        return 0;
    }

    private static Optional<Verdict<Watched>> verdict(List<Watched> all) {
        return Verdict.of(all, Optional::of, watched -> "metric", 0);
    }

    /** Noise with a deviation of 1, spikes aside, around 100. */
    private double[] history() {
        double memory = noise == Noise.CORRELATED ? 0.5 : 0;
        double[] values = new double[BUILDS];
        double state = random.nextGaussian();
        for (int build = 0; build < BUILDS; build++) {
            state = memory * state + Math.sqrt(1 - memory * memory) * random.nextGaussian();
            values[build] = 100 + state + (noise == Noise.SPIKY && random.nextDouble() < 0.02 ? 10 : 0);
        }
        return values;
    }

    private Watched watch(double[] values, int builds) {
        Series series = Series.of(Arrays.copyOf(values, builds));
        NamedSeries named = new NamedSeries("metric", List.of(), series, null, row -> "");
        return gate.watch(
                named,
                "metric",
                cleave.segment(series, Request.automatic().threads(1)),
                new GatedFile(List.of(named), Double.NaN, List.of(), Optional.empty()));
    }
}
