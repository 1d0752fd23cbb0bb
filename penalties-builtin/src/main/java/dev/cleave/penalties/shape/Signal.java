package dev.cleave.penalties.shape;

import dev.cleave.penalties.column.Column;

/**
 * One column as whole numbers with exact prefix sums. So equal stretches give equal windows wherever they lie, and the
 * rounding of sums cannot pass for a change of shape.
 */
final class Signal {

    /** Units in a typical distance from the centre: about what the floats of a window can hold. */
    private static final double UNITS = 0x1p20;

    /** A fill value is cut back to this, so that sums of up to 2^27 rows fit in a long. Longer ones are never taken. */
    private static final double FARTHEST = 0x1p35;

    private final long[] sums;

    Signal(Column column) {
        double typical = Math.min(column.typicalDistance(), column.reach());
        this.sums = new long[column.size() + 1];
        for (int row = 0; typical > 0 && row < column.size(); row++) {
            double units = (column.value(row) - column.centre()) / typical * UNITS;
            sums[row + 1] = sums[row] + Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, units)));
        }
    }

    int size() {
        return sums.length - 1;
    }

    double sum(int from, int to) {
        return (double) (sums[to] - sums[from]);
    }
}
