package dev.cleave.api;

import java.util.Locale;

/** Lets a penalty or a segmenter refuse a table that the heap cannot hold, before any work is spent on it. */
public final class Heap {

    private static final double MIB = 1 << 20;
    private static final double GIB = 1 << 30;

    /** Collectors cannot give the whole heap to long-lived arrays. */
    private static final double USABLE_SHARE = 0.8;

    private Heap() {}

    /**
     * Checks that a table fits beside what the heap already holds.
     *
     * @param bytes its size, as a double so that products of lengths cannot overflow
     * @param table what it is, such as "the table of bellman for 1000000 rows and k = 500"
     * @param remedy what to do other than raising the heap, such as "lower k"
     * @throws InvalidDataException if it does not fit
     */
    public static void require(double bytes, String table, String remedy) {
        if (bytes <= available()) {
            return;
        }
        double heap = (double) Runtime.getRuntime().maxMemory();
        if (bytes <= USABLE_SHARE * heap) {
            // Garbage counts as used until it is collected, and must not cause a refusal.
            System.gc();
            if (bytes <= available()) {
                return;
            }
        }
        double wanted = Math.ceil((bytes / USABLE_SHARE + heap - available()) / GIB);
        throw new InvalidDataException(String.format(
                Locale.ROOT,
                "%s needs %s, but the heap of %s has room for %s: %s, or raise the heap (JAVA_OPTS=-Xmx%.0fg)",
                table,
                size(bytes),
                size(heap),
                size(available()),
                remedy,
                wanted));
    }

    private static double available() {
        Runtime runtime = Runtime.getRuntime();
        return Math.max(0, USABLE_SHARE * runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory()));
    }

    private static String size(double bytes) {
        return bytes < GIB
                ? String.format(Locale.ROOT, "%.0f MiB", bytes / MIB)
                : String.format(Locale.ROOT, "%.1f GiB", bytes / GIB);
    }
}
