package dev.cleave.engine.choice;

import dev.cleave.api.Series;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Seeded building blocks for series with known changes. */
final class Simulated {

    final int rows;
    final Random random;

    Simulated(int rows, long seed) {
        this.rows = rows;
        // Random's streams are the same on every JDK, but those of neighbouring seeds begin alike.
        this.random = new Random(seed * 0x9E3779B97F4A7C15L + rows);
    }

    double[] of(IntToDoubleFunction value) {
        return IntStream.range(0, rows).mapToDouble(value).toArray();
    }

    double[] gaussian() {
        return of(row -> random.nextGaussian());
    }

    /** Stationary, with innovations of variance 1. */
    double[] autoregressive(double phi) {
        double[] values = gaussian();
        values[0] /= Math.sqrt(1 - phi * phi);
        for (int row = 1; row < rows; row++) {
            values[row] += phi * values[row - 1];
        }
        return values;
    }

    double[] student3() {
        return of(row -> {
            double squares = 0;
            for (int i = 0; i < 3; i++) {
                squares += Math.pow(random.nextGaussian(), 2);
            }
            return random.nextGaussian() / Math.sqrt(squares / 3);
        });
    }

    /** Gaussian noise with one row that is off by 5 to 500. */
    double[] spiked() {
        double[] values = gaussian();
        values[random.nextInt(rows)] += sign() * 5 * Math.pow(100, random.nextDouble());
        return values;
    }

    double[] walk() {
        return running(gaussian());
    }

    double[] season(double period, double amplitude) {
        double phase = random.nextDouble();
        return of(row -> amplitude * Math.sin(2 * Math.PI * (row / period + phase)));
    }

    /** Poisson counts. */
    double[] counts(double[] rates) {
        return of(row -> {
            int count = 0;
            for (double time = wait(rates[row]); time < 1; time += wait(rates[row])) {
                count++;
            }
            return count;
        });
    }

    /** Change points between segments whose lengths differ by a factor of 6 at most. */
    int[] changes(int count) {
        double[] ends = running(random.doubles(count + 1, 0.3, 1.7).toArray());
        return IntStream.range(0, count)
                .map(i -> (int) Math.round(ends[i] / ends[count] * rows))
                .toArray();
    }

    /** A level that jumps up or down at each change. */
    double[] steps(int[] changes, double least, double most) {
        double[] jumps = new double[rows];
        for (int change : changes) {
            jumps[change] = sign() * (least + (most - least) * random.nextDouble());
        }
        return running(jumps);
    }

    /** An unbroken line that bends at each change's row. */
    double[] bends(int[] changes, double least, double most) {
        double[] line = running(steps(changes, least, most));
        return of(row -> row == 0 ? 0 : line[row - 1]);
    }

    double[] sum(double[]... parts) {
        return of(row -> Arrays.stream(parts).mapToDouble(part -> part[row]).sum());
    }

    static Series columns(double[]... columns) {
        Series.Builder builder = Series.builder();
        for (int column = 0; column < columns.length; column++) {
            builder.column("c" + column, columns[column]);
        }
        return builder.build();
    }

    static double[] running(double[] values) {
        double[] sums = values.clone();
        for (int row = 1; row < sums.length; row++) {
            sums[row] += sums[row - 1];
        }
        return sums;
    }

    private double wait(double rate) {
        return -Math.log(1 - random.nextDouble()) / rate;
    }

    private int sign() {
        return random.nextBoolean() ? 1 : -1;
    }
}
