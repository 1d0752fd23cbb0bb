package dev.cleave.library.input;

import dev.cleave.api.Series;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A series and where its rows came from.
 *
 * @param name the group's values joined by "/", the FASTA record's name, or else the file's name less its extensions
 * @param group the values of the group-by columns, or the FASTA record's name; empty for a whole file
 * @param series the rows, with NaN for missing values
 * @param timeline the rows' times, if they have any
 * @param places says where a row is in the file, such as "line 12" or "row 12"
 * @param labels the rows' names, if they have any
 * @param worse by column, where a format of benchmarks tells which way is worse
 * @param unit what a column of units says of its rows; empty if there is none, or the reading is stable
 */
public record NamedSeries(
        String name,
        List<String> group,
        Series series,
        @Nullable Timeline timeline,
        Places places,
        @Nullable RowLabels labels,
        Map<String, Worse> worse,
        String unit) {

    /** A series whose file tells neither a direction nor a unit. */
    public NamedSeries(
            String name,
            List<String> group,
            Series series,
            @Nullable Timeline timeline,
            Places places,
            @Nullable RowLabels labels) {
        this(name, group, series, timeline, places, labels, Map.of(), "");
    }

    /** A series whose rows have no labels. */
    public NamedSeries(String name, List<String> group, Series series, @Nullable Timeline timeline, Places places) {
        this(name, group, series, timeline, places, null);
    }
}
