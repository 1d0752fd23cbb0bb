package dev.cleave.engine.select.season;

import dev.cleave.engine.measure.Tuning;

/**
 * Tests a period that comes only a few times. Its harmonics then lie too close together to show as peaks, so this asks
 * instead whether the parts of the cycle differ by much more than the same part does from one cycle to the next.
 */
final class Repetition {

    /** From this many cycles on, a spectrum shows the period. */
    static final int MANY_CYCLES = 12;

    private Repetition() {}

    /** Runs a one-way analysis of variance on the means of the parts, once the drift is taken off. */
    static boolean isClear(ClockedValues column, double period, int parts) {
        double[] drift = Drift.of(column.values(), new int[] {0, column.size()}, column.cellsIn(period));
        int blocks = (int) (column.clock().span() / period * parts);
        double[] sums = new double[blocks + 1];
        int[] counts = new int[blocks + 1];
        for (int cell = 0; cell < drift.length; cell++) {
            int block = (int) Math.min(blocks, (column.position(cell) + 0.5) / period * parts);
            sums[block] += column.values()[cell] - drift[cell];
            counts[block]++;
        }
        double between = 0;
        double total = 0;
        int used = 0;
        for (int part = 0; part < parts; part++) {
            double sum = 0;
            int cycles = 0;
            for (int block = part; block < blocks; block += parts) {
                double mean = sums[block] / Math.max(1, counts[block]);
                sum += mean;
                total += mean * mean;
                cycles += counts[block] > 0 ? 1 : 0;
            }
            between += sum * sum / Math.max(1, cycles);
            used += cycles;
        }
        return used >= 2 * parts
                && between / (parts - 1) > Tuning.STANDARD.clearRepeat() * (total - between) / (used - parts);
    }
}
