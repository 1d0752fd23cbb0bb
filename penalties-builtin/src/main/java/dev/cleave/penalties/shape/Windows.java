package dev.cleave.penalties.shape;

import java.util.Arrays;
import java.util.List;

/** The windows of one width. Each has some points for each column: means of neighbouring rows, less their own mean. */
final class Windows {

    /** More points found no more changes, and naming takes time in proportion. */
    private static final int MOST_POINTS = 16;

    private final List<Signal> signals;
    private final int width;
    private final int cycle;
    private final int lastStart;

    /** Where each point's rows begin within a window, and where the last end. */
    private final int[] edges;

    Windows(List<Signal> signals, int width, int cycle) {
        int points = Math.min(MOST_POINTS, width);
        this.signals = signals;
        this.width = width;
        this.cycle = cycle;
        this.lastStart = signals.get(0).size() - width;
        this.edges = new int[points + 1];
        Arrays.setAll(edges, point -> (int) Math.round((double) point * width / points));
    }

    int rows() {
        return signals.get(0).size();
    }

    int columns() {
        return signals.size();
    }

    int points() {
        return edges.length - 1;
    }

    /**
     * Writes one column's windows around some rows, as {@code into[point][row - from]}. A window that would pass an end
     * of the series is moved inwards by a whole cycle; if only to the end, many rows would share it and look like a
     * segment.
     */
    void read(int column, int from, int to, float[][] into) {
        Signal signal = signals.get(column);
        double perWidth = 1.0 / width;
        for (int point = 0; point < points(); point++) {
            float[] values = into[point];
            double perLength = 1.0 / (edges[point + 1] - edges[point]);
            for (int row = from; row < to; row++) {
                int start = start(row);
                double mean = signal.sum(start + edges[point], start + edges[point + 1]) * perLength;
                values[row - from] = (float) (mean - signal.sum(start, start + width) * perWidth);
            }
        }
    }

    private int start(int row) {
        int start = row - width / 2;
        if (start < 0) {
            return Math.min(lastStart, Math.floorMod(start, cycle));
        }
        return start <= lastStart ? start : Math.max(0, lastStart - Math.floorMod(lastStart - start, cycle));
    }
}
