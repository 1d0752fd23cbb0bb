package dev.cleave.algorithms.joined;

import dev.cleave.api.Law;
import dev.cleave.api.LineError;
import dev.cleave.api.SegmentCost;
import java.util.Optional;
import java.util.Random;

/** Least-squares lines through a short random series, each worked out row by row on first use. */
final class PlainLines implements SegmentCost {

    private record Line(double cost, LineError error) {}

    private final double[] times;
    private final double[] weights;
    private final double[][] columns;
    private final Line[][] lines;
    private long lineErrors;

    PlainLines(double[] times, double[] weights, double[]... columns) {
        this.times = times;
        this.weights = weights;
        this.columns = columns;
        this.lines = new Line[times.length][times.length + 1];
    }

    /** Noise, a walk, bends, jumps or a few whole numbers that tie; with even, irregular or repeated times. */
    static PlainLines random(int n, int columnCount, Random random) {
        double[] times = new double[n];
        double[] weights = new double[n];
        int spacing = random.nextInt(3);
        boolean weighted = random.nextBoolean();
        for (int row = 0; row < n; row++) {
            int step = spacing == 0 ? 1 : spacing == 1 ? 1 << random.nextInt(6) : random.nextInt(3);
            times[row] = row == 0 ? 0 : times[row - 1] + step;
            weights[row] = weighted ? Math.scalb(1.0, random.nextInt(7) - 3) : 1;
        }
        double[][] columns = new double[columnCount][n];
        int shape = random.nextInt(5);
        for (double[] values : columns) {
            double level = 0;
            double slope = 0;
            for (int row = 0; row < n; row++) {
                boolean changes = random.nextInt(n) < 3;
                slope += shape == 2 && changes ? random.nextGaussian() : 0;
                level += slope + (shape == 1 || (shape == 3 && changes) ? 5 * random.nextGaussian() : 0);
                values[row] = shape == 4 ? random.nextInt(2) : level + random.nextGaussian();
            }
        }
        return new PlainLines(times, weights, columns);
    }

    long lineErrors() {
        return lineErrors;
    }

    @Override
    public double cost(int from, int to) {
        return from == to ? 0 : line(from, to).cost;
    }

    @Override
    public Optional<Law> law() {
        return Optional.of(Law.SUPERADDITIVE);
    }

    @Override
    public Optional<LineError> lineError(int from, int to) {
        lineErrors++;
        return Optional.of(line(from, to).error);
    }

    private Line line(int from, int to) {
        if (lines[from][to] == null) {
            lines[from][to] = fitted(from, to);
        }
        return lines[from][to];
    }

    private Line fitted(int from, int to) {
        int end = Math.min(to, times.length - 1);
        double span = times[end] - times[from];
        double weight = 0;
        double centre = 0;
        for (int row = from; row < to; row++) {
            weight += weights[row];
            centre += weights[row] * share(row, from, span);
        }
        centre /= weight;
        double spread = 0;
        for (int row = from; row < to; row++) {
            spread += weights[row] * Math.pow(share(row, from, span) - centre, 2);
        }
        double cost = 0;
        double[] ends = new double[2 * columns.length];
        for (int column = 0; column < columns.length; column++) {
            double[] values = columns[column];
            double mean = 0;
            double rise = 0;
            for (int row = from; row < to; row++) {
                mean += weights[row] * (values[row] - values[from]) / weight;
                rise += weights[row] * (values[row] - values[from]) * (share(row, from, span) - centre);
            }
            rise = spread > 0 ? rise / spread : 0;
            for (int row = from; row < to; row++) {
                double fit = mean + rise * (share(row, from, span) - centre);
                cost += weights[row] * Math.pow(values[row] - values[from] - fit, 2);
            }
            ends[2 * column] = values[from] + mean - rise * centre - values[firstAtTime(from)];
            ends[2 * column + 1] = values[from] + mean + rise * (1 - centre) - values[firstAtTime(end)];
        }
        double start = weight * (1 - centre) * (1 - centre) + spread;
        double coupling = (weight * centre * (1 - centre) - spread) / start;
        LineError error = span == 0
                ? new LineError(Double.POSITIVE_INFINITY, -1, weight, ends)
                : new LineError(start, coupling, weight * spread / start, ends);
        return new Line(cost < 1e-20 ? 0 : cost, error);
    }

    private double share(int row, int from, double span) {
        return span == 0 ? 0 : (times[row] - times[from]) / span;
    }

    private int firstAtTime(int row) {
        return row > 0 && times[row - 1] == times[row] ? firstAtTime(row - 1) : row;
    }
}
