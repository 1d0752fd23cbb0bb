package dev.cleave.engine.rows;

import dev.cleave.api.Progress;
import java.util.function.IntToDoubleFunction;

/** Cuts the engine's own passes over the rows into chunks, between which a run can be stopped. */
public record RowChunks(Progress progress) {

    /** The work on the rows from one up to another. */
    @FunctionalInterface
    public interface Pass {
        void over(int from, int to);
    }

    /** A pass over this many rows takes about a millisecond. */
    private static final int ROWS = 1 << 17;

    public void forEach(int size, Pass pass) {
        int from = 0;
        while (from < size) {
            if (from > 0) {
                progress.report(0);
            }
            int to = from + Math.min(ROWS, size - from);
            pass.over(from, to);
            from = to;
        }
    }

    public double[] gather(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        forEach(size, (from, to) -> {
            for (int row = from; row < to; row++) {
                values[row] = value.applyAsDouble(row);
            }
        });
        return values;
    }
}
