package dev.cleave.library.embed;

import dev.cleave.api.Series;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.RowLabels;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.value.LabelledSeries;
import java.util.List;
import java.util.Objects;

/** A reader's series, as an embedder sees it. */
record SeriesView(String name, NamedSeries named) implements LabelledSeries {

    @Override
    public List<String> group() {
        return List.copyOf(named.group());
    }

    @Override
    public Series series() {
        return named.series();
    }

    @Override
    public String time(int row) {
        Timeline timeline = named.timeline();
        return timeline == null ? "" : timeline.label(Objects.checkIndex(row, series().size()));
    }

    @Override
    public String label(int row) {
        RowLabels labels = named.labels();
        return labels == null ? "" : labels.label(Objects.checkIndex(row, series().size()));
    }

    @Override
    public String place(int row) {
        return named.places().apply(Objects.checkIndex(row, series().size()));
    }

    @Override
    public long source(int row) {
        return named.places().number(Objects.checkIndex(row, series().size()));
    }

    @Override
    public String timeColumn() {
        Timeline timeline = named.timeline();
        return timeline == null ? "" : timeline.column();
    }

    @Override
    public String toString() {
        return name + ": " + series().size() + " rows";
    }
}
