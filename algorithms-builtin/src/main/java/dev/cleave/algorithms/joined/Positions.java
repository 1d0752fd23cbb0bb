package dev.cleave.algorithms.joined;

import java.util.Arrays;

/** Sets of positions, as rising arrays. */
final class Positions {

    private Positions() {}

    /** The positions in any of some lists, which may be in any order. */
    static int[] union(int[]... lists) {
        int size = 0;
        for (int[] list : lists) {
            size += list.length;
        }
        int[] all = new int[size];
        size = 0;
        for (int[] list : lists) {
            System.arraycopy(list, 0, all, size, list.length);
            size += list.length;
        }
        Arrays.sort(all);
        size = 0;
        for (int position : all) {
            if (size == 0 || position != all[size - 1]) {
                all[size++] = position;
            }
        }
        return Arrays.copyOf(all, size);
    }

    /** Those from one position to another, both included. */
    static int[] between(int[] positions, int low, int high) {
        int first = Arrays.binarySearch(positions, low);
        int last = Arrays.binarySearch(positions, high);
        int from = first < 0 ? -first - 1 : first;
        return Arrays.copyOfRange(positions, from, Math.max(from, last < 0 ? -last - 1 : last + 1));
    }
}
