package dev.cleave.library.report;

import java.util.Arrays;
import java.util.BitSet;

/**
 * How the rows of a series are pooled for its plot: in runs of one width, except that each row near a change stands
 * alone, and no run crosses a change.
 *
 * @param changes rising; none if there are too many to honour
 * @param reach how many rows stand alone on either side of a change
 * @param edges the first row of each bucket, and then the number of rows
 */
record Buckets(int width, int[] changes, int reach, int[] edges) {

    /** A reach that fills a plot with a row for each pixel. */
    private static final int FURTHEST = 500;

    /** There are this many runs for each row that may stand alone. */
    private static final int RUNS_PER_ROW = 4;

    /** Pools rows into at most so many runs, not counting what the changes add. */
    static Buckets of(int rows, int[] changes, int runs) {
        return of(rows, 1, changes, runs);
    }

    /** As {@link #of}, for fewer runs than before. Each edge is one of the old edges, so the rows are not needed. */
    Buckets coarser(int runs) {
        return of(edges[count()], width, changes, runs);
    }

    int count() {
        return edges.length - 1;
    }

    boolean isSingleRow(int bucket) {
        return edges[bucket + 1] - edges[bucket] == 1;
    }

    /** The edges, counted in the buckets from which these were pooled. */
    int[] edgesIn(Buckets finer) {
        return Arrays.stream(edges)
                .map(row -> Arrays.binarySearch(finer.edges, row))
                .toArray();
    }

    private static Buckets of(int rows, int unit, int[] changes, int runs) {
        int width = unit * ((rows - 1) / unit / runs + 1);
        int[] kept = changes.length <= runs ? changes : new int[0];
        int reach = kept.length == 0 ? 0 : Math.min(FURTHEST, runs / RUNS_PER_ROW / 2 / kept.length);
        BitSet edges = new BitSet();
        for (long row = 0; row < rows; row += width) {
            edges.set((int) row);
        }
        for (int change : kept) {
            edges.set(Math.max(0, change - reach), Math.min(rows, change + reach + 1));
        }
        edges.set(rows);
        return new Buckets(width, kept, reach, edges.stream().toArray());
    }
}
