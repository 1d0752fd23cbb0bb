package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Missing;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The default answers for any valid series: short, tied, huge, tiny, with odd times, weights and holes. */
class AwkwardSeriesTest {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final int SERIES = Integer.getInteger("cleave.awkward", 300);

    @Test
    void everySeriesGetsAConsistentResult() {
        for (int seed = 0; seed < SERIES; seed++) {
            Simulated simulated =
                    new Simulated(1 + (int) Math.pow(300, new SplittableRandom(seed).nextDouble()) - seed % 2, seed);
            Series series = series(simulated);
            Request request = seed % 5 > 0
                    ? Request.automatic()
                    : Request.segments(1).season("auto").missing(Missing.PARTIAL);
            try {
                check(CLEAVE.segment(series, request), series);
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("seed " + seed, failure);
            }
        }
    }

    private static void check(Result result, Series series) {
        assertThat(result.lowerBound()).isBetween(0.0, result.cost());
        assertThat(result.changes())
                .hasSize(result.segments().size() - 1)
                .allSatisfy(change -> assertThat(change.summary()).doesNotContain("NaN", "Infinity"));
        assertThat(result.alternatives()).isNotEmpty();
        double[] fitted = result.fitted(0);
        assertThat(IntStream.range(0, series.size()).filter(row -> !Double.isNaN(series.value(row, 0))))
                .allMatch(row -> Double.isFinite(fitted[row]));
    }

    private static Series series(Simulated s) {
        Series.Builder builder = Series.builder();
        int columns = s.random.nextInt(4) == 0 ? 3 : 1;
        for (int column = 0; column < columns; column++) {
            double[] values = values(s);
            double unit = new double[] {1, 1, 1e-120, 1e120, -1}[s.random.nextInt(5)];
            double holes = s.random.nextInt(3) * 0.3;
            builder.column(
                    "c" + column,
                    s.of(row -> row > 0 && s.random.nextDouble() < holes ? Double.NaN : unit * values[row]));
        }
        switch (s.random.nextInt(7)) {
            case 0 -> builder.times(s.of(row -> row * 86_400.0));
            case 1 -> builder.times(s.of(row -> -row * 3_600.0));
            case 2 -> builder.times(s.of(row -> (double) (row / 3)));
            case 3 -> builder.times(Simulated.running(s.of(row -> Math.exp(3 * s.random.nextGaussian()))));
            case 4 -> builder.times(s.of(row -> row * 60.0 + (row > s.rows / 2 ? s.rows % 2 * 2e9 - 1e9 : 0)));
            default -> {}
        }
        return s.random.nextInt(5) == 0
                ? builder.weights(s.of(row -> Math.exp(2 * s.random.nextGaussian())))
                        .build()
                : builder.build();
    }

    private static double[] values(Simulated s) {
        int period = 2 + s.random.nextInt(12);
        return switch (s.random.nextInt(8)) {
            case 0 -> s.of(row -> 0.1);
            case 1 -> s.of(row -> row % period);
            case 2 -> s.season(period + 0.3, 1);
            case 3 -> s.of(row -> s.random.nextInt(period) == 0 ? Math.exp(4 * s.random.nextGaussian()) : 0);
            case 4 -> s.of(row -> Math.exp(row * 0.1));
            case 5 -> s.walk();
            case 6 ->
                s.of(row -> Math.exp(s.random.nextGaussian() * 0.2 + row % period / 4.0 + (2 * row > s.rows ? 2 : 0)));
            default -> s.of(row -> 1e9 + s.random.nextGaussian() * (2 * row > s.rows ? 9 : 1));
        };
    }
}
