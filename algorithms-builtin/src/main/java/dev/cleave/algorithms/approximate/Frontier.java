package dev.cleave.algorithms.approximate;

import java.util.Arrays;

/**
 * One row of the oracle's table, kept only where it rises: the furthest position that some number of segments reach on
 * each budget. Budgets are whole numbers of units, held as doubles.
 */
final class Frontier {

    /** An entry in each of the arrays. */
    static final int BYTES_PER_STEP = 2 * Integer.BYTES + Double.BYTES;

    private int[] positions = new int[16];
    private double[] budgets = new double[16];
    private int[] parents = new int[16];
    private int size = 1;

    /** The number of steps; the first, on a budget of 0, always exists. */
    int size() {
        return size;
    }

    int position(int step) {
        return positions[step];
    }

    double budget(int step) {
        return budgets[step];
    }

    /** The step of the row before at which the last segment starts. */
    int parent(int step) {
        return parents[step];
    }

    int reach() {
        return positions[size - 1];
    }

    double spent() {
        return budgets[size - 1];
    }

    /** Records a position past the reach. It replaces the last step unless it needs a larger budget. */
    void advance(int position, double budget, int parent) {
        if (budget > spent()) {
            if (size == positions.length) {
                positions = Arrays.copyOf(positions, 2 * size);
                budgets = Arrays.copyOf(budgets, 2 * size);
                parents = Arrays.copyOf(parents, 2 * size);
            }
            budgets[size++] = budget;
        }
        positions[size - 1] = position;
        parents[size - 1] = parent;
    }
}
