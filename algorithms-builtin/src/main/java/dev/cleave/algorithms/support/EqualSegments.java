package dev.cleave.algorithms.support;

/** The segmentation that searches start from. It keeps any minimum length that some segmentation can. */
public final class EqualSegments {

    private EqualSegments() {}

    /** The boundaries of k segments whose lengths differ by at most one row. */
    public static int[] of(int length, int k) {
        int[] boundaries = new int[k + 1];
        for (int i = 1; i <= k; i++) {
            boundaries[i] = (int) ((long) length * i / k);
        }
        return boundaries;
    }
}
