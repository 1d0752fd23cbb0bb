package dev.cleave.library.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.api.Series;
import dev.cleave.common.text.SafeText;
import dev.cleave.library.output.Json;
import dev.cleave.library.output.Solved;
import dev.cleave.library.report.Track.Fold;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows of a series for its plot, in buckets.
 *
 * @param first the position of each bucket's first row
 * @param labels the file's text for each bucket's first row, if the axis needs it
 */
record Trace(Buckets buckets, Track first, Track last, List<String> labels, List<Panel> panels) {

    private static final int MOST_PANELS = 16;
    private static final int FEWEST_RUNS = 32;

    /** Thins a series to about so many cells, a cell being one bucket of one column. */
    static Trace of(Solved solved, Axis axis, int[] changes, int cells) {
        int panels = panelCount(solved.input().series());
        Buckets buckets = Buckets.of(axis.size(), changes, runs(panels, cells));
        int[] edges = buckets.edges();
        return new Trace(
                buckets,
                Track.of(Fold.FIRST, axis.place(), edges),
                Track.of(Fold.LAST, axis.place(), edges),
                IntStream.range(0, axis.kind() == Axis.Kind.LABEL ? buckets.count() : 0)
                        .mapToObj(bucket -> SafeText.forTerminal(solved.shownTime(edges[bucket])))
                        .toList(),
                IntStream.range(0, panels)
                        .mapToObj(column -> Panel.of(solved, column, axis, edges))
                        .toList());
    }

    static int panelCount(Series series) {
        return Math.min(MOST_PANELS, series.columnCount());
    }

    int cells() {
        return buckets.count() * panels.size();
    }

    Trace thin(int cells) {
        Buckets coarser = buckets.coarser(runs(panels.size(), cells));
        int[] edges = coarser.edgesIn(buckets);
        return new Trace(
                coarser,
                first.merge(edges),
                last.merge(edges),
                Arrays.stream(edges, 0, labels.isEmpty() ? 0 : coarser.count())
                        .mapToObj(labels::get)
                        .toList(),
                panels.stream().map(panel -> panel.merge(edges)).toList());
    }

    /** Writes values with all the digits that a reader wants only if the page is roomy and no row is left out. */
    void write(JsonGenerator json, boolean roomy) throws IOException {
        boolean thinned = buckets.width() > 1;
        boolean rounded = thinned || !roomy;
        json.writeStartObject();
        json.writeNumberField("width", buckets.width());
        json.writeBooleanField("rounded", rounded);
        json.writeFieldName("first");
        Packed.write(json, first.values(), Packed.FINE);
        if (thinned) {
            json.writeBooleanField("nearChanges", buckets.reach() > 0);
            json.writeFieldName("edges");
            Packed.write(json, Arrays.stream(buckets.edges()).asDoubleStream().toArray(), Packed.FINE);
            json.writeFieldName("last");
            Packed.write(json, last.values(), Packed.FINE);
        }
        Json.field(json, "labels", labels);
        json.writeArrayFieldStart("panels");
        for (Panel panel : panels) {
            json.writeStartObject();
            panel.writeFields(json, buckets, rounded ? Packed.COARSE : Packed.FINE);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static int runs(int panels, int cells) {
        return Math.max(FEWEST_RUNS, cells / panels);
    }
}
