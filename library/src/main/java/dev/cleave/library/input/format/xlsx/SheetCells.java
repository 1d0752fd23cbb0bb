package dev.cleave.library.input.format.xlsx;

import dev.cleave.library.input.Notes;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.DayNumbers;
import dev.cleave.library.input.cell.IsoTimes;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts a sheet's cells. A date is a number with a date's format, and becomes ISO 8601 text. A duration becomes seconds. */
final class SheetCells {

    private enum Shown {
        NUMBER,
        DATE,
        DATE_TIME,
        CLOCK,
        DURATION
    }

    private static final long MILLIS_PER_DAY = 86_400_000;

    /** The parser of times takes hours of up to three digits. */
    private static final int LONGEST_CLOCK_DAYS = 40;

    private final boolean from1904;
    private final SheetOutline outline;
    private final Notes notes;
    private final Map<Integer, Shown> formats = new HashMap<>();
    private final Map<Integer, Boolean> elapsedByColumn = new HashMap<>();
    private final List<org.dhatim.fastexcel.reader.Row> firstRows;

    SheetCells(boolean from1904, SheetOutline outline, List<org.dhatim.fastexcel.reader.Row> firstRows, Notes notes) {
        this.from1904 = from1904;
        this.outline = outline;
        this.firstRows = firstRows;
        this.notes = notes;
    }

    void read(org.dhatim.fastexcel.reader.Cell stored, Cell cell) {
        if (stored.getFormula() != null
                && "0".equals(stored.getRawValue())
                && outline.holdsPlaceholders(stored.getColumnIndex())) {
            cell.set("=" + stored.getFormula());
            return;
        }
        if (!(stored.getValue() instanceof Number number)) {
            // A formula that gives "" is stored as some libraries store one that was never calculated.
            boolean uncomputed = stored.getFormula() != null
                    && stored.getValue() == null
                    && (stored.getRawValue() == null || (stored.getRawValue().isEmpty() && !outline.hasStoredValues()));
            Object value = stored.getValue() == null ? stored.getRawValue() : stored.getValue();
            cell.set(uncomputed ? "=" + stored.getFormula() : Objects.toString(value, ""));
            return;
        }
        double value = number.doubleValue();
        Integer id = stored.getDataFormatId();
        Shown shown = id == null || Math.abs(value) > DayNumbers.LARGEST
                ? Shown.NUMBER
                : formats.computeIfAbsent(id, unused -> shown(id, stored.getDataFormatString()));
        if (shown == Shown.NUMBER) {
            cell.markNumber(value);
        } else if (shown == Shown.DURATION
                && !elapsedByColumn.computeIfAbsent(stored.getColumnIndex(), this::isElapsedTime)) {
            cell.markNumber((double) Math.round(value * MILLIS_PER_DAY) / 1000);
            notes.add("durations are read as seconds");
        } else if ((shown == Shown.CLOCK || shown == Shown.DURATION) && value >= 0 && value < LONGEST_CLOCK_DAYS) {
            cell.set(IsoTimes.clock(Duration.ofMillis(Math.round(value * MILLIS_PER_DAY))));
        } else {
            LocalDateTime time = DayNumbers.toTime(value, from1904);
            boolean dateOnly = shown == Shown.DATE && time.toLocalTime().equals(LocalTime.MIDNIGHT);
            cell.set(dateOnly ? time.toLocalDate().toString() : IsoTimes.timestamp(time));
        }
    }

    /** Durations that grow from each row to the next are the time since the start, and label the rows. */
    private boolean isElapsedTime(int column) {
        double[] days = firstRows.stream()
                .flatMap(row -> row.getOptionalCell(column).stream())
                .filter(cell -> cell.getValue() instanceof Number)
                .mapToDouble(cell -> ((Number) cell.getValue()).doubleValue())
                .toArray();
        return days.length > 2 && IntStream.range(1, days.length).allMatch(row -> days[row] > days[row - 1]);
    }

    private static Shown shown(int id, @Nullable String format) {
        if (format == null) {
            // The built-in formats of ECMA-376, which a workbook does not spell out.
            boolean date = (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
            boolean clock = id >= 18 && id <= 21;
            if (id >= 45 && id <= 47) {
                return Shown.DURATION;
            }
            return id == 22 ? Shown.DATE_TIME : date ? Shown.DATE : clock ? Shown.CLOCK : Shown.NUMBER;
        }
        String codes =
                format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "");
        boolean clock = codes.contains("h") || codes.contains("s");
        if (codes.contains("[") || codes.matches("m+:?s.*")) {
            return Shown.DURATION;
        }
        boolean date = codes.contains("y") || codes.contains("d") || (codes.contains("m") && !clock);
        if (date) {
            return clock ? Shown.DATE_TIME : Shown.DATE;
        }
        return clock ? Shown.CLOCK : Shown.NUMBER;
    }
}
