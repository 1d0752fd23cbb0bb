package dev.cleave.api.internal.heap;

import dev.cleave.api.InvalidDataException;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** Lets a penalty or a segmenter refuse a table that the heap cannot hold, before any work is spent on it. */
public final class Heap {

    private static final double KIB = 1 << 10;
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
        throw new InvalidDataException(refusal(table, bytes, heap, available(), remedy));
    }

    /** Rounds the need up and the room down, so that the two never read the same. */
    static String refusal(String table, double bytes, double heap, double room, String remedy) {
        return String.format(
                Locale.ROOT,
                "%s needs %s of memory, but Java's heap of %s %s: %s, or raise the heap (JAVA_OPTS=-Xmx%.0fg)",
                table,
                size(bytes, Math::ceil),
                size(heap, Math::rint),
                room < KIB ? "is full" : "has room for only " + size(room, Math::floor),
                remedy,
                Math.ceil((bytes / USABLE_SHARE + heap - room) / GIB));
    }

    private static double available() {
        Runtime runtime = Runtime.getRuntime();
        return Math.max(0, USABLE_SHARE * runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory()));
    }

    private static String size(double bytes, DoubleUnaryOperator rounding) {
        if (bytes < MIB) {
            return String.format(Locale.ROOT, "%.0f KiB", rounding.applyAsDouble(bytes / KIB));
        }
        return bytes < GIB
                ? String.format(Locale.ROOT, "%.0f MiB", rounding.applyAsDouble(bytes / MIB))
                : String.format(Locale.ROOT, "%.1f GiB", rounding.applyAsDouble(10 * bytes / GIB) / 10);
    }
}
