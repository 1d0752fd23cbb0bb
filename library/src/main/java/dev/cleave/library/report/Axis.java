package dev.cleave.library.report;

import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.output.Solved;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Where the rows of a series lie along the plot.
 *
 * @param size the number of rows, or of ranks if the values are sorted
 * @param inUtc whether the times are moments, which are drawn in UTC; times without a zone are drawn as they are written
 * @param remark what a reader must know so as not to misread the axis
 */
record Axis(Kind kind, String name, int size, IntToDoubleFunction place, boolean inUtc, Optional<String> remark) {

    enum Kind {
        /** Seconds since 1970. */
        CALENDAR,
        /** The numbers of the time column. */
        NUMBER,
        /** Any position, named by the file's text for the nearest row. */
        LABEL,
        /** The row's number, or the value's rank. */
        COUNT
    }

    /** As a share of the span. A clock change sets rows back a little; they are drawn at the latest time so far. */
    private static final double MOST_DISORDER = 0.02;

    static Axis of(Solved solved) {
        Result result = solved.result();
        List<Segment> segments = result.segments();
        int size = segments.get(segments.size() - 1).end();
        Timeline timeline = solved.input().timeline();
        if (timeline == null || result.isSorted()) {
            return new Axis(Kind.COUNT, result.isSorted() ? "rank" : "row", size, row -> row, false, Optional.empty());
        }
        if (!isOrdered(timeline, size)) {
            String remark = "The times are not in order, so the rows are drawn evenly, in the file's order.";
            return new Axis(Kind.LABEL, timeline.column(), size, row -> row, false, Optional.of(remark));
        }
        String label = timeline.label(0).strip();
        if (timeline.isCalendar()) {
            boolean inUtc = label.matches(".*:\\d\\d([.,]\\d+)? ?([-+]\\d\\d(:?\\d\\d)?|Z|[A-Z]{3,4}\\b.*)")
                    || !timeline.shown(0).equals(timeline.label(0));
            Optional<String> remark =
                    Optional.of("The plot's times are in UTC.").filter(unused -> inUtc);
            return new Axis(Kind.CALENDAR, timeline.column(), size, timeline::position, inUtc, remark);
        }
        boolean numeric = solved.input().series().hasTimes() && !label.contains(":");
        return new Axis(
                numeric ? Kind.NUMBER : Kind.LABEL,
                timeline.column(),
                size,
                timeline::position,
                false,
                Optional.empty());
    }

    double position(int row) {
        return place.applyAsDouble(row);
    }

    /** Whether the times run one way, be it newest first, and no row is far behind. */
    private static boolean isOrdered(Timeline timeline, int size) {
        double span = timeline.position(size - 1) - timeline.position(0);
        double direction = Math.signum(span);
        double furthest = Double.NEGATIVE_INFINITY;
        double worstLag = 0;
        for (int row = 0; row < size; row++) {
            double position = direction * timeline.position(row);
            furthest = Math.max(furthest, position);
            worstLag = Math.max(worstLag, furthest - position);
        }
        return span != 0 && worstLag <= MOST_DISORDER * Math.abs(span);
    }
}
