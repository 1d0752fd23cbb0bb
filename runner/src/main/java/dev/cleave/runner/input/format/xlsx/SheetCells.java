package dev.cleave.runner.input.format.xlsx;

import dev.cleave.runner.input.cell.Cell;
import dev.cleave.runner.input.cell.DayNumbers;
import dev.cleave.runner.input.format.IsoTimes;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Converts a sheet's cells. A date is a number with a date's format, and becomes ISO 8601 text. */
final class SheetCells {

    private enum Shown {
        NUMBER,
        DATE,
        DATE_TIME,
        CLOCK
    }

    private static final long MILLIS_PER_DAY = 86_400_000;

    /** The parser of times takes hours of up to three digits. */
    private static final int LONGEST_CLOCK_DAYS = 40;

    private final boolean from1904;
    private final BooleanSupplier calculated;
    private final Map<Integer, Shown> formats = new HashMap<>();

    SheetCells(boolean from1904, BooleanSupplier calculated) {
        this.calculated = calculated;
        this.from1904 = from1904;
    }

    void read(org.dhatim.fastexcel.reader.Cell stored, Cell cell) {
        if (!(stored.getValue() instanceof Number number)) {
            // A formula that gives "" is stored as some libraries store one that was never calculated.
            boolean uncomputed = stored.getFormula() != null
                    && stored.getValue() == null
                    && (stored.getRawValue() == null || (stored.getRawValue().isEmpty() && !calculated.getAsBoolean()));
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
        } else if (shown == Shown.CLOCK && value >= 0 && value < LONGEST_CLOCK_DAYS) {
            long millis = Math.round(value * MILLIS_PER_DAY);
            String clock = IsoTimes.clock(LocalTime.ofNanoOfDay(millis % MILLIS_PER_DAY * 1_000_000));
            cell.set(millis < MILLIS_PER_DAY ? clock : millis / 3_600_000 + clock.substring(2));
        } else {
            LocalDateTime time = DayNumbers.toTime(value, from1904);
            boolean dateOnly = shown == Shown.DATE && time.toLocalTime().equals(LocalTime.MIDNIGHT);
            cell.set(dateOnly ? time.toLocalDate().toString() : IsoTimes.timestamp(time));
        }
    }

    private static Shown shown(int id, @Nullable String format) {
        if (format == null) {
            // The built-in formats of ECMA-376, which a workbook does not spell out.
            boolean date = (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
            boolean clock = (id >= 18 && id <= 21) || (id >= 45 && id <= 47);
            return id == 22 ? Shown.DATE_TIME : date ? Shown.DATE : clock ? Shown.CLOCK : Shown.NUMBER;
        }
        String codes =
                format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "");
        boolean clock = codes.contains("h") || codes.contains("s");
        boolean date = codes.contains("y") || codes.contains("d") || (codes.contains("m") && !clock);
        if (date) {
            return clock ? Shown.DATE_TIME : Shown.DATE;
        }
        return clock ? Shown.CLOCK : Shown.NUMBER;
    }
}
