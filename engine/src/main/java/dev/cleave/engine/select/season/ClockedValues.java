package dev.cleave.engine.select.season;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.rows.Clock;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.Arrays;

/** Values for the cells of one column, with their places in time. */
record ClockedValues(Clock clock, PresentCells cells, double[] values) {

    private static final int SAMPLE = 1 << 11;

    static ClockedValues of(Clock clock, Series series, int column) {
        PresentCells cells = new PresentCells(series, column);
        return new ClockedValues(clock, cells, cells.values());
    }

    int size() {
        return values.length;
    }

    double position(int cell) {
        return clock.position(cells.row(cell));
    }

    double position(int cell, double period) {
        return clock.position(cells.row(cell), period);
    }

    ClockedValues with(double[] others) {
        return new ClockedValues(clock, cells, others);
    }

    /** Returns the number of cells in so many slots, on average. */
    int cellsIn(double slots) {
        return (int) Math.max(1, Math.round(slots * size() / clock.span()));
    }

    /**
     * Shrinks the rare large steps, so that neither a huge change nor a spike hides a season.
     *
     * @param lag a step that has its like this many cells away is part of a season and stays; 0 if none is known
     * @param changes the cells, in rising order, whose steps are known changes and stay too
     */
    ClockedValues withoutJumps(int lag, int... changes) {
        int places = size() - 1;
        int count = Math.min(SAMPLE, places);
        double[] sample = SeriesCopy.gather(count, i -> Math.abs(step(1 + (int) ((long) i * places / count))));
        Arrays.sort(sample);
        double limit = count == 0 ? 0 : Tuning.STANDARD.jump() * sample[count * 9 / 10];
        double[] calmed = values.clone();
        double removed = 0;
        for (int cell = 1; limit > 0 && cell <= places; cell++) {
            double step = step(cell);
            if (Math.abs(step) > limit
                    && Arrays.binarySearch(changes, cell) < 0
                    && (lag == 0 || Math.abs(step) > 2 * Math.max(largestNear(cell - lag), largestNear(cell + lag)))) {
                removed += step - Math.copySign(limit, step);
            }
            calmed[cell] -= removed;
        }
        return with(calmed);
    }

    private double largestNear(int cell) {
        double largest = 0;
        for (int other = Math.max(1, cell - 1); other <= Math.min(size() - 1, cell + 1); other++) {
            largest = Math.max(largest, Math.abs(step(other)));
        }
        return largest;
    }

    private double step(int cell) {
        return values[cell] - values[cell - 1];
    }
}
