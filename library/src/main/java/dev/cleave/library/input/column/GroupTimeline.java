package dev.cleave.library.input.column;

import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.cell.IsoTimes;
import dev.cleave.library.input.store.Texts;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A group's view of the table's time labels.
 *
 * @param counted whether the labels are counts, such as epoch seconds, that stand for dates
 * @param rows the group's rows in the table, or null if those are the same
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are shared on purpose, and timelines are never compared.
record GroupTimeline(
        String column,
        boolean isCalendar,
        boolean counted,
        boolean isReordered,
        Texts texts,
        int @Nullable [] rows,
        double @Nullable [] times,
        double origin)
        implements Timeline {

    private static final double DAY = 86_400;

    @Override
    public String label(int row) {
        return texts.get(rows == null ? row : rows[row]);
    }

    @Override
    public String shown(int row) {
        if (!counted || times == null) {
            return label(row);
        }
        LocalDateTime time =
                LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(1000 * position(row))), ZoneOffset.UTC);
        // A midnight among other hours keeps its clock.
        int neighbour = row > 0 ? row - 1 : Math.min(1, times.length - 1);
        boolean daily = position(row) % DAY == 0 && position(neighbour) % DAY == 0;
        return daily ? time.toLocalDate().toString() : IsoTimes.timestamp(time);
    }

    @Override
    public double position(int row) {
        return times == null ? row : origin + times[row];
    }
}
