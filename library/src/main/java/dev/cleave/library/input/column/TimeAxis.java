package dev.cleave.library.input.column;

import dev.cleave.common.text.MissingValues;
import dev.cleave.library.input.InputSpec.DateOrder;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Schema.Role;
import dev.cleave.library.input.Schema.Use;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.IsoTimes;
import dev.cleave.library.input.cell.NumberParser;
import dev.cleave.library.input.cell.TimeParser;
import dev.cleave.library.input.schema.Column;
import dev.cleave.library.input.schema.NumberCourse;
import dev.cleave.library.input.store.Texts;
import dev.cleave.library.input.table.Row;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rows' times, worked out from their labels once the whole column is known. Instants are kept as seconds since the
 * first of their group, so that no precision is lost to the epoch.
 */
final class TimeAxis {

    private static final double NANOS_PER_SECOND = 1e9;
    private static final int HOUR = 3600;
    private static final int DAY = 24 * HOUR;

    /** Summer time lasts longer than this. The offsets of people who write from all over the world change at any time. */
    private static final int SHORTEST_SEASON = 28 * DAY;

    private final TableScan scan;
    private final Findings findings;
    private final Use use;
    private final @Nullable Instant[] origins;
    private final boolean calendar;
    private double @Nullable [] times;

    /** Each row's offset from UTC less the first row's, if any differs. */
    private double @Nullable [] offsets;

    TimeAxis(TableScan scan, Findings findings) {
        this.scan = scan;
        this.findings = findings;
        use = scan.times.get(0);
        origins = new Instant[scan.groups.count()];
        Kind kind = scan.joinsDate() ? Kind.DATE : use.kind();
        if (kind == Kind.NUMBER) {
            times = fromNumbers(scan.gathered(Role.TIME).get(0).drain());
        } else if (kind.isValue()) {
            times = parse(kind);
        } else {
            findings.notes.add("column " + Wording.quote(use.name()) + " holds no times, so it only labels the rows");
        }
        calendar = kind == Kind.DATE
                || (kind == Kind.NUMBER && Arrays.stream(origins).anyMatch(Objects::nonNull));
    }

    /** Joins a time that is spread over columns into one label, in the spare cell. */
    static Cell label(Row row, List<Use> parts, boolean padded, Cell spare) {
        Cell start = row.get(parts.get(0).column());
        if (parts.size() == 1 || start.contains(':') || MissingValues.isMissing(start)) {
            return start;
        }
        spare.set(whole(start, parts.get(0)));
        for (int i = 1; i < parts.size(); i++) {
            Cell cell = whole(row.get(parts.get(i).column()), parts.get(i));
            switch (MissingValues.isMissing(cell) ? Role.UNUSED : parts.get(i).role()) {
                case QUARTER -> spare.set(spare + "-Q" + cell);
                case MONTH, DAY -> spare.append('-', padded ? twoDigits(cell) : cell);
                case DAY_OF_YEAR -> spare.set(date(spare.toString(), cell.toString()));
                case CLOCK -> spare.append(' ', cell);
                case PACKED_CLOCK -> spare.append(' ', Cell.of("0".repeat(Math.max(0, 4 - cell.length())) + cell));
                case MINUTE -> spare.append(':', twoDigits(cell));
                case SUBSTEP -> spare.append('/', cell);
                default -> {}
            }
        }
        return spare;
    }

    private static Cell whole(Cell cell, Use part) {
        NumberParser number =
                part.kind() == Kind.NUMBER && (cell.contains('.') || cell.contains('+')) ? new NumberParser() : null;
        return number != null && number.parse(cell) ? Cell.of(Long.toString((long) number.value())) : cell;
    }

    private static Cell twoDigits(Cell cell) {
        return cell.length() == 1 ? Cell.of("0" + cell) : cell;
    }

    /** A day that its year lacks stays as written, and is reported as no date. */
    private static String date(String year, String day) {
        try {
            return LocalDate.ofYearDay(Integer.parseInt(year), Integer.parseInt(day))
                    .toString();
        } catch (DateTimeException | NumberFormatException e) {
            return "day " + day + " of " + year;
        }
    }

    /** A time for each of the table's rows, NaN where it is missing; null if the column only labels them. */
    double @Nullable [] times() {
        return times;
    }

    /** Whether the time starts over by its nature, as a time of day or a month does. */
    boolean isCyclic() {
        return use.kind() == Kind.CLOCK
                || (!calendar && new Column(0, use.name(), scan.profiles.get(use.column()), false).isCalendarPart());
    }

    /** The labels and positions of a group's rows. Instants are made to count from the first of them. */
    Timeline timeline(int group, int @Nullable [] rows, double @Nullable [] own, boolean reordered) {
        Instant origin = origins[group];
        double first = own != null && origin != null && reordered ? own[0] : 0;
        if (own != null && first != 0) {
            Arrays.setAll(own, row -> own[row] - first);
        }
        double start = origin == null ? 0 : origin.getEpochSecond() + origin.getNano() / NANOS_PER_SECOND + first;
        return new View(
                use.name(),
                calendar,
                calendar && !scan.gathered(Role.TIME).isEmpty(),
                reordered,
                scan.timeLabels,
                rows,
                own,
                start);
    }

    /**
     * A series' times by the clock on the wall if that moves to or from summer time, since people's days follow it. While
     * an hour is repeated the time stands still, so that it never falls.
     */
    double[] local(double[] own, int @Nullable [] rows) {
        if (offsets == null) {
            return own;
        }
        double[] shift = RowOrders.pick(offsets, rows);
        double[] local = own.clone();
        double changed = Double.NEGATIVE_INFINITY;
        for (int row = 1; row < own.length; row++) {
            boolean changes = shift[row] != shift[row - 1];
            if (own[row] < own[row - 1]
                    || Math.abs(shift[row] - shift[0]) > HOUR
                    || (changes && own[row] - changed < SHORTEST_SEASON)) {
                return own;
            }
            changed = changes ? own[row] : changed;
            local[row] = Math.max(local[row - 1], own[row] + shift[row] - shift[0]);
        }
        boolean matters = Double.isFinite(changed) && own[own.length - 1] - own[0] > 2 * DAY;
        return matters
                        && findings.judge(
                                Reason.LOCAL_TIME,
                                "clock",
                                "the times cross a change of summer time",
                                "seasons and lines follow local time",
                                Findings.AUTOMATIC,
                                Findings.STABLE)
                ? local
                : own;
    }

    private double[] fromNumbers(double[] numbers) {
        if (scan.times.size() > 1) {
            ColumnValues substeps = scan.gathered(Role.SUBSTEP).get(0);
            NumberCourse course = scan.profiles.get(substeps.use.column()).course();
            double[] counts = substeps.drain();
            Arrays.setAll(
                    numbers,
                    row -> numbers[row]
                            + (counts[row] - course.min()) / (course.max() - course.min() + course.stride()));
            return numbers;
        }
        BiFunction<Double, Cell, Instant> dates =
                NumericDates.of(numbers, scan.profiles.get(use.column()).course(), use.name(), findings.notes);
        Texts.Cursor cursor = scan.timeLabels.cursor();
        for (int row = 0; dates != null && row < numbers.length; row++) {
            Cell label = cursor.next();
            if (!Double.isNaN(numbers[row])) {
                Instant instant = dates.apply(numbers[row], label);
                numbers[row] = elapsed(row, instant.getEpochSecond(), instant.getNano());
            }
        }
        return numbers;
    }

    private double[] parse(Kind expected) {
        double[] all = new double[scan.timeLabels.size()];
        CellReader reader = new CellReader(findings.spec.missingValues());
        TimeParser parser = new TimeParser();
        Texts.Cursor cursor = scan.timeLabels.cursor();
        DateOrder order = findings.spec.dateOrder();
        int firstOffset = 0;
        int offset = Integer.MIN_VALUE;
        for (int row = 0; row < all.length; row++) {
            Cell label = cursor.next();
            boolean fits = parser.parse(label) == expected;
            if (fits && order == null && parser.needsOrder()) {
                order = DateOrders.settle(scan, use.name(), findings.notes);
                findings.record(
                        "dates", Wording.lower(order), Reason.TIME_ORDER, "--date-order " + Wording.lower(order));
            }
            long seconds = fits ? parser.seconds(order == null ? DateOrder.YMD : order) : TimeParser.INVALID;
            all[row] = seconds == TimeParser.INVALID ? Double.NaN : elapsed(row, seconds, parser.nanos());
            if (seconds != TimeParser.INVALID) {
                firstOffset = offset == Integer.MIN_VALUE ? parser.offset() : firstOffset;
                offset = parser.offset();
                offsets = offsets == null && offset != firstOffset ? new double[all.length] : offsets;
            } else if (reader.read(label) != Kind.MISSING && !scan.faults.containsKey(scan.groups.of(row))) {
                scan.faults.put(scan.groups.of(row), complaint(row, label, fits ? order : null));
            }
            if (offsets != null) {
                offsets[row] = offset - firstOffset;
            }
        }
        return all;
    }

    private double elapsed(int row, long seconds, int nanos) {
        Instant origin = origins[scan.groups.of(row)];
        if (origin == null) {
            origins[scan.groups.of(row)] = Instant.ofEpochSecond(seconds, nanos);
            return 0;
        }
        return (seconds - origin.getEpochSecond()) + (nanos - origin.getNano()) / NANOS_PER_SECOND;
    }

    private String complaint(int row, Cell label, @Nullable DateOrder order) {
        return Wording.cell(scan.places.apply(row), use.name(), label)
                + (order != null
                        ? " is not a date in the order " + Wording.lower(order)
                                + ": write all dates alike, or give --date-order"
                        : " is not a time like the column's others: correct it, or give "
                                + Wording.missingValueOption(label) + " to let the row take its neighbour's time");
    }

    /** {@code counted} says that the labels are counts, such as epoch seconds, which stand for dates. */
    @SuppressWarnings("ArrayRecordComponent") // The arrays are shared on purpose, and timelines are never compared.
    private record View(
            String column,
            boolean isCalendar,
            boolean counted,
            boolean isReordered,
            Texts texts,
            int @Nullable [] rows,
            double @Nullable [] times,
            double origin)
            implements Timeline {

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
            boolean daily =
                    position(row) % DAY == 0 && position(row > 0 ? row - 1 : Math.min(1, times.length - 1)) % DAY == 0;
            return daily ? time.toLocalDate().toString() : IsoTimes.timestamp(time);
        }

        @Override
        public double position(int row) {
            return times == null ? row : origin + times[row];
        }
    }
}
