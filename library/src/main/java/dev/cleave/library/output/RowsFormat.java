package dev.cleave.library.output;

import dev.cleave.api.Series;
import dev.cleave.library.input.Timeline;
import java.io.IOException;
import java.util.List;

/** CSV with a line for each row and column of a series: its value, its segment and what that fits to it. */
public final class RowsFormat extends StreamedCsv {

    public RowsFormat() {
        super(
                "rows",
                "write, as CSV, each row's time, value, segment and fit",
                List.of("series", "row", "time", "column", "value", "segment", "fit", "residual"));
    }

    @Override
    void writeRows(Solved solved, Csv csv) throws IOException {
        Series series = solved.input().series();
        Timeline timeline = solved.input().timeline();
        int[] segments = solved.result().labels();
        for (int column = 0; column < series.columnCount(); column++) {
            List<String> symbols = series.symbols(column);
            double[] fits = solved.result().fitted(column);
            for (int row = 0; row < series.size(); row++) {
                double value = series.value(row, column);
                csv.row(List.of(
                        solved.origin().name(),
                        row,
                        timeline == null ? "" : timeline.label(row),
                        series.columnName(column),
                        symbols.isEmpty() || Double.isNaN(value) ? value : symbols.get((int) value),
                        segments[row] < 0 ? "" : segments[row] + 1,
                        fits[row],
                        value - fits[row]));
            }
        }
    }
}
