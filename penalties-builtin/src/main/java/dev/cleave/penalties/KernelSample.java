package dev.cleave.penalties;

import dev.cleave.penalties.column.Column;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The squared distances between some evenly spaced rows, which stand for all pairs of rows. */
final class KernelSample {

    /** Their 8,128 pairs fix a median well enough, and take no time. */
    private static final int ROWS = 128;

    private final List<Column> columns;
    private final double[][] distances;

    KernelSample(List<Column> columns) {
        this.columns = columns;
        int size = columns.get(0).size();
        int count = Math.min(size, ROWS);
        // A fixed stride could land on one phase of a season.
        Random jitter = new Random(size);
        int[] rows = new int[count];
        Arrays.setAll(rows, i -> (int) ((long) i * size / count) + jitter.nextInt(size / count));
        this.distances = new double[count][count];
        for (Column column : columns) {
            for (int i = 0; i < count; i++) {
                for (int k = 0; k < count; k++) {
                    double gap = column.value(rows[i]) - column.value(rows[k]);
                    distances[i][k] += gap * gap;
                }
            }
        }
    }

    /** One over the median of the distances that are not 0; if the sample has none, over the series' largest. */
    double medianGamma() {
        double[] sorted = IntStream.range(0, distances.length)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(distances[i], 0, i))
                .filter(distance -> distance >= Double.MIN_NORMAL)
                .sorted()
                .toArray();
        if (sorted.length > 0) {
            return 1 / sorted[(sorted.length - 1) / 2];
        }
        double reach = columns.stream().mapToDouble(Column::reach).max().orElseThrow();
        return reach == 0 ? 1 : 1 / (reach * reach);
    }

    /** How many equally strong directions would spread as the rows do in feature space: trace squared over norm. */
    int dimensions(double gamma) {
        int count = distances.length;
        double[][] kernel = new double[count][count];
        double[] means = new double[count];
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < count; k++) {
                kernel[i][k] = Math.exp(-gamma * distances[i][k]);
                means[i] += kernel[i][k] / count;
            }
        }
        double mean = Arrays.stream(means).sum() / count;
        double norm = 0;
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < count; k++) {
                double centred = kernel[i][k] - means[i] - means[k] + mean;
                norm += centred * centred;
            }
        }
        double trace = count * (1 - mean);
        return norm == 0 ? 1 : Math.max(1, (int) Math.round(trace * trace / norm));
    }
}
