package dev.cleave.algorithms.support;

import java.util.Arrays;

/** Sets of positions, as rising arrays. */
public final class Positions {

    private Positions() {}

    /** The boundaries of k segments whose lengths differ by at most one row. They keep any feasible minimum length. */
    public static int[] evenlySpaced(int length, int k) {
        int[] boundaries = new int[k + 1];
        Arrays.setAll(boundaries, i -> (int) ((long) length * i / k));
        return boundaries;
    }

    /** The positions in any of some lists, which may be in any order. */
    public static int[] union(int[]... lists) {
        int[] all = Arrays.stream(lists).flatMapToInt(Arrays::stream).toArray();
        Arrays.sort(all);
        int size = 0;
        for (int position : all) {
            if (size == 0 || position != all[size - 1]) {
                all[size++] = position;
            }
        }
        return Arrays.copyOf(all, size);
    }

    /** Those from one position to another, both included. */
    public static int[] between(int[] positions, int low, int high) {
        int first = Arrays.binarySearch(positions, low);
        int last = Arrays.binarySearch(positions, high);
        int from = first < 0 ? -first - 1 : first;
        return Arrays.copyOfRange(positions, from, Math.max(from, last < 0 ? -last - 1 : last + 1));
    }
}
