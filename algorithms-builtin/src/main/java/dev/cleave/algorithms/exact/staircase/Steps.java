package dev.cleave.algorithms.exact.staircase;

import java.util.Arrays;

/** The live steps of one boundary, in the order of a walk. Places count the rows from where that walk starts. */
final class Steps {

    /** An entry in each array, with their room to grow, in two passes. */
    static final int BYTES_PER_STEP = 4 * (3 * Integer.BYTES + Double.BYTES);

    private int[] firsts = new int[4];
    private int[] lasts = new int[4];
    private int[] sources = new int[4];
    private double[] values = new double[4];
    private int size;

    /** One step that costs nothing. */
    static Steps free(int first, int last) {
        Steps steps = new Steps();
        steps.add(first, last, 0, 0);
        return steps;
    }

    void add(int first, int last, double value, int source) {
        if (size == firsts.length) {
            firsts = Arrays.copyOf(firsts, 2 * size);
            lasts = Arrays.copyOf(lasts, 2 * size);
            sources = Arrays.copyOf(sources, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        firsts[size] = first;
        lasts[size] = last;
        sources[size] = source;
        values[size++] = value;
    }

    /** The same steps as the opposite walk meets them. */
    Steps mirrored(int length) {
        Steps mirror = new Steps();
        for (int step = size - 1; step >= 0; step--) {
            mirror.add(length - lasts[step], length - firsts[step], values[step], 0);
        }
        return mirror;
    }

    int size() {
        return size;
    }

    int first(int step) {
        return firsts[step];
    }

    int last(int step) {
        return lasts[step];
    }

    double value(int step) {
        return values[step];
    }

    /** The step of the previous boundary that gave the value. */
    int source(int step) {
        return sources[step];
    }
}
