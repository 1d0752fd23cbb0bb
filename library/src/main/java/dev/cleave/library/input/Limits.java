package dev.cleave.library.input;

import java.util.Locale;
import java.util.concurrent.CancellationException;

/** The sizes past which input is refused. Each is far above what real files hold. */
public final class Limits {

    public static final int LINE_CHARACTERS = 16 << 20;
    public static final int COLUMNS = 100_000;
    public static final int ROWS = 1_000_000_000;
    public static final int GROUPS = 1_000_000;
    public static final int SYMBOLS = 1_000_000;
    public static final int NESTING = 64;
    private static final long EXPANDED_BYTES = 16L << 30;

    /** Up to this size, compressed data may expand by any ratio. */
    private static final long FREE_BYTES = 256L << 20;

    /** Tables of measurements shrink 3 to 30 times; deflate reaches 1,000 on a file made to fill the disk. */
    private static final int EXPANSION_RATIO = 200;

    private Limits() {}

    /** Refuses a count past its limit; {@code what} is a plural noun. */
    public static void require(long count, long limit, String what) {
        if (count > limit) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "has more than %,d %s, which is the limit: check the file and the options, or split the file",
                    limit,
                    what));
        }
    }

    /** Refuses compressed data that expands as no real table does, long before it fills the memory or the disk. */
    public static void requireModestExpansion(long storedBytes, long expandedBytes) {
        require(expandedBytes, EXPANDED_BYTES, "bytes once decompressed");
        if (expandedBytes > FREE_BYTES && expandedBytes / EXPANSION_RATIO > storedBytes) {
            throw new InputException("expands to more than " + (FREE_BYTES >> 20) + " MiB and " + EXPANSION_RATIO
                    + " times its size, which is the limit: if it is what you expect, save it uncompressed");
        }
    }

    /** Lets Ctrl-C stop a long read. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("reading was interrupted");
        }
    }
}
