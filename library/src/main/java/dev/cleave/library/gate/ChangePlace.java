package dev.cleave.library.gate;

import dev.cleave.engine.choice.Shift;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.RowLabels;
import dev.cleave.library.input.Timeline;

/**
 * Where a change is, in the words of the file.
 *
 * @param time of its first new row; empty if the rows have none
 * @param lastOldLabel from the column of labels, or else the time; empty if there is neither
 */
public record ChangePlace(int row, int lastOldRow, String time, String lastOldLabel, String firstNewLabel) {

    public static ChangePlace of(NamedSeries series, Shift shift) {
        return of(series, shift.row(), shift.lastOldRow());
    }

    static ChangePlace of(NamedSeries series, int row, int lastOldRow) {
        Timeline timeline = series.timeline();
        return new ChangePlace(
                row,
                lastOldRow,
                timeline == null ? "" : timeline.label(row),
                label(series, lastOldRow),
                label(series, row));
    }

    /** The last old row, for people. */
    public String lastOld() {
        return lastOldLabel.isEmpty() ? "row " + lastOldRow : lastOldLabel;
    }

    /** The first new row, for people. */
    public String firstNew() {
        return firstNewLabel.isEmpty() ? "row " + row : firstNewLabel;
    }

    static String label(NamedSeries series, int row) {
        RowLabels labels = series.labels();
        Timeline timeline = series.timeline();
        if (labels != null) {
            return labels.label(row);
        }
        return timeline == null ? "" : timeline.label(row);
    }
}
