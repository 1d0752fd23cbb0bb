package dev.cleave.engine.choice;

import dev.cleave.api.Series;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Kinds of series, each with a known number of changes. Noise has a standard deviation of 1 unless it says so. */
enum Scenario {
    GAUSSIAN(0, (s, at) -> Series.of(s.gaussian())),
    AR_07(0, (s, at) -> Series.of(s.autoregressive(0.7))),
    STUDENT_3(0, (s, at) -> Series.of(s.student3())),
    ONE_SPIKE(0, (s, at) -> Series.of(s.spiked())),
    AR_09(0, (s, at) -> Series.of(s.autoregressive(0.9))),
    SKEWED(0, (s, at) -> Series.of(s.of(row -> Math.exp(s.random.nextGaussian())))),
    RARE_EVENTS(0, (s, at) -> Series.of(s.counts(s.of(row -> 0.05)))),
    SEASON(0, (s, at) -> Series.of(s.sum(s.gaussian(), s.season(12, 5)))),
    SLOW_SEASON(0, (s, at) -> Series.of(s.sum(s.gaussian(), s.season(s.rows / 8.0, 5)))),
    TREND(0, (s, at) -> Series.of(s.sum(s.autoregressive(0.5), s.of(row -> 20.0 * row / s.rows)))),
    TREND_AND_SEASON(0, (s, at) -> Series.of(s.sum(s.gaussian(), s.season(12, 5), s.of(row -> 40.0 * row / s.rows)))),
    GROWTH(0, (s, at) -> Series.of(s.sum(s.gaussian(), s.of(row -> 100 * Math.exp(1.0 * row / s.rows))))),
    WALK(0, (s, at) -> Series.of(s.walk())),
    RISING_WALK(0, (s, at) -> Series.of(s.sum(s.walk(), s.of(row -> 10 * row / Math.sqrt(s.rows))))),
    WILD_WALK(
            0,
            (s, at) -> Series.of(Arrays.stream(Simulated.running(s.student3()))
                    .map(x -> Math.exp(x / Math.sqrt(s.rows)))
                    .toArray())),
    SMOOTH_WALK(0, (s, at) -> Series.of(Simulated.running(s.autoregressive(0.8)))),
    NOISY_WALK(0, (s, at) -> Series.of(s.sum(s.walk(), s.of(row -> 3 * s.random.nextGaussian())))),
    GROWING_SEASON(
            0,
            (s, at) -> exp(s.sum(s.season(12, 0.5), s.of(row -> 2.0 * row / s.rows + 0.05 * s.random.nextGaussian())))),
    OUTBREAKS(
            0,
            (s, at) -> exp(s.sum(
                    s.season(s.rows / 15.0, 1.5),
                    Arrays.stream(s.autoregressive(0.95)).map(x -> x / 5).toArray()))),
    MANY_SYMBOLS(0, (s, at) -> words(s.of(row -> s.random.nextInt(200)), 200)),
    RARE_SYMBOLS(0, (s, at) -> words(s.of(row -> (int) Math.pow(500, s.random.nextDouble())), 500)),
    NOISE_COLUMNS(0, (s, at) -> Simulated.columns(s.gaussian(), s.autoregressive(0.5), s.student3())),

    ONE_STEP(1, (s, at) -> Series.of(s.sum(s.gaussian(), s.steps(at, 1.5, 2)))),
    WEAK_STEP(
            1, (s, at) -> Series.of(s.sum(s.gaussian(), s.steps(at, 14 / Math.sqrt(s.rows), 14 / Math.sqrt(s.rows))))),
    STEPS(4, (s, at) -> Series.of(s.sum(s.gaussian(), s.steps(at, 2, 4)))),
    FREQUENT_STEPS(39, (s, at) -> Series.of(s.sum(s.gaussian(), s.steps(at, 2, 4)))),
    STEPS_IN_AR_07(2, (s, at) -> Series.of(s.sum(s.autoregressive(0.7), s.steps(at, 4, 8)))),
    STEPS_IN_STUDENT_3(2, (s, at) -> Series.of(s.sum(s.student3(), s.steps(at, 3, 5)))),
    STEPS_IN_SEASON(2, (s, at) -> Series.of(s.sum(s.gaussian(), s.season(12, 3), s.steps(at, 6, 10)))),
    STEPS_ON_TREND(2, (s, at) -> Series.of(s.sum(s.gaussian(), s.steps(at, 5, 8), s.of(row -> 20.0 * row / s.rows)))),
    JUMPS_IN_WALK(2, (s, at) -> Series.of(s.sum(s.walk(), s.steps(at, Math.sqrt(s.rows), 2 * Math.sqrt(s.rows))))),
    HUGE_AND_SMALL(
            3, (s, at) -> Series.of(s.sum(s.gaussian(), s.steps(at, 3, 4), s.steps(new int[] {at[1]}, 1e6, 1e6)))),
    BENDS(2, (s, at) -> Series.of(s.sum(s.gaussian(), s.bends(at, 100.0 / s.rows, 200.0 / s.rows)))),
    BENDS_IN_WALK(
            2, (s, at) -> Series.of(s.sum(s.walk(), s.bends(at, 15 / Math.sqrt(s.rows), 30 / Math.sqrt(s.rows))))),
    STEPS_IN_ONE_COLUMN(
            2,
            (s, at) -> Simulated.columns(
                    s.sum(s.gaussian(), s.steps(at, 2, 4)), s.of(row -> 1e3 * s.random.nextGaussian()), s.gaussian())),
    STEPS_WITH_GAPS(
            2,
            (s, at) -> Series.of(
                    s.sum(s.gaussian(), s.steps(at, 2, 4), s.of(row -> s.random.nextInt(10) == 0 ? Double.NaN : 0)))),
    LOUDER_NOISE(1, (s, at) -> Series.of(s.of(row -> s.random.nextGaussian() * (row < at[0] ? 1 : 4)))),
    LOUDER_ON_TREND(
            1,
            (s, at) -> Series.of(s.of(row -> 40.0 * row / s.rows + s.random.nextGaussian() * (row < at[0] ? 1 : 4)))),
    STEPS_IN_SKEWED(2, (s, at) -> exp(s.sum(s.of(row -> 0.5 * s.random.nextGaussian()), s.steps(at, 1, 1.5)))),
    SMALL_STEPS_IN_SEASON(2, (s, at) -> Series.of(s.sum(s.gaussian(), s.season(9.3, 8), s.steps(at, 2.5, 4)))),
    NEW_WORDS(1, (s, at) -> words(s.of(row -> (int) Math.pow(50, s.random.nextDouble()) + (row < at[0] ? 0 : 3)), 53)),
    TEXT(2, Scenario::text);

    /** A series and its true change points. */
    record Sample(Series series, int[] changes) {}

    final int changes;
    private final BiFunction<Simulated, int[], Series> make;

    Scenario(int changes, BiFunction<Simulated, int[], Series> make) {
        this.changes = changes;
        this.make = make;
    }

    Sample sample(int rows, long seed) {
        Simulated simulated = new Simulated(rows, seed);
        int[] at = simulated.changes(changes);
        return new Sample(make.apply(simulated, at), at);
    }

    private static Series exp(double[] logarithms) {
        return Series.of(Arrays.stream(logarithms).map(Math::exp).toArray());
    }

    private static Series words(double[] codes, int count) {
        List<String> symbols =
                IntStream.range(0, count).mapToObj(code -> "w" + code).toList();
        return Series.builder().textColumn("symbol", codes, symbols).build();
    }

    /** Four symbols, of which each segment favours another. */
    private static Series text(Simulated s, int[] at) {
        double[] codes = IntStream.range(0, s.rows)
                .mapToDouble(row -> s.random.nextInt(10) < 7
                        ? Arrays.stream(at).filter(change -> change <= row).count()
                        : s.random.nextInt(4))
                .toArray();
        return words(codes, 4);
    }
}
