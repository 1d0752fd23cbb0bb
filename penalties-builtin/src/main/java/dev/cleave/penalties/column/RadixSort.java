package dev.cleave.penalties.column;

import dev.cleave.penalties.threads.Threads;

/**
 * Sorts keys and tells where each came from, which the JDK's sorts do not. Each pass splits a range by the highest bits
 * in which its keys differ, so a few passes sort any doubles, and equal keys take none.
 */
final class RadixSort {

    /** The buckets' write positions then stay in the cache. */
    private static final int MOST_BITS = 11;

    /** Ranges up to this long are sorted by insertion. */
    private static final int SHORT = 32;

    private final long[] keys;
    private final int[] rows;
    private final long[] spareKeys;
    private final int[] spareRows;

    private RadixSort(long[] keys) {
        this.keys = keys;
        this.rows = new int[keys.length];
        this.spareKeys = new long[keys.length];
        this.spareRows = new int[keys.length];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = row;
        }
    }

    /** A long that sorts as the double does. */
    static long keyOf(double value) {
        return flipIfNegative(Double.doubleToRawLongBits(value));
    }

    static double valueOf(long key) {
        return Double.longBitsToDouble(flipIfNegative(key));
    }

    /** Sorts the keys in place, and returns the index that each had. */
    static int[] sort(long[] keys, Threads threads) {
        RadixSort sort = new RadixSort(keys);
        int[] ends = sort.split(0, keys.length);
        int half = 0;
        while (half < ends.length && ends[half] < keys.length / 2) {
            half++;
        }
        int middle = half;
        threads.run(
                keys.length, () -> sort.buckets(0, ends, 0, middle), () -> sort.buckets(0, ends, middle, ends.length));
        return sort.rows;
    }

    private void buckets(int from, int[] ends, int first, int limit) {
        for (int bucket = first; bucket < limit; bucket++) {
            int start = bucket == 0 ? from : ends[bucket - 1];
            if (ends[bucket] - start <= SHORT) {
                byInsertion(start, ends[bucket]);
            } else {
                int[] inner = split(start, ends[bucket]);
                buckets(start, inner, 0, inner.length);
            }
        }
    }

    /** Puts a non-empty range into buckets and returns their ends; there are none if all its keys are equal. */
    private int[] split(int from, int to) {
        long least = keys[from];
        long most = least;
        for (int at = from; at < to; at++) {
            least = Math.min(least, keys[at]);
            most = Math.max(most, keys[at]);
        }
        if (least == most) {
            return new int[0];
        }
        int bits = Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros((to - from) / 8 + 1));
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - least) - bits);
        int[] places = starts(from, to, least, shift, 1 << bits);
        scatter(from, to, least, shift, places);
        System.arraycopy(spareKeys, from, keys, from, to - from);
        System.arraycopy(spareRows, from, rows, from, to - from);
        return places;
    }

    private int[] starts(int from, int to, long least, int shift, int buckets) {
        int[] places = new int[buckets];
        for (int at = from; at < to; at++) {
            places[(int) ((keys[at] - least) >>> shift)]++;
        }
        for (int bucket = 0, start = from; bucket < buckets; bucket++) {
            int size = places[bucket];
            places[bucket] = start;
            start += size;
        }
        return places;
    }

    private void scatter(int from, int to, long least, int shift, int[] places) {
        for (int at = from; at < to; at++) {
            int place = places[(int) ((keys[at] - least) >>> shift)]++;
            spareKeys[place] = keys[at];
            spareRows[place] = rows[at];
        }
    }

    private void byInsertion(int from, int to) {
        for (int next = from + 1; next < to; next++) {
            long key = keys[next];
            int row = rows[next];
            int at = next;
            for (; at > from && keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
                rows[at] = rows[at - 1];
            }
            keys[at] = key;
            rows[at] = row;
        }
    }

    private static long flipIfNegative(long bits) {
        return bits ^ (bits >> 63 >>> 1);
    }
}
