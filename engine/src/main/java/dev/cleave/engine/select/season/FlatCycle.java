package dev.cleave.engine.select.season;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.rows.Clock;
import dev.cleave.engine.rows.Cycle;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Tells a cycle of flat levels, such as a timer's, which people see as changes and not as a season. */
public final class FlatCycle {

    private static final int MOST_POINTS = 512;
    private static final int MOST_LEVELS = 8;

    private FlatCycle() {}

    /** Whether a few flat levels describe the first column's mean cycle more briefly than harmonics do. */
    public static boolean matches(Series series, Clock clock, double period) {
        ClockedValues raw = ClockedValues.of(clock, series, 0);
        int window = raw.cellsIn(period);
        int points = (int) Math.min(MOST_POINTS, period);
        if (window < Tuning.STANDARD.flatRows()) {
            return false;
        }
        ClockedValues column = raw.withoutJumps(window);
        double[] drift = Drift.of(column.values(), new int[] {0, column.size()}, window);
        double[] means = new double[points];
        double[] counts = new double[points];
        double steps = 0;
        for (int cell = 0; cell < drift.length; cell++) {
            int point = (int) (Cycle.place(column.position(cell), period, points) + 0.5) % points;
            means[point] += column.values()[cell] - drift[cell];
            counts[point]++;
            steps += cell == 0 ? 0 : Math.abs(column.values()[cell] - column.values()[cell - 1]);
        }
        Arrays.setAll(means, point -> means[point] / Math.max(1, counts[point]));
        double noise = Math.PI / 4 * Math.pow(steps / drift.length, 2) * points / drift.length;
        double rise = (drift[drift.length - 1] - drift[0]) / clock.span() * period;
        int shortest = (int) Math.ceil(Tuning.STANDARD.flatRows() * points / window);
        double harmonics = harmonics(means, noise);
        // A column that shows no cycle at all says nothing against the season of another.
        return harmonics < squares(means, 0, points) / noise
                && levels(fromLargestStep(means, rise), shortest, noise) < harmonics;
    }

    /** Starts the cycle at an edge, and puts back the rise that turns stairs into a saw. */
    private static double[] fromLargestStep(double[] means, double rise) {
        int points = means.length;
        int start = IntStream.range(0, points)
                .boxed()
                .max(Comparator.comparingDouble(
                        point -> Math.abs(means[point] - means[(point + points - 1) % points] + rise / points)))
                .orElseThrow();
        return SeriesCopy.gather(points, i -> means[(start + i) % points] + rise * i / points);
    }

    /** The least length of up to a few levels, found by splitting the best one again and again. */
    private static double levels(double[] means, int shortest, double noise) {
        TreeSet<Integer> edges = new TreeSet<>(List.of(0, means.length));
        double squares = squares(means, 0, means.length);
        double best = squares / noise + Math.log(means.length);
        while (edges.size() <= MOST_LEVELS) {
            int cut = 0;
            double gain = 0;
            for (int at = shortest; at <= means.length - shortest; at++) {
                int from = Objects.requireNonNull(edges.floor(at));
                int to = Objects.requireNonNull(edges.higher(at));
                double tried = Math.min(at - from, to - at) < shortest
                        ? 0
                        : squares(means, from, to) - squares(means, from, at) - squares(means, at, to);
                cut = tried > gain ? at : cut;
                gain = Math.max(gain, tried);
            }
            if (!edges.add(cut)) {
                break;
            }
            squares -= gain;
            best = Math.min(best, squares / noise + 2 * (edges.size() - 1) * Math.log(means.length));
        }
        return best;
    }

    /** The least length of an unbroken run of harmonics. */
    private static double harmonics(double[] means, double noise) {
        int points = means.length;
        double squares = squares(means, 0, points);
        double best = Double.POSITIVE_INFINITY;
        for (int harmonic = 1; harmonic < points / 2 && harmonic <= 4 * MOST_LEVELS; harmonic++) {
            double cos = 0;
            double sin = 0;
            for (int point = 0; point < points; point++) {
                cos += means[point] * Math.cos(2 * Math.PI * harmonic * point / points);
                sin += means[point] * Math.sin(2 * Math.PI * harmonic * point / points);
            }
            squares -= 2 * (cos * cos + sin * sin) / points;
            best = Math.min(best, squares / noise + (2 * harmonic + 1) * Math.log(points));
        }
        return best;
    }

    private static double squares(double[] values, int from, int to) {
        double sum = 0;
        double squares = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
            squares += values[i] * values[i];
        }
        return squares - sum * sum / (to - from);
    }
}
