package dev.cleave.python;

import dev.cleave.library.input.cell.IsoTimes;
import dev.cleave.library.value.Columns;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Adds numpy's arrays to a table, with each cell spelled as a file would have it. */
public final class Cells {

    /** The value of numpy's NaT. */
    private static final long MISSING = Long.MIN_VALUE;

    private static final long NANOS_PER_SECOND = 1_000_000_000;

    private Cells() {}

    /** Adds texts, which come as UTF-8 with a NUL between them. An empty one is missing. */
    public static Columns withTexts(Columns table, String name, int rows, byte[] joined) {
        int[] starts = new int[rows + 1];
        for (int at = 0, row = 0; at <= joined.length && row < rows; at++) {
            if (at == joined.length || joined[at] == 0) {
                starts[++row] = at + 1;
            }
        }
        return table.with(name, rows, row -> {
            int length = starts[row + 1] - starts[row] - 1;
            return length == 0 ? null : new String(joined, starts[row], length, StandardCharsets.UTF_8);
        });
    }

    /**
     * Adds times.
     *
     * @param ticks since 1970, by the clock on the wall
     * @param offsets each row's seconds ahead of UTC, if the times have a zone
     * @param dates whether to leave out the time of day
     */
    public static Columns withTimes(
            Columns table, String name, long[] ticks, long perSecond, int @Nullable [] offsets, boolean dates) {
        return table.with(name, ticks.length, row -> {
            if (ticks[row] == MISSING) {
                return null;
            }
            int nanos = (int) (Math.floorMod(ticks[row], perSecond) * (NANOS_PER_SECOND / perSecond));
            LocalDateTime time =
                    LocalDateTime.ofEpochSecond(Math.floorDiv(ticks[row], perSecond), nanos, ZoneOffset.UTC);
            String text = dates ? time.toLocalDate().toString() : IsoTimes.timestamp(time);
            return offsets == null ? text : text + ZoneOffset.ofTotalSeconds(offsets[row]);
        });
    }
}
