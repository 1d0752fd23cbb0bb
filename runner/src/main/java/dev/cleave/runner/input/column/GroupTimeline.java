package dev.cleave.runner.input.column;

import dev.cleave.runner.input.Timeline;
import dev.cleave.runner.input.store.Texts;
import org.jspecify.annotations.Nullable;

/** A group's view of the table's time labels. */
final class GroupTimeline implements Timeline {

    private final String column;
    private final boolean calendar;
    private final Texts texts;
    private final int @Nullable [] members;
    private final double @Nullable [] times;
    private final double origin;

    GroupTimeline(
            String column,
            boolean calendar,
            Texts texts,
            int @Nullable [] members,
            double @Nullable [] times,
            double origin) {
        this.column = column;
        this.calendar = calendar;
        this.texts = texts;
        this.members = members;
        this.times = times;
        this.origin = origin;
    }

    @Override
    public String column() {
        return column;
    }

    @Override
    public String label(int row) {
        return texts.get(members == null ? row : members[row]);
    }

    @Override
    public boolean isCalendar() {
        return calendar;
    }

    @Override
    public double position(int row) {
        return times == null ? row : origin + times[row];
    }
}
