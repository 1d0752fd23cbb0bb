package dev.cleave.library.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.api.Series;
import dev.cleave.common.text.SafeText;
import dev.cleave.library.output.Json;
import dev.cleave.library.output.Solved;
import dev.cleave.library.report.Track.Fold;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows of a series for its plot, in buckets of equal width.
 *
 * @param width rows to a bucket; 1 unless the series is thinned
 * @param first the position of each bucket's first row
 * @param labels the file's text for each bucket's first row, if the axis needs it
 */
record Trace(int rows, int width, Track first, Track last, List<String> labels, List<Panel> panels) {

    private static final int MOST_PANELS = 16;
    private static final int FEWEST_BUCKETS = 32;

    /** Thins a series to about so many cells, a cell being one bucket of one column. */
    static Trace of(Solved solved, Axis axis, int cells) {
        int panels = panelCount(solved.input().series());
        int rows = axis.size();
        int width = factor(rows, panels, cells);
        Track first = Track.of(Fold.FIRST, axis.place(), rows, width);
        return new Trace(
                rows,
                width,
                first,
                Track.of(Fold.LAST, axis.place(), rows, width),
                IntStream.range(0, axis.kind() == Axis.Kind.LABEL ? first.values().length : 0)
                        .mapToObj(bucket -> SafeText.forTerminal(solved.shownTime(bucket * width)))
                        .toList(),
                IntStream.range(0, panels)
                        .mapToObj(column -> Panel.of(solved, column, axis, width))
                        .toList());
    }

    static int panelCount(Series series) {
        return Math.min(MOST_PANELS, series.columnCount());
    }

    int cells() {
        return first.values().length * panels.size();
    }

    Trace thin(int cells) {
        int factor = factor(first.values().length, panels.size(), cells);
        if (factor == 1) {
            return this;
        }
        return new Trace(
                rows,
                width * factor,
                first.merge(factor),
                last.merge(factor),
                IntStream.iterate(0, bucket -> bucket < labels.size(), bucket -> bucket + factor)
                        .mapToObj(labels::get)
                        .toList(),
                panels.stream().map(panel -> panel.merge(factor)).toList());
    }

    /** Writes values with all the digits that a reader wants only if the page is roomy and no row is left out. */
    void write(JsonGenerator json, boolean roomy) throws IOException {
        boolean thinned = width > 1;
        boolean rounded = thinned || !roomy;
        json.writeStartObject();
        json.writeNumberField("rows", rows);
        json.writeNumberField("width", width);
        json.writeBooleanField("rounded", rounded);
        json.writeFieldName("first");
        Packed.write(json, first.values(), Packed.FINE);
        if (thinned) {
            json.writeFieldName("last");
            Packed.write(json, last.values(), Packed.FINE);
        }
        Json.field(json, "labels", labels);
        json.writeArrayFieldStart("panels");
        for (Panel panel : panels) {
            json.writeStartObject();
            panel.writeFields(json, thinned, rounded ? Packed.COARSE : Packed.FINE);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static int factor(int buckets, int panels, int cells) {
        return (buckets - 1) / Math.max(FEWEST_BUCKETS, cells / panels) + 1;
    }
}
